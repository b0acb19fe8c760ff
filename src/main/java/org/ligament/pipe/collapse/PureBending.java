package org.ligament.pipe.collapse;

/**
 * A tube's greatest moment under bending alone, and the strain at which it comes (Igland 1997).
 *
 * @param moment Mco, N·mm
 * @param strain εco, the bending strain at the middle of the wall, κco D0 / 2
 */
public record PureBending(double moment, double strain) {
  /** The design equations for typical line pipe (Eqs. 3.25 and 3.33). */
  public static PureBending forDesign(Tube tube) {
    double d = tube.diameterRatio();
    return new PureBending(
        tube.plasticMoment() * (1.35 - d / 90 + d * d / 1e4), 0.005 + 13 / (d * d));
  }

  /**
   * The fits to finite-element results (Eqs. 3.4 to 3.10).
   *
   * @param limitStrain σp / E, the strain at the proportional limit, from 0.0012 to 0.0028
   * @param hardening n of Tvergaard's curve (Eq. A.5), from 5 to 25
   * @param anisotropy S, the hoop over the axial yield stress, from 0.85 to 1.15
   */
  public static PureBending fitted(
      Tube tube, double limitStrain, double hardening, double anisotropy) {
    double d = tube.diameterRatio();
    double h = 15 / hardening;
    double f1 =
        (1.0094 - 0.00184 * d + 0.0000333 * d * d)
            + (0.14835 - 0.00275 * d) * h
            + (0.03913 - 0.001742 * d + 0.0000258 * d * d) * h * h;
    double f2 = 0.971 + 15.5 * limitStrain;
    double f3 = 0.861 + 0.139 * anisotropy;
    double f4 = 0.5 + 0.586 * h - 0.0939 * h * h;
    double f5 = -0.19 + 1.19 * anisotropy;
    // The curvature is fitted over κ0 = t / D0², which is a strain of t / 2 D0.
    return new PureBending(tube.plasticMoment() * f1 * f2 * f3, 1.255 * f4 * f5 / (2 * d));
  }
}
