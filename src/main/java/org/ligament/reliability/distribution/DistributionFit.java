package org.ligament.reliability.distribution;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Digamma;
import org.ligament.common.InputException;

/**
 * A distribution fitted to data by maximum likelihood. The normal and lognormal ones divide their
 * variance by n − 1. Each factory throws an {@link InputException} for data that it cannot fit.
 */
public final class DistributionFit {
  private static final int LEAST_VALUES = 5;

  private final Distribution distribution;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final double[] sorted;

  private DistributionFit(Distribution distribution, double[] data) {
    this.distribution = distribution;
    sorted = Arrays.stream(data).sorted().toArray();
  }

  public static DistributionFit normal(double[] data) {
    double[] x = checked(data);
    return new DistributionFit(Distribution.normal(mean(x), sd(x)), x).withMoments();
  }

  public static DistributionFit lognormal(double[] data) {
    double[] logs = logs(data, 0);
    return new DistributionFit(Distribution.lognormalOfLog(mean(logs), sd(logs)), data)
        .withMoments();
  }

  public static DistributionFit gumbel(double[] data) {
    double[] modeAndScale = gumbelOfMaxima(checked(data));
    double scale = modeAndScale[1];
    double mean = modeAndScale[0] - Digamma.value(1) * scale;
    return new DistributionFit(Distribution.gumbel(mean, scale * Math.PI / Math.sqrt(6)), data)
        .withMoments();
  }

  /** The scale and shape for a known location. Minus the logarithm of such a variable is Gumbel. */
  public static DistributionFit weibull(double[] data, double location) {
    double[] modeAndScale =
        gumbelOfMaxima(Arrays.stream(logs(data, location)).map(v -> -v).toArray());
    double scale = Math.exp(-modeAndScale[0]);
    double shape = 1 / modeAndScale[1];
    return new DistributionFit(Distribution.weibull(scale, shape, location), data)
        .with("scale", scale)
        .with("shape", shape);
  }

  public static DistributionFit exponential(double[] data, double location) {
    double rate = 1 / (mean(above(data, location)) - location);
    return new DistributionFit(Distribution.exponential(rate, location), data).with("rate", rate);
  }

  public static DistributionFit gamma(double[] data, double location) {
    double meanLog = mean(logs(data, location));
    double mean = mean(data) - location;
    double gap = Math.log(mean) - meanLog;
    if (!(gap > 1e-7)) {
      throw new InputException("the values scatter too little for a gamma distribution.");
    }
    // ln k − ψ(k) lies between 1 / 2k and 1 / k.
    double shape = root(k -> Math.log(k) - Digamma.value(k) - gap, 0.4 / gap, 1.1 / gap);
    return new DistributionFit(Distribution.gamma(shape, mean / shape, location), data)
        .with("shape", shape)
        .with("scale", mean / shape);
  }

  public Distribution distribution() {
    return distribution;
  }

  /** The fitted parameters, named as in a study. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** The Anderson-Darling statistic A², which grows with the misfit, above all in the tails. */
  public double andersonDarling() {
    int n = sorted.length;
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double both = distribution.cdf(sorted[i]) * distribution.survival(sorted[n - 1 - i]);
      sum += (2 * i + 1) * Math.log(Math.max(both, Double.MIN_NORMAL));
    }
    return -n - sum / n;
  }

  private DistributionFit with(String name, double value) {
    parameters.put(name, value);
    return this;
  }

  private DistributionFit withMoments() {
    return with("mean", distribution.mean()).with("sd", distribution.sd());
  }

  private static double[] gumbelOfMaxima(double[] x) {
    double least = Arrays.stream(x).min().orElseThrow();
    double[] y = Arrays.stream(x).map(v -> v - least).toArray();
    double mean = mean(y);
    DoubleUnaryOperator weight = s -> Arrays.stream(y).map(v -> Math.exp(-v / s)).sum();
    DoubleUnaryOperator moment = s -> Arrays.stream(y).map(v -> v * Math.exp(-v / s)).sum();
    double scale =
        root(
            s -> s - mean + moment.applyAsDouble(s) / weight.applyAsDouble(s),
            1e-9 * mean,
            2 * mean);
    return new double[] {least - scale * Math.log(weight.applyAsDouble(scale) / y.length), scale};
  }

  private static double root(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(1e-13, 1e-13 * high, 0).solve(500, function::applyAsDouble, low, high);
  }

  private static double[] logs(double[] data, double location) {
    return Arrays.stream(above(data, location)).map(v -> Math.log(v - location)).toArray();
  }

  private static double[] above(double[] data, double location) {
    double least = Arrays.stream(checked(data)).min().orElseThrow();
    if (least <= location) {
      throw new InputException(
          "this distribution needs values above "
              + Distribution.text(location)
              + ", but one is "
              + Distribution.text(least)
              + ".");
    }
    return data;
  }

  private static double[] checked(double[] data) {
    if (data.length < LEAST_VALUES || !Arrays.stream(data).allMatch(Double::isFinite)) {
      throw new InputException("a fit needs at least " + LEAST_VALUES + " values, all finite.");
    }
    if (Arrays.stream(data).allMatch(value -> value == data[0])) {
      throw new InputException("all the values are equal; make it a constant.");
    }
    return data;
  }

  private static double mean(double[] x) {
    return Arrays.stream(x).average().orElseThrow();
  }

  private static double sd(double[] x) {
    double mean = mean(x);
    return Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / (x.length - 1));
  }
}
