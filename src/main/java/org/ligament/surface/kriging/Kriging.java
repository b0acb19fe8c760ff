package org.ligament.surface.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A kriging surface, which weights each result by its nearness and knows its own error. It works on
 * the logarithm of a response that is always positive. Immutable.
 */
public final class Kriging {
  /** Correlation lengths, in spans of the results. The upper limit keeps the error honest. */
  private static final double SHORTEST = 0.1;

  private static final double LONGEST = 10;
  private static final double LEAST_NOISE = 1e-9;
  private static final double MOST_NOISE = 0.1;
  private static final double FIRST_NOISE = 1e-5;
  private static final int SEARCH_STEPS = 120;
  private static final double DEVIANCE_TOLERANCE = 0.05;

  private final Warp[] warps;
  private final boolean onLog;
  private final double level;
  private final GaussianProcess process;

  /** Fits the results, with the most likely correlation lengths and noise. */
  public Kriging(List<double[]> points, double[] values) {
    warps =
        IntStream.range(0, points.get(0).length)
            .mapToObj(k -> warp(points, k))
            .toArray(Warp[]::new);
    onLog = Arrays.stream(values).allMatch(value -> value > 0);
    double[] scaled = onLog ? Arrays.stream(values).map(Math::log).toArray() : values;
    double mean = Arrays.stream(scaled).average().orElseThrow();
    level = mean;
    process =
        mostLikely(
            warped(warps, points), Arrays.stream(scaled).map(value -> value - mean).toArray());
  }

  private static Warp warp(List<double[]> points, int factor) {
    var range = points.stream().mapToDouble(point -> point[factor]).summaryStatistics();
    return new Warp(range.getMin(), range.getMax());
  }

  private static GaussianProcess mostLikely(double[][] points, double[] values) {
    double[] start = new double[points[0].length + 1];
    start[start.length - 1] = Math.log(FIRST_NOISE);
    double[] steps = new double[start.length];
    Arrays.fill(steps, 1);
    steps[steps.length - 1] = -3;
    double[] best =
        new SimplexOptimizer(new SimpleValueChecker(0, DEVIANCE_TOLERANCE, SEARCH_STEPS))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(
                    scales -> new GaussianProcess(points, values, bounded(scales)).deviance()),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(steps))
            .getPoint();
    return new GaussianProcess(points, values, bounded(best));
  }

  private static double[] bounded(double[] logScales) {
    double[] bounded = new double[logScales.length];
    for (int i = 0; i < bounded.length; i++) {
      boolean noise = i == bounded.length - 1;
      bounded[i] =
          Math.max(
              Math.log(noise ? LEAST_NOISE : SHORTEST),
              Math.min(Math.log(noise ? MOST_NOISE : LONGEST), logScales[i]));
    }
    return bounded;
  }

  /** The value at a point, moved by an offset on the scale of the fit. */
  public double value(double[] point, double offset) {
    double scaled = level + process.mean(warped(warps, point)) + offset;
    return onLog ? Math.exp(scaled) : scaled;
  }

  /** The standard error on the scale of the fit, averaged over these points. */
  public double meanError(List<double[]> points) {
    return points.stream()
        .mapToDouble(point -> process.covariance(new double[][] {warped(warps, point)})[0][0])
        .map(variance -> Math.sqrt(Math.max(0, variance)))
        .average()
        .orElseThrow();
  }

  /**
   * The candidates whose results would most reduce the error, summed over all candidates. They are
   * picked one by one, each as if the earlier ones were already known.
   *
   * @param barren points that were tried and gave no result, whose surroundings are passed over
   */
  public List<double[]> mostInformative(
      List<double[]> candidates, List<double[]> barren, int count) {
    List<double[]> all = Stream.concat(candidates.stream(), barren.stream()).toList();
    double[][] covariance = process.covariance(warped(warps, all));
    // Rounding leaves this much variance at a point that is known.
    double known =
        1e-9 * IntStream.range(0, all.size()).mapToDouble(i -> covariance[i][i]).max().orElse(0);
    IntStream.range(candidates.size(), all.size()).forEach(i -> condition(covariance, i, known));
    List<double[]> picked = new ArrayList<>();
    while (picked.size() < count) {
      Optional<Integer> best =
          IntStream.range(0, candidates.size())
              .filter(i -> covariance[i][i] > known)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i ->
                          Arrays.stream(covariance[i], 0, candidates.size()).map(c -> c * c).sum()
                              / covariance[i][i]));
      if (best.isEmpty()) {
        break;
      }
      picked.add(candidates.get(best.get()));
      condition(covariance, best.get(), known);
    }
    return picked;
  }

  private static void condition(double[][] covariance, int index, double known) {
    double[] shared = covariance[index].clone();
    if (shared[index] <= known) {
      return;
    }
    for (int i = 0; i < shared.length; i++) {
      for (int j = 0; j < shared.length; j++) {
        covariance[i][j] -= shared[i] * shared[j] / shared[index];
      }
    }
  }

  private static double[][] warped(Warp[] warps, List<double[]> points) {
    return points.stream().map(point -> warped(warps, point)).toArray(double[][]::new);
  }

  private static double[] warped(Warp[] warps, double[] point) {
    double[] at = new double[warps.length];
    for (int k = 0; k < at.length; k++) {
      at[k] = warps[k].apply(point[k]);
    }
    return at;
  }
}
