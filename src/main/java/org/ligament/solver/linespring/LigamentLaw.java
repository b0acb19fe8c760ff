package org.ligament.solver.linespring;

/**
 * The constants of the {@link LineSpring}, and how its proportions vary with the depth ratio α = a
 * / t. Below, b is the ligament t − a.
 *
 * @param strengthGain with {@code strengthSlope}, the ligament's strength over a plain strip's
 * @param height with {@code heightSlope}, the yielding zone's height over b: the hardening factor
 * @param shallowOpening the α below which a flaw's share of the pipe's elongation falls off as α²
 * @param shallowFlank the α below which the opening of its flanks falls off as α
 * @param bending the weight of bending in the yield condition
 * @param thinning the relative loss of ligament per unit of slip
 * @param plasticCtod CTOD times the tip's flow stress, over plastic J
 * @param elasticCtod the same for elastic J
 * @param tipStrain the plastic strain at which the tip's flow stress is read
 * @param uniaxialMouth how the mouth's opening per unit of slip changes away from plane strain
 * @param uniaxialTip the same for J and the CTOD
 */
record LigamentLaw(
    double strengthGain,
    double strengthSlope,
    double height,
    double heightSlope,
    double shallowOpening,
    double shallowFlank,
    double bending,
    double thinning,
    double plasticCtod,
    double elasticCtod,
    double tipStrain,
    double uniaxialMouth,
    double uniaxialTip) {

  /**
   * Fitted to axisymmetric solid models of flaws that run all round a pipe, and to nothing else, by
   * {@code tools/measure LineSpringConstants}.
   */
  static final LigamentLaw DERIVED =
      new LigamentLaw(
          0.07, -0.084, 1.898, -1.636, 0.105, 0.144, 1.351, 0.644, 0.849, 0.972, 0.147, -0.509,
          -1.972);

  /** The α by which the strength has half of its gain; it has none in a wall without a flaw. */
  private static final double STRENGTH_ONSET = 0.1;

  double strength(double ratio) {
    return 1 + ratio * (strengthGain / (ratio + STRENGTH_ONSET) + strengthSlope);
  }

  /** The line-spring's plastic opening per unit of slip, over b. */
  double opening(double ratio) {
    return (height + heightSlope * ratio) * squaredShare(ratio, shallowOpening);
  }

  /** The flanks' plastic opening per unit of slip, over b. */
  double flank(double ratio) {
    return (height + heightSlope * ratio) * Math.sqrt(squaredShare(ratio, shallowFlank));
  }

  private static double squaredShare(double ratio, double shallow) {
    return ratio * ratio / (ratio * ratio + shallow * shallow);
  }
}
