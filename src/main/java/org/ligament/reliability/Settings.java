package org.ligament.reliability;

/**
 * How hard the methods work.
 *
 * @param samples exactly this many, or 0 to sample until {@code targetCov}
 * @param budget evaluations of the limit state that one method may spend
 * @param step of finite differences, in standard deviations
 */
record Settings(
    long seed,
    long samples,
    double targetCov,
    long budget,
    int iterations,
    double step,
    int threads) {
  /** Below this budget there is no room to explore, only to sample around the design points. */
  private static final long FRUGAL_BUDGET = 50_000;

  private static final double AMPLE_BUDGET = 2e6;

  boolean frugal() {
    return budget < FRUGAL_BUDGET;
  }

  /** The size of a preparatory step: {@code full}, or less in proportion on a small budget. */
  int scaled(int full, int least) {
    return (int) Math.max(least, full * Math.min(1, budget / AMPLE_BUDGET));
  }
}
