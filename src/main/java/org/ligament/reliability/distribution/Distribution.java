package org.ligament.reliability.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Numbers;

/**
 * The distribution of one continuous random variable. Each tail is computed from its own side, so
 * that neither is lost to rounding near 1. Instances are immutable.
 *
 * <p>Every factory throws an {@link InputException} that names the parameter which is out of range.
 */
public abstract sealed class Distribution
    permits Normal, Lognormal, Scaled, Truncated, Extreme, Weighted {
  private volatile @Nullable TransformTable table;

  Distribution() {}

  public static Distribution normal(double mean, double sd) {
    return new Normal(finite("mean", mean), positive("sd", sd));
  }

  /** The mean and standard deviation are those of the variable itself, not of its logarithm. */
  public static Distribution lognormal(double mean, double sd) {
    double cov = positive("sd", sd) / positive("mean", mean);
    double logVariance = Math.log1p(cov * cov);
    return lognormalOfLog(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
  }

  /** The variable whose natural logarithm is normal with this mean and standard deviation. */
  public static Distribution lognormalOfLog(double logMean, double logSd) {
    return new Lognormal(finite("log_mean", logMean), positive("log_sd", logSd));
  }

  /** Gumbel's distribution of maxima: F = exp(−exp(−(x − mode) / scale)). */
  public static Distribution gumbel(double mean, double sd) {
    double scale = positive("sd", sd) * Math.sqrt(6) / Math.PI;
    return new Scaled(
        GumbelDistribution.of(0, 1), finite("mean", mean) - Gamma.GAMMA * scale, scale);
  }

  /** F = 1 − exp(−((x − location) / scale)^shape). */
  public static Distribution weibull(double scale, double shape, double location) {
    return new Scaled(
        WeibullDistribution.of(positive("shape", shape), 1),
        finite("location", location),
        positive("scale", scale));
  }

  /** The Weibull distribution above {@code location} that has this mean and standard deviation. */
  public static Distribution weibullOfMoments(double mean, double sd, double location) {
    ordered("location", location, "mean", mean);
    double cov = positive("sd", sd) / (mean - location);
    if (cov < 1e-4 || cov > 100) {
      throw new InputException("sd must lie between 0.0001 and 100 times (mean - location).");
    }
    UnivariateFunction mismatch =
        k -> Gamma.logGamma(1 + 2 / k) - 2 * Gamma.logGamma(1 + 1 / k) - Math.log1p(cov * cov);
    double shape = new BrentSolver(1e-15, 1e-14, 0).solve(500, mismatch, 0.05, 1e5);
    return weibull((mean - location) / Gamma.gamma(1 + 1 / shape), shape, location);
  }

  public static Distribution uniform(double lower, double upper) {
    ordered("lower", lower, "upper", upper);
    return new Scaled(UniformContinuousDistribution.of(0, 1), lower, upper - lower);
  }

  /** F = 1 − exp(−rate · (x − location)). */
  public static Distribution exponential(double rate, double location) {
    return new Scaled(
        ExponentialDistribution.of(1), finite("location", location), 1 / positive("rate", rate));
  }

  /** The gamma distribution of mean location + shape · scale. */
  public static Distribution gamma(double shape, double scale, double location) {
    return new Scaled(
        GammaDistribution.of(moderate("shape", shape), 1),
        finite("location", location),
        positive("scale", scale));
  }

  /** Density proportional to (x − lower)^(alpha − 1) · (upper − x)^(beta − 1). */
  public static Distribution beta(double alpha, double beta, double lower, double upper) {
    ordered("lower", lower, "upper", upper);
    return new Scaled(
        BetaDistribution.of(moderate("alpha", alpha), moderate("beta", beta)),
        lower,
        upper - lower);
  }

  /** This variable, given that it lies between the bounds. Either may be infinite. */
  public final Distribution truncated(double lower, double upper) {
    return new Truncated(this, lower, upper);
  }

  /** The largest of {@code count} independent values: F^count. The count need not be whole. */
  public final Distribution maximumOf(double count) {
    return new Extreme(this, positive("maximum_of", count), true);
  }

  /** The smallest of {@code count} independent values. */
  public final Distribution minimumOf(double count) {
    return new Extreme(this, positive("minimum_of", count), false);
  }

  /**
   * This variable, given an event whose probability depends on its value. With {@code x -> 1 -
   * pod(x)} it is the size of a flaw that escaped detection.
   */
  public final Distribution weighted(DoubleUnaryOperator probability) {
    return new Weighted(this, probability);
  }

  /** P(X ≤ x). */
  public abstract double cdf(double x);

  /** P(X > x). */
  public abstract double survival(double x);

  /** The value that the variable stays below with probability {@code p}. */
  public final double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InputException("a probability lies between 0 and 1, not " + text(p) + ".");
    }
    return at(p, 1 - p);
  }

  /** The value x for which F(x) = Φ(u). */
  public double fromStandardNormal(double u) {
    if (Double.isNaN(u)) {
      return u;
    }
    double tail = StandardNormal.cdf(-Math.abs(u));
    return u < 0 ? lowerQuantile(tail) : upperQuantile(tail);
  }

  /** Transforms the first {@code count} values, much faster, and as if u were off by under 1e-7. */
  @Internal
  public void fromStandardNormal(double[] u, double[] x, int count) {
    TransformTable built = table;
    if (built == null) {
      built = new TransformTable(this::fromStandardNormal);
      table = built;
    }
    built.apply(u, x, count);
  }

  /** The value u for which Φ(u) = F(x). */
  public double toStandardNormal(double x) {
    double below = cdf(x);
    return below < 0.5 ? StandardNormal.quantile(below) : -StandardNormal.quantile(survival(x));
  }

  /** The mean of a function of the variable. */
  public final double expectation(DoubleUnaryOperator function) {
    return new NormalIntegral(u -> function.applyAsDouble(fromStandardNormal(u))).total();
  }

  public double mean() {
    return expectation(x -> x);
  }

  /** The standard deviation. */
  public double sd() {
    double mean = mean();
    return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
  }

  /** The value with probability {@code p} below it. */
  abstract double lowerQuantile(double p);

  /** The value with probability {@code q} above it. */
  abstract double upperQuantile(double q);

  /** The value with these probabilities on its two sides, found from the smaller one. */
  final double at(double below, double above) {
    return below < above ? lowerQuantile(below) : upperQuantile(above);
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(name + " must be a finite number, not " + text(value) + ".");
    }
    return value;
  }

  private static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw new InputException(name + " must be above 0, not " + text(value) + ".");
    }
    return value;
  }

  /** Beyond this range, the inverse of an incomplete gamma or beta function is slow or inexact. */
  private static double moderate(String name, double value) {
    if (positive(name, value) < 0.01 || value > 1e6) {
      throw new InputException(
          name + " must lie between 0.01 and 1000000, not " + text(value) + ".");
    }
    return value;
  }

  private static void ordered(String lowName, double low, String highName, double high) {
    if (finite(lowName, low) >= finite(highName, high)) {
      throw new InputException(
          lowName + " (" + text(low) + ") must be below " + highName + " (" + text(high) + ").");
    }
  }

  static String text(double value) {
    return Numbers.rounded(value, 6);
  }
}
