package org.ligament.pipe.estimation;

/** Inverts the sum of an elastic and a plastic power of load. */
final class PowerSum {
  private static final int MAX_STEPS = 100;

  private PowerSum() {}

  /** The x at which a x^p + b x^q = total, for positive a and b, and p and q of 1 or more. */
  static double solve(double a, double p, double b, double q, double total) {
    if (total == 0) {
      return 0;
    }
    // Either term alone gives too large an x, and on a convex curve Newton falls straight to it.
    double x = Math.min(Math.pow(total / a, 1 / p), Math.pow(total / b, 1 / q));
    for (int i = 0; i < MAX_STEPS; i++) {
      double first = a * Math.pow(x, p);
      double second = b * Math.pow(x, q);
      double relativeStep = (first + second - total) / (p * first + q * second);
      x -= x * relativeStep;
      if (Math.abs(relativeStep) < 1e-9) {
        return x;
      }
    }
    return Double.NaN;
  }
}
