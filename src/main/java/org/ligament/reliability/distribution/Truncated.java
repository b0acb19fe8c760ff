package org.ligament.reliability.distribution;

import org.ligament.common.InputException;

/** A variable, given that it lies between two bounds. */
final class Truncated extends Distribution {
  private final Distribution parent;
  private final double lower;
  private final double upper;
  private final double cutBelow;
  private final double cutAbove;
  private final double kept;

  Truncated(Distribution parent, double lower, double upper) {
    if (!(lower < upper)) {
      throw new InputException(
          "the lower bound (" + text(lower) + ") must be below the upper (" + text(upper) + ").");
    }
    this.parent = parent;
    this.lower = lower;
    this.upper = upper;
    cutBelow = parent.cdf(lower);
    cutAbove = parent.survival(upper);
    kept = between(lower, upper);
    if (!(kept > 1e-250)) {
      throw new InputException(
          "the distribution has no probability between "
              + text(lower)
              + " and "
              + text(upper)
              + ".");
    }
  }

  @Override
  public double cdf(double x) {
    return between(lower, clamped(x)) / kept;
  }

  @Override
  public double survival(double x) {
    return between(clamped(x), upper) / kept;
  }

  @Override
  double lowerQuantile(double p) {
    return clamped(parent.at(cutBelow + p * kept, cutAbove + (1 - p) * kept));
  }

  @Override
  double upperQuantile(double q) {
    return clamped(parent.at(cutBelow + (1 - q) * kept, cutAbove + q * kept));
  }

  private double between(double from, double to) {
    double below = parent.cdf(from);
    return below < 0.5 ? parent.cdf(to) - below : parent.survival(from) - parent.survival(to);
  }

  private double clamped(double x) {
    return Math.max(lower, Math.min(upper, x));
  }
}
