package org.ligament.reliability.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal distribution of mean 0 and standard deviation 1. */
public final class StandardNormal {
  private static final NormalDistribution UNIT = NormalDistribution.of(0, 1);
  private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  private StandardNormal() {}

  /** φ(u). */
  public static double density(double u) {
    return PEAK * Math.exp(-u * u / 2);
  }

  /** Φ(u), so that a reliability index β stands for pf = Φ(−β). */
  public static double cdf(double u) {
    return UNIT.cumulativeProbability(u);
  }

  /** Φ⁻¹(p), or NaN where p is not a probability. */
  public static double quantile(double p) {
    return p >= 0 && p <= 1 ? UNIT.inverseCumulativeProbability(p) : Double.NaN;
  }
}
