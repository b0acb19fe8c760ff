package org.ligament.pipe.collapse;

/**
 * Hill's yield condition for axial tension x and hoop compression y, both over the axial yield
 * stress: x² + (1 + 1/Sθ² − 1/Sr²) x y + y² / Sθ² = 1 (Igland 1997, Eq. 3.18).
 *
 * @param hoop Sθ, the hoop over the axial yield stress
 * @param radial Sr, the radial over the axial yield stress
 */
public record HillYield(double hoop, double radial) {
  /** Von Mises' condition (Eq. 3.31). */
  public static final HillYield ISOTROPIC = new HillYield(1, 1);

  /** The y that yields the wall at this x; 0 where the tension alone does. */
  public double hoopStrength(double tension) {
    return tension >= 1 ? 0 : hoop * partner(tension);
  }

  /** The x that yields the wall at this y; 0 where the compression alone does. */
  double axialStrength(double compression) {
    return compression >= hoop ? 0 : partner(compression / hoop);
  }

  /** In x and y / Sθ the condition is symmetric, so one root serves both. */
  private double partner(double given) {
    double half = hoop * (1 + 1 / (hoop * hoop) - 1 / (radial * radial)) * given / 2;
    return Math.sqrt(half * half + 1 - given * given) - half;
  }
}
