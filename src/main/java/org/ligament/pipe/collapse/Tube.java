package org.ligament.pipe.collapse;

/**
 * A long, slightly oval tube, and the loads by which Igland (1997) normalises its strength.
 *
 * @param meanDiameter D0, the outer diameter less the wall, mm
 * @param thickness t, mm
 * @param ovality δ0 = (Dmax − Dmin) / (Dmax + Dmin)
 * @param yieldStress σ0, the axial stress at 0.5 % strain, MPa
 * @param planeStrainModulus E / (1 − ν²), MPa
 */
public record Tube(
    double meanDiameter,
    double thickness,
    double ovality,
    double yieldStress,
    double planeStrainModulus) {
  /** D0 / t. */
  public double diameterRatio() {
    return meanDiameter / thickness;
  }

  /** P0 = 2 σ0 t / D0, MPa. */
  public double yieldPressure() {
    return 2 * yieldStress / diameterRatio();
  }

  /** T0 = π D0 t σ0, N. */
  public double yieldTension() {
    return Math.PI * meanDiameter * thickness * yieldStress;
  }

  /** M0 = D0² t σ0, N·mm. */
  public double plasticMoment() {
    return meanDiameter * meanDiameter * thickness * yieldStress;
  }

  /** Tco = 1.2 T0, N (Eq. 3.26). */
  public double collapseTension() {
    return 1.2 * yieldTension();
  }

  /** λ = √(P0 / PE) (Eq. 3.1). */
  public double slenderness() {
    return Math.sqrt(yieldPressure() / bucklingPressure());
  }

  /** PE = 2 E (t / D0)³ / (1 − ν²), MPa. */
  private double bucklingPressure() {
    double ratio = diameterRatio();
    return 2 * planeStrainModulus / (ratio * ratio * ratio);
  }

  /**
   * Timoshenko's collapse pressure, the lower root of (P − PE)(P − P0) = 3 δ0 (D0/t) P PE (Eq.
   * 3.2).
   *
   * @param hoopStrength the hoop stress at which the wall yields, over σ0
   */
  public double timoshenkoPressure(double hoopStrength) {
    double elastic = bucklingPressure();
    double plastic = hoopStrength * yieldPressure();
    double sum = plastic + elastic * (1 + 3 * ovality * diameterRatio());
    double product = elastic * plastic;
    return 2 * product / (sum + Math.sqrt(Math.max(0, sum * sum - 4 * product)));
  }

  /** The inverse of {@link #timoshenkoPressure} (Eq. 6.16). */
  double hoopStrengthNeededAt(double pressure) {
    double amplification = 3 * ovality * diameterRatio() / (1 - pressure / bucklingPressure());
    return pressure * (1 + amplification) / yieldPressure();
  }

  /**
   * Haagsma and Schaap's collapse pressure, the lower positive root of (P − PE)(P² − P0²) = 2 δ0
   * (D0/t) P PE P0 (Eq. 3.3).
   */
  public double haagsmaPressure() {
    // With x = P / P0: x³ − e x² − (1 + 2 δ0 (D0/t) e) x + e = 0, which has three real roots.
    double e = bucklingPressure() / yieldPressure();
    double linear = 1 + 2 * ovality * diameterRatio() * e;
    double radius = Math.sqrt(e * e + 3 * linear) / 3;
    double offset = e * e * e / 27 + e * linear / 6 - e / 2;
    double angle = Math.acos(Math.max(-1, Math.min(1, offset / (radius * radius * radius))));
    return yieldPressure() * (e / 3 + 2 * radius * Math.cos((angle - 2 * Math.PI) / 3));
  }
}
