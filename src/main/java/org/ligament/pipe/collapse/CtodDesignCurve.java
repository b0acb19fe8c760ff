package org.ligament.pipe.collapse;

/** The CTOD design curve, with which Igland (1997, Eq. 3.11) bounds rupture in tension. */
public final class CtodDesignCurve {
  private CtodDesignCurve() {}

  /**
   * The local strain at rupture, from δc / (2π ε0 a) = ε / ε0 − 0.25. It holds for ε above ε0 / 2.
   *
   * @param ctod the critical CTOD δc, mm
   * @param crackSize a, the size of the equivalent through-wall crack, mm
   */
  public static double ruptureStrain(double ctod, double crackSize, double yieldStrain) {
    return ctod / (2 * Math.PI * crackSize) + 0.25 * yieldStrain;
  }
}
