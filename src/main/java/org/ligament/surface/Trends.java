package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.surface.regression.LeastSquares;
import org.ligament.surface.regression.ModelMatrix;

/**
 * Finds where a surface rises with a factor though the results only fall with it, or the reverse.
 *
 * <p>On a grid, the results show a trend if every step in that factor alone goes the same way. For
 * scattered points, a plane through all results must slope clearly one way, and so must a plane
 * through just those results at which the surface slopes the other way.
 */
final class Trends {
  private static final int MOST_GRID_ROWS = 3000;
  private static final int MOST_SCATTERED_ROWS = 600;
  private static final int MOST_LINES = 250;
  private static final int STEPS = 20;
  private static final double CLEAR_T = 3;

  /** A reversal counts from this share of the surface's value, or of the results' range if less. */
  private static final double NOTICEABLE = 0.01;

  private final Surface surface;
  private final Observations results;
  private final Observations sample;
  private final double range;

  private Trends(Surface surface, Observations results) {
    this.surface = surface;
    this.results = results;
    this.sample = results.sample(MOST_SCATTERED_ROWS);
    var spread = Arrays.stream(sample.values()).summaryStatistics();
    this.range = spread.getMax() - spread.getMin();
  }

  private record Reversal(String factor, double size, String description) {}

  /** One warning that describes the largest reversal and names the other factors that have one. */
  static Optional<Warning> reversedBy(Surface surface, Observations results) {
    Trends trends = new Trends(surface, results);
    double[] slopes = trends.slopeRatios(trends.sample);
    List<Reversal> reversals = new ArrayList<>();
    for (int k = 0; k < slopes.length; k++) {
      int factor = k;
      int trend = trends.onGrid(k).orElseGet(() -> trends.scattered(factor, slopes[factor]));
      if (trend != 0) {
        trends.reversal(k, trend).ifPresent(reversals::add);
      }
    }
    reversals.sort(Comparator.comparingDouble(Reversal::size).reversed());
    String others =
        reversals.stream().skip(1).map(Reversal::factor).collect(Collectors.joining(", "));
    return reversals.stream()
        .findFirst()
        .map(
            largest ->
                new Warning(
                    "trend-reversed",
                    largest.description()
                        + (others.isEmpty() ? "" : " It also reverses the trend in " + others + ".")
                        + (surface.fittedOnLog()
                            ? " Try log factors, or more levels."
                            : " Try a log transform, or more levels.")));
  }

  /**
   * 1 or -1 for a trend and 0 for none; empty where too few results differ in this factor alone.
   */
  private Optional<Integer> onGrid(int factor) {
    List<double[]> others = results.factorColumns();
    others.remove(factor);
    int[] firstRows = PointKey.firstRows(others, Math.min(results.size(), MOST_GRID_ROWS));
    Map<Integer, Map<Double, double[]>> lines = new HashMap<>();
    for (int row = 0; row < firstRows.length; row++) {
      int first = firstRows[row];
      if (first != row) {
        if (!lines.containsKey(first)) {
          lines.put(first, add(new TreeMap<>(), factor, first));
        }
        add(Objects.requireNonNull(lines.get(first)), factor, row);
      }
    }
    int steps = 0;
    int rises = 0;
    int falls = 0;
    for (Map<Double, double[]> line : lines.values()) {
      double previous = Double.NaN;
      steps += line.size() - 1;
      for (double[] sumAndCount : line.values()) {
        double mean = sumAndCount[0] / sumAndCount[1];
        rises += mean > previous ? 1 : 0;
        falls += mean < previous ? 1 : 0;
        previous = mean;
      }
    }
    if (steps < 2) {
      return Optional.empty();
    }
    return Optional.of(rises > 0 && falls > 0 ? 0 : Integer.signum(rises - falls));
  }

  /** Counts a result at its level of a line, which holds each level's sum and count. */
  private Map<Double, double[]> add(Map<Double, double[]> line, int factor, int row) {
    double[] sumAndCount = line.computeIfAbsent(results.level(row, factor), key -> new double[2]);
    sumAndCount[0] += results.value(row);
    sumAndCount[1]++;
    return line;
  }

