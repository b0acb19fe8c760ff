package org.ligament.pipe.laying;

import org.ligament.pipe.collapse.Interaction;

/**
 * A pipe that just meets Igland's (1997) design check, Eq. 6.1 or 6.11, and the margin that it then
 * has against collapse.
 *
 * <p>Each margin is capacity less load, where the source has 1 − load / capacity. Both are 0 at the
 * same points, but the ratio would turn safe again as a normal model factor passes through 0.
 *
 * @param usage η of the bending capacity
 * @param functionalFactor γF
 * @param environmentalFactor γE
 * @param loadRatio q, the characteristic dynamic over the static bending
 * @param tensionRatio qT, the characteristic tension over the collapse tension
 * @param tensionUsage ηT
 */
public record LayingDesign(
    double usage,
    double functionalFactor,
    double environmentalFactor,
    double loadRatio,
    double tensionRatio,
    double tensionUsage) {
  /**
   * Load effects over their characteristic values.
   *
   * @param functional XF
   * @param environmental XE times the model factor of its response surface
   * @param tension XT
   */
  public record Loads(double functional, double environmental, double tension) {}

  /**
   * Strength over its characteristic value.
   *
   * @param yieldStress Xσ
   * @param thickness Xt
   * @param bendingModel the model factor of the critical strain or moment
   * @param tensionModel the model factor of the collapse tension
   */
  public record Strength(
      double yieldStress, double thickness, double bendingModel, double tensionModel) {}

  /**
   * External pressure.
   *
   * @param ratio qP, the characteristic pressure over the collapse pressure
   * @param usage ηP
   * @param excess the actual ratio over qP, XP / (XmP XPco)
   */
  public record Pressure(double ratio, double usage, double excess) {}

  /**
   * On the stinger, under displacement control (Eqs. 6.8 to 6.10).
   *
   * @param concentration XI, the strain concentration at a field joint
   */
  public double overbendMargin(Loads loads, Strength strength, double concentration) {
    double used = tensionUsed(loads, strength);
    // Tension raises the critical strain only until it pulls the pipe apart.
    double gain =
        used > 1
            ? 0
            : Interaction.strainGain(used) / Interaction.strainGain(tensionRatio / tensionUsage);
    return strength.bendingModel * strength.thickness * gain - concentration * bending(loads);
  }

  /** Near the sea bed, under load control (Eqs. 6.19 to 6.22). */
  public double sagbendMargin(Loads loads, Strength strength, Pressure pressure) {
    double p = Math.min(1, pressure.ratio * pressure.excess);
    double exponent = Interaction.exponent(p / pressure.usage);
    double momentLeft = Interaction.momentShare(p) / Interaction.momentShare(pressure.ratio);
    double tensionLeft = Math.cos(Math.PI / 2 * p) / Math.cos(Math.PI / 2 * pressure.ratio);
    double shareForBending = 1 - Math.pow(tensionUsed(loads, strength) / tensionLeft, exponent);
    double capacity = strength.bendingModel * strength.yieldStress * strength.thickness;
    return capacity * momentLeft * Math.max(0, shareForBending)
        - bending(loads) * (1 - Math.pow(tensionRatio / tensionUsage, exponent));
  }

  private double bending(Loads loads) {
    return usage
        * (loads.functional + loads.environmental * loadRatio)
        / (functionalFactor + environmentalFactor * loadRatio);
  }

  private double tensionUsed(Loads loads, Strength strength) {
    return loads.tension
        * tensionRatio
        / (strength.tensionModel * strength.yieldStress * strength.thickness);
  }
}
