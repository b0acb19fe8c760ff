package org.ligament.surface.kriging;

/**
 * Puts a factor on a scale where a span of 1 covers the results. A factor that is always positive
 * gets a logarithm, since such inputs tend to act as powers. It is softened near zero, as asinh, so
 * that any value has a place.
 */
final class Warp {
  /** Below this share of the lowest result, the logarithm gives way to a straight line. */
  private static final double SOFTENING = 0.1;

  private final double knee;
  private final double origin;
  private final double span;

  Warp(double low, double high) {
    knee = low > 0 ? SOFTENING * low : 0;
    origin = bent(low);
    span = high > low ? bent(high) - origin : Double.POSITIVE_INFINITY;
  }

  /** A factor that never varied maps to zero. */
  double apply(double value) {
    return (bent(value) - origin) / span;
  }

  private double bent(double value) {
    if (knee == 0) {
      return value;
    }
    double ratio = Math.abs(value) / knee;
    return Math.copySign(Math.log(ratio + Math.sqrt(ratio * ratio + 1)), value);
  }
}