  private int scattered(int factor, double overallRatio) {
    if (!(Math.abs(overallRatio) > CLEAR_T)) {
      return 0;
    }
    int trend = overallRatio > 0 ? 1 : -1;
    Axis axis = surface.axes().get(factor);
    int[] against =
        IntStream.range(0, sample.size())
            .filter(
                row -> {
                  double[] moved = sample.point(row);
                  moved[factor] += 1e-4 * (axis.high() - axis.low());
                  return trend * (surface.value(moved) - surface.value(sample.point(row))) < 0;
                })
            .toArray();
    return trend * slopeRatios(sample.rows(against))[factor] > CLEAR_T ? trend : 0;
  }

  /** Each slope of a plane over its standard error; zeros where no plane can be tested. */
  private double[] slopeRatios(Observations some) {
    List<Axis> axes = surface.axes();
    int size = axes.size() + 1;
    double[] ratios = new double[axes.size()];
    if (some.size() < size + 3) {
      return ratios;
    }
    ModelMatrix.Row plane =
        (row, into) -> {
          for (int k = 0; k < axes.size(); k++) {
            Axis axis = axes.get(k);
            into[k] = (some.factorValues(k)[row] - axis.low()) / (axis.high() - axis.low());
          }
          into[size - 1] = 1;
        };
    double[] targets = some.target(surface.fittedOnLog());
    LeastSquares squares =
        new LeastSquares(ModelMatrix.byRows(size, some.relativeWeights(), plane), targets);
    double[] slopes = squares.solution();
    double sd = Math.sqrt(squares.residualSquares() / (some.size() - size));
    double[][] inverse = squares.inverseFactor();
    Arrays.setAll(
        ratios, k -> slopes[k] / (sd * Math.sqrt(Arrays.stream(inverse[k]).map(x -> x * x).sum())));
    return ratios;
  }

  /** The largest move against the trend, along lines across the window. */
  private Optional<Reversal> reversal(int factor, int trend) {
    List<Axis> lines = new ArrayList<>(surface.axes());
    Axis axis = lines.remove(factor);
    double largest = 0;
    double[] from = new double[0];
    double[] to = from;
    for (double[] others : WindowPoints.grid(lines, 3, MOST_LINES)) {
      double[] extreme = pointOn(others, factor, axis.low());
      double extremeValue = surface.value(extreme);
      for (int step = 1; step <= STEPS; step++) {
        double[] point = pointOn(others, factor, axis.at((double) step / STEPS));
        double value = surface.value(point);
        double against = trend * (extremeValue - value);
        if (against <= 0) {
          extreme = point;
          extremeValue = value;
        } else if (against > largest
            && against
                > NOTICEABLE * Math.min(range, Math.max(Math.abs(value), Math.abs(extremeValue)))) {
          largest = against;
          from = extreme;
          to = point;
        }
      }
    }
    return largest == 0
        ? Optional.empty()
        : Optional.of(new Reversal(axis.name(), largest, describe(factor, trend, from, to)));
  }

  private String describe(int factor, int trend, double[] from, double[] to) {
    String name = surface.axes().get(factor).name();
    return "The results "
        + (trend > 0 ? "rise" : "fall")
        + " with "
        + name
        + ", but the surface "
        + (trend > 0 ? "falls" : "rises")
        + " from "
        + Numbers.rounded(surface.value(from), 4)
        + " at "
        + Names.point(surface.parameters(), from)
        + " to "
        + Numbers.rounded(surface.value(to), 4)
        + " at "
        + name
        + " = "
        + Numbers.rounded(to[factor], 6)
        + ".";
  }

  private static double[] pointOn(double[] others, int factor, double value) {
    double[] point = Arrays.copyOf(others, others.length + 1);
    System.arraycopy(others, factor, point, factor + 1, others.length - factor);
    point[factor] = value;
    return point;
  }
}
