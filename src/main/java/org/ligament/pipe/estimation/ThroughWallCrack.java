package org.ligament.pipe.estimation;

/**
 * The GE/EPRI estimate of J for a pipe in pure bending with a circumferential crack through its
 * wall (Rahman 2001, Eqs. A.6 to A.10):
 *
 * <pre>
 * J  = (θ/π) F² M² / (E R³ t²) + (α σ0² / E) R θ (1 − θ/π) h1 (M / M0)^(n+1)
 * M0 = 4 σ0 R² t (cos(θ/2) − sin(θ) / 2)
 * </pre>
 *
 * <p>Moments are in N·mm and J in N/mm. The fits of F and h1 are for R/t from 5 to 20.
 *
 * @param meanRadius R, mm
 * @param thickness t, mm
 * @param crackFraction θ/π, the share of the circumference that is cracked
 */
public record ThroughWallCrack(
    double meanRadius, double thickness, double crackFraction, RambergOsgood steel) {
  /** The greatest θ/π at which the fits are used. */
  public static final double LONGEST_FITTED = 0.5;

  /** The greatest n at which the fits are used. */
  public static final double HIGHEST_FITTED_EXPONENT = 10;

  public double elasticJ(double moment) {
    double f = ThroughWallInfluence.elastic(crackFraction, meanRadius / thickness);
    double force = f * moment / (meanRadius * thickness);
    return crackFraction * force * force / (steel.youngsModulus() * meanRadius);
  }

  /** J under a moment that opens the crack. */
  public double j(double moment) {
    return elasticJ(moment)
        + plasticJAtReference() * Math.pow(moment / referenceMoment(), steel.exponent() + 1);
  }

  /** The moment that gives this J; for J_Ic, the moment at which tearing starts. */
  public double momentAt(double j) {
    double reference = referenceMoment();
    return reference
        * PowerSum.solve(elasticJ(reference), 2, plasticJAtReference(), steel.exponent() + 1, j);
  }

  /**
   * The greatest moment under load control, and the growth at each tip by then. Growth is followed
   * until half the circumference is cracked.
   */
  public Tangency instability(JResistance resistance) {
    double room = Math.max(0, LONGEST_FITTED - crackFraction) * Math.PI * meanRadius;
    return Tangency.find(growth -> grownBy(growth).momentAt(resistance.at(growth)), 0, room);
  }

  /** This crack after each tip has advanced so far, mm. */
  public ThroughWallCrack grownBy(double growth) {
    return new ThroughWallCrack(
        meanRadius, thickness, crackFraction + growth / (Math.PI * meanRadius), steel);
  }

  private double referenceMoment() {
    double angle = Math.PI * crackFraction;
    double intact = 4 * steel.referenceStress() * meanRadius * meanRadius * thickness;
    return intact * (Math.cos(angle / 2) - Math.sin(angle) / 2);
  }

  private double plasticJAtReference() {
    double h1 =
        ThroughWallInfluence.plastic(crackFraction, steel.exponent(), meanRadius / thickness);
    double work = steel.referenceStress() * steel.plasticStrain(steel.referenceStress());
    return work * Math.PI * meanRadius * crackFraction * (1 - crackFraction) * h1;
  }
}
