package org.ligament.reliability.distribution;

/** The largest of n independent values, F^n, or the smallest, 1 − (1 − F)^n. */
final class Extreme extends Distribution {
  private final Distribution parent;
  private final double count;
  private final boolean largest;

  Extreme(Distribution parent, double count, boolean largest) {
    this.parent = parent;
    this.count = count;
    this.largest = largest;
  }

  @Override
  public double cdf(double x) {
    return largest ? Math.exp(logAllInside(x)) : -Math.expm1(logAllInside(x));
  }

  @Override
  public double survival(double x) {
    return largest ? -Math.expm1(logAllInside(x)) : Math.exp(logAllInside(x));
  }

  @Override
  double lowerQuantile(double p) {
    return whereAllInside(largest ? Math.log(p) : Math.log1p(-p));
  }

  @Override
  double upperQuantile(double q) {
    return whereAllInside(largest ? Math.log1p(-q) : Math.log(q));
  }

  /** The logarithm of the probability that no value is more extreme than x. */
  private double logAllInside(double x) {
    double beyond = largest ? parent.survival(x) : parent.cdf(x);
    if (beyond < 0.5) {
      return count * Math.log1p(-beyond);
    }
    return count * Math.log(largest ? parent.cdf(x) : parent.survival(x));
  }

  private double whereAllInside(double logProbability) {
    double inside = Math.exp(logProbability / count);
    double beyond = -Math.expm1(logProbability / count);
    return largest ? parent.at(inside, beyond) : parent.at(beyond, inside);
  }
}
