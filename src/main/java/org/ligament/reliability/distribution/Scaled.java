package org.ligament.reliability.distribution;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** x = location + scale · y, where y has one of Commons Statistics' distributions. */
final class Scaled extends Distribution {
  private final ContinuousDistribution unit;
  private final double location;
  private final double scale;

  Scaled(ContinuousDistribution unit, double location, double scale) {
    this.unit = unit;
    this.location = location;
    this.scale = scale;
  }

  @Override
  public double cdf(double x) {
    return x == Double.POSITIVE_INFINITY ? 1 : unit.cumulativeProbability((x - location) / scale);
  }

  @Override
  public double survival(double x) {
    return x == Double.POSITIVE_INFINITY ? 0 : unit.survivalProbability((x - location) / scale);
  }

  @Override
  double lowerQuantile(double p) {
    return location + scale * unit.inverseCumulativeProbability(p);
  }

  @Override
  double upperQuantile(double q) {
    return location + scale * unit.inverseSurvivalProbability(q);
  }
}
