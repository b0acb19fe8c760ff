package org.ligament.pipe.laying;

/**
 * The peaks of a dynamic response, Weibull-distributed and independent, and the Gumbel distribution
 * that the largest of N tends to (Igland 1997, Eqs. 2.23 to 2.25 and 2.38 to 2.42).
 *
 * <p>The Rayleigh peaks of a Gaussian response (Eq. 2.24) have a shape of 2 and a scale of √2 σ.
 */
public record ResponsePeaks(double shape, double scale, double location) {
  /** Euler's constant, as the source rounds it. */
  private static final double EULER = 0.5772;

  /** The most probable largest peak, u_e (Eq. 2.41). */
  public double gumbelLocation(double count) {
    return location + scale * Math.pow(Math.log(count), 1 / shape);
  }

  /** α_e in F(x) = exp(−exp(−α_e (x − u_e))) (Eq. 2.42). */
  private double gumbelRate(double count) {
    return shape / scale * Math.pow(Math.log(count), 1 - 1 / shape);
  }

  /** The mean of the largest peak (Eq. 2.23). */
  public double expectedMaximum(double count) {
    return gumbelLocation(count) + EULER / gumbelRate(count);
  }

  /** The standard deviation of the largest peak. */
  public double maximumDeviation(double count) {
    return Math.PI / (Math.sqrt(6) * gumbelRate(count));
  }

  /** The expected maximum in so many sea states over that in one (Eq. 2.25). */
  public double periodFactor(double peaksInSeaState, double seaStates) {
    return expectedMaximum(peaksInSeaState * seaStates) / expectedMaximum(peaksInSeaState);
  }
}
