package org.ligament.pipe.estimation;

/** The reference-stress estimate of J, which needs only an elastic J and a reference load. */
public final class ReferenceStress {
  private ReferenceStress() {}

  /**
   * J / Je = E εref / σref + ½ (σref / σy)² σref / (E εref) (Mechab et al. 2020, Eq. 10), for a
   * {@link RambergOsgood} steel.
   *
   * @param loadRatio σref / σy, which is the load over the reference load
   */
  public static double jOverElastic(double alpha, double exponent, double loadRatio) {
    double plasticity = 1 + alpha * Math.pow(loadRatio, exponent - 1);
    return plasticity + loadRatio * loadRatio / (2 * plasticity);
  }
}
