package org.ligament.pipe.strain;

/**
 * Applied J for an external constant-depth flaw in a pipe under plastic tension: J = t m σ0.2 f g
 * ε. Sandvik, NTNU 2007:31, Paper 1, Eqs. 7-16.
 *
 * <p>The length scaled for D/t (Eq. 14) and the depth made effective by pressure (Eqs. 15 and 16)
 * enter both f and g. Lengths are in mm and stresses in MPa.
 */
public final class DrivingForce {
  /** The effective a/t beyond which g stays constant (Eq. 12). */
  private static final double SATURATED_DEPTH = 0.25;

  /** The hoop ratio beyond which pressure has no more effect (Eq. 16). */
  private static final double SATURATED_HOOP = 0.5;

  private static final double REFERENCE_SLENDERNESS = 20;

  private final double thickness;
  private final double jPerCtod;
  private final double depthOffset;
  private final double depthScale;
  private final double a0;
  private final double a1;
  private final double a2;
  private final double hardeningSlope;

  /**
   * The equations for one pipe and flaw length. The diameter cancels in Eq. 14.
   *
   * @param hoopRatio hoop stress over 0.2 % proof stress
   */
  public DrivingForce(
      double thickness,
      double length,
      double hoopRatio,
      double yieldStress,
      double yieldToTensile) {
    this.thickness = thickness;
    jPerCtod = (3.87 - 2.64 * yieldToTensile) * yieldStress;
    if (hoopRatio > SATURATED_HOOP) {
      depthOffset = 0.134;
      depthScale = 1 / (1.15 * thickness);
    } else {
      double inverseK = Math.sqrt(1 - hoopRatio + hoopRatio * hoopRatio);
      depthOffset = 1 - inverseK;
      depthScale = inverseK / thickness;
    }
    double x = length / (Math.PI * thickness * REFERENCE_SLENDERNESS);
    a0 = (183.43 * x - 27.32) * x + 0.5507;
    a1 = (-2078 * x + 191.56) * x + 2.577;
    a2 = (4238.2 * x + 339.32) * x - 16.4;
    hardeningSlope = ((2310.5 * yieldToTensile - 3765.2) * yieldToTensile + 1524) * x;
  }

  public double thickness() {
    return thickness;
  }

  /** m σ0.2, which turns CTOD into J (Eq. 8). */
  public double jPerCtod() {
    return jPerCtod;
  }

  /**
   * J over strain at a depth, N/mm; zero where f or g is not positive and the fit means nothing.
   */
  public double jPerStrain(double depth) {
    double ratio = effectiveRatio(depth);
    return thickness * jPerCtod * Math.max(0, f(ratio)) * Math.max(0, g(ratio));
  }

  /** The derivative of ln J by depth at constant strain, 1/mm, where J is positive. */
  double relativeSlope(double depth) {
    double ratio = effectiveRatio(depth);
    double gSlope = ratio < SATURATED_DEPTH ? hardeningSlope : 0;
    return depthScale * ((2 * a2 * ratio + a1) / f(ratio) + gSlope / g(ratio));
  }

  /** The depth at which g has its kink. */
  double kinkDepth() {
    return (SATURATED_DEPTH - depthOffset) / depthScale;
  }

  private double effectiveRatio(double depth) {
    return depthOffset + depthScale * depth;
  }

  private double f(double ratio) {
    return (a2 * ratio + a1) * ratio + a0;
  }

  private double g(double ratio) {
    return 1 + hardeningSlope * (Math.min(ratio, SATURATED_DEPTH) - 0.1);
  }
}
