package org.ligament.pipe.material;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/**
 * An isotropic steel that hardens isotropically. Stresses are true stresses in MPa and plastic
 * strains are logarithmic, except where a method says otherwise.
 */
public final class Material {
  private static final double PROOF_STRAIN = 0.002;

  /** A Ramberg-Osgood steel is taken as elastic until its plastic strain would reach this. */
  private static final double NEGLIGIBLE_STRAIN = 1e-6;

  private static final double GREATEST_EXPONENT = 0.5;

  private final double youngsModulus;
  private final double poissonRatio;
  private final FlowCurve curve;

  private Material(double youngsModulus, double poissonRatio, FlowCurve curve) {
    requirePositive("Young's modulus", youngsModulus);
    if (!(poissonRatio >= 0 && poissonRatio < 0.5)) {
      throw new InputException(
          "Poisson's ratio must be from 0 to below 0.5, not " + Numbers.exact(poissonRatio) + ".");
    }
    this.youngsModulus = youngsModulus;
    this.poissonRatio = poissonRatio;
    this.curve = curve;
  }

  /** σ = σ0 (1 + E εp / σ0)^n, with σ0 the proportional limit (Sandvik 2007, Paper 1, Eq. 6). */
  public static Material powerLaw(
      double youngsModulus, double poissonRatio, double proportionalLimit, double exponent) {
    requirePositive("the proportional limit", proportionalLimit);
    if (!(exponent >= 0 && exponent <= GREATEST_EXPONENT)) {
      throw new InputException(
          "the hardening exponent must be from 0 to 0.5, not " + Numbers.exact(exponent) + ".");
    }
    return new Material(
        youngsModulus,
        poissonRatio,
        new PowerCurve(proportionalLimit, proportionalLimit / youngsModulus, exponent));
  }

  /** The power law that has this 0.2 % proof stress and this ratio of it to tensile strength. */
  public static Material powerLawWithStrength(
      double youngsModulus, double poissonRatio, double proofStress, double yieldToTensile) {
    requirePositive("Young's modulus", youngsModulus);
    requirePositive("the proof stress", proofStress);
    UnivariateFunction excess =
        n ->
            withProofStress(youngsModulus, poissonRatio, proofStress, n).yieldToTensile()
                - yieldToTensile;
    // Below this exponent a bar would neck before it reached the proof strain.
    double least = Math.min(proofStress / youngsModulus + PROOF_STRAIN, GREATEST_EXPONENT);
    if (!(yieldToTensile < 1 && excess.value(least) > 0 && excess.value(GREATEST_EXPONENT) < 0)) {
      throw new InputException(
          "no power law has a yield-to-tensile ratio of " + Numbers.exact(yieldToTensile) + ".");
    }
    double exponent = new BrentSolver(1e-14).solve(200, excess, least, GREATEST_EXPONENT);
    return withProofStress(youngsModulus, poissonRatio, proofStress, exponent);
  }

  private static Material withProofStress(
      double youngsModulus, double poissonRatio, double proofStress, double exponent) {
    // A contraction: its slope is below the exponent, so 60 rounds reach full precision.
    double limit = proofStress;
    double before = 0;
    for (int round = 0; round < 60 && limit != before; round++) {
      before = limit;
      limit = proofStress / Math.pow(1 + PROOF_STRAIN * youngsModulus / limit, exponent);
    }
    return powerLaw(youngsModulus, poissonRatio, limit, exponent);
  }

  /** ε = σ / E + 0.002 (σ / σ0.2)^N, elastic while the second term is below 1e-6. */
  public static Material rambergOsgood(
      double youngsModulus, double poissonRatio, double proofStress, double exponent) {
    requirePositive("the proof stress", proofStress);
    if (!(exponent >= 1 / GREATEST_EXPONENT) || Double.isInfinite(exponent)) {
      throw new InputException(
          "the Ramberg-Osgood exponent must be 2 or more, not " + Numbers.exact(exponent) + ".");
    }
    double firstYield = proofStress / Math.pow(1 + PROOF_STRAIN / NEGLIGIBLE_STRAIN, 1 / exponent);
    return new Material(
        youngsModulus, poissonRatio, new PowerCurve(firstYield, NEGLIGIBLE_STRAIN, 1 / exponent));
  }

  /** Straight lines between points that start at plastic strain 0; constant beyond the last. */
  public static Material tabulated(
      double youngsModulus, double poissonRatio, double[] plasticStrains, double[] trueStresses) {
    return new Material(
        youngsModulus, poissonRatio, new TabulatedCurve(plasticStrains, trueStresses));
  }

  private static void requirePositive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new InputException(name + " must be above 0, not " + Numbers.exact(value) + ".");
    }
  }

  public double youngsModulus() {
    return youngsModulus;
  }

  public double poissonRatio() {
    return poissonRatio;
  }

  public double flowStress(double plasticStrain) {
    return curve.stress(plasticStrain);
  }

  /** The derivative of {@link #flowStress}; at a corner, that of the part after it. */
  public double hardeningSlope(double plasticStrain) {
    return curve.slope(plasticStrain);
  }

  /** The plastic strains at which to tabulate the flow stress: a table's own, otherwise 120. */
  public double[] tabulationStrains() {
    return curve.knots();
  }

  /** The flow stress at 0.2 % plastic strain. */
  public double proofStress() {
    return curve.stress(PROOF_STRAIN);
  }

  /** The plastic strain at which a tensile bar carries its greatest load. */
  public double neckingStrain() {
    return curve.neckingStrain();
  }

  /**
   * The engineering stress at greatest load. The elastic strain is counted as that of first yield,
   * which for the power law gives Sandvik's σ0 (n / ε0)^n exp(−n).
   */
  public double tensileStrength() {
    double strain = curve.neckingStrain();
    return curve.stress(strain) * Math.exp(-strain - curve.stress(0) / youngsModulus);
  }

  /** Proof stress over tensile strength, Y/T. */
  public double yieldToTensile() {
    return proofStress() / tensileStrength();
  }

  /** The exponent n of a power law, or 1 / N of a Ramberg-Osgood curve; a table has none. */
  public OptionalDouble hardeningExponent() {
    return curve instanceof PowerCurve power
        ? OptionalDouble.of(power.exponent())
        : OptionalDouble.empty();
  }
}
