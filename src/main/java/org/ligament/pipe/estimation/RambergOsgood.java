package org.ligament.pipe.estimation;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Total strain against stress: ε / ε0 = σ / σ0 + α (σ / σ0)^n, with ε0 = σ0 / E.
 *
 * @param youngsModulus E, MPa
 * @param referenceStress σ0, MPa, usually the yield stress
 * @param exponent n, 1 or more
 */
public record RambergOsgood(
    double youngsModulus, double referenceStress, double alpha, double exponent) {
  private static final double PROOF_STRAIN = 0.002;

  /** The curve that has this 0.2 % proof stress. */
  public static RambergOsgood withProofStress(
      double youngsModulus, double proofStress, double exponent) {
    return new RambergOsgood(
        youngsModulus, proofStress, PROOF_STRAIN * youngsModulus / proofStress, exponent);
  }

  /**
   * The exponent at which a bar with 0.2 % proof stress Y carries at most the engineering stress T.
   * It necks at a plastic strain of 1 / n (Considère), so (T / Y)^n = 1 / (0.002 n e).
   *
   * @param yieldToTensile Y / T, from 0.01 up to but not including 1
   */
  public static double exponentFor(double yieldToTensile) {
    double logRatio = Math.log(yieldToTensile);
    return new BrentSolver(1e-11)
        .solve(200, n -> Math.log(PROOF_STRAIN * n) + 1 - n * logRatio, 1, 1 / PROOF_STRAIN);
  }

  /** The plastic strain at a stress of 0 or more. */
  public double plasticStrain(double stress) {
    return alpha * referenceStress / youngsModulus * Math.pow(stress / referenceStress, exponent);
  }

  /** The stress at a total strain of 0 or more. */
  public double stress(double strain) {
    return referenceStress
        * PowerSum.solve(1, 1, alpha, exponent, strain * youngsModulus / referenceStress);
  }
}
