package org.ligament.pipe.collapse;

/**
 * Igland's (1997) equations for the bending that a tube can take once external pressure and then
 * tension are on it. Each capacity is 0 where those two alone collapse the tube.
 */
public record Interaction(Tube tube, PureBending bending, HillYield steel) {
  /** His design equations, for isotropic line pipe (section 3.9). */
  public static Interaction forDesign(Tube tube) {
    return new Interaction(tube, PureBending.forDesign(tube), HillYield.ISOTROPIC);
  }

  /**
   * Under load control: M / Mco^P + (T / Tco^P)^a = 1, N·mm (Eqs. 3.21, 3.22 and 3.30 to 3.32).
   * With one load absent this is Eq. 3.16 or 3.19.
   */
  public double momentCapacity(double pressure, double tension) {
    double p = pressure / collapsePressure();
    if (p >= 1) {
      return 0;
    }
    double tensionLeft = tensionCapacity(pressure);
    return tension >= tensionLeft
        ? 0
        : bending.moment() * momentShare(p) * (1 - Math.pow(tension / tensionLeft, exponent(p)));
  }

  /**
   * Under displacement control: P / Pco + (ε / εco^T)^b = 1, with b = 0.6 − 0.25 T / Tco (Eqs.
   * 3.23, 3.24 and 3.37). With one load absent this is Eq. 3.17 or 3.20.
   */
  public double strainCapacity(double pressure, double tension) {
    double p = pressure / collapsePressure();
    double t = tension / tube.collapseTension();
    return p >= 1 || tension > tensionCapacity(pressure)
        ? 0
        : bending.strain() * strainGain(t) * Math.pow(1 - p, 1 / (0.6 - 0.25 * t));
  }

  /** Tco^P, N, at a pressure below Pco (Eq. 3.31). */
  private double tensionCapacity(double pressure) {
    return tube.collapseTension() * steel.axialStrength(tube.hoopStrengthNeededAt(pressure));
  }

  /** Pco under pressure alone, MPa. */
  private double collapsePressure() {
    return tube.timoshenkoPressure(steel.hoop());
  }

  /** The share of Mco that is left at P / Pco (Eq. 3.32). */
  public static double momentShare(double pressureRatio) {
    return Math.pow(1 - Math.pow(pressureRatio, 1.9), 1 / 1.9);
  }

  /** The exponent a of the tension term at P / Pco (Eq. 3.22). */
  public static double exponent(double pressureRatio) {
    return 2.4 - 2.5 * pressureRatio + 1.5 * pressureRatio * pressureRatio;
  }

  /** The factor by which T / Tco raises the critical bending strain (Eq. 3.36). */
  public static double strainGain(double tensionRatio) {
    return 1 + 1.43 * Math.pow(tensionRatio, 2.4);
  }
}
