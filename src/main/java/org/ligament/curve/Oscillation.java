package org.ligament.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Noise on one column near one row, and the trend beneath it. Rows stand for time, since dynamic
 * solvers write at even intervals and their strain may be too noisy to measure along.
 */
final class Oscillation {
  /** A clean curve turns at most three times: at both ends of a yield drop, and at its peak. */
  private static final int LEAST_TURNS = 5;

  private static final int TURNS_SAMPLED = 24;
  private static final double NARROWING = 0.8;

  /** A step this many times the noise's usual one is an event, which no trend may cross. */
  private static final double JUMP = 10;

  private final double[] values;
  private final int first;
  private final int last;
  private final Trend trend;

  private Oscillation(double[] values, int row, double usualStep) {
    this.values = values;
    int from = row;
    while (from > 0 && Math.abs(values[from] - values[from - 1]) <= JUMP * usualStep) {
      from--;
    }
    int to = row;
    while (to + 1 < values.length && Math.abs(values[to + 1] - values[to]) <= JUMP * usualStep) {
      to++;
    }
    // A lone spike is noise as well, and has no neighbours of its own to make a trend.
    first = to - from < LEAST_TURNS ? 0 : from;
    last = to - from < LEAST_TURNS ? values.length - 1 : to;
    trend = trendAbout(row);
  }

  /** Empty where the column is clean about the row, whatever it does elsewhere. */
  static Optional<Oscillation> near(double[] values, int row) {
    int[] turns = turns(values);
    if (turns.length < LEAST_TURNS) {
      return Optional.empty();
    }
    int found = Arrays.binarySearch(turns, row);
    int next = found >= 0 ? found : -found - 1;
    int first = Math.max(0, Math.min(next - TURNS_SAMPLED / 2, turns.length - TURNS_SAMPLED));
    int[] nearby = Arrays.copyOfRange(turns, first, Math.min(turns.length, first + TURNS_SAMPLED));
    double period =
        median(IntStream.range(2, nearby.length).mapToDouble(i -> nearby[i] - nearby[i - 2]));
    int[] close = IntStream.of(nearby).filter(turn -> Math.abs(turn - row) <= 8 * period).toArray();
    if (close.length < LEAST_TURNS - 1) {
      return Optional.empty();
    }
    double usualStep =
        median(
            IntStream.range(close[0], close[close.length - 1])
                .mapToDouble(i -> Math.abs(values[i + 1] - values[i]))
                .filter(step -> step > 0));
    return Optional.of(new Oscillation(values, row, usualStep));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static int[] turns(double[] values) {
    IntStream.Builder turns = IntStream.builder();
    double direction = 0;
    for (int row = 1; row < values.length; row++) {
      double step = Math.signum(values[row] - values[row - 1]);
      if (step * direction < 0) {
        turns.add(row - 1);
      }
      direction = step == 0 ? direction : step;
    }
    return turns.build().toArray();
  }

  /** The trend about the row at which the noise was found. */
  Trend trend() {
    return trend;
  }

  /**
   * The cubic through the widest window about a row that leaves only noise. The search starts wide,
   * since a window within one slow wave would take that wave for the trend.
   */
  Trend trendAbout(int row) {
    double reach = Math.max(row - first, last - row);
    Trend best = new Trend(values, first, last);
    while (!best.fits()) {
      reach *= NARROWING;
      int from = Math.max(first, row - (int) reach);
      int to = Math.min(last, row + (int) reach);
      if (to - from < Trend.LEAST_ROWS) {
        break;
      }
      Trend narrower = new Trend(values, from, to);
      best = narrower.fits() || narrower.lackOfFit() < best.lackOfFit() ? narrower : best;
    }
    return best;
  }

  /**
   * This column or another, averaged twice between the jumps on either side. Unlike a polynomial,
   * an average cannot overshoot at a knee and so invent a peak.
   */
  double[] averaged(double[] column) {
    int reach = Math.max(1, (trend.last() - trend.first()) / 12);
    double[] between = Arrays.copyOfRange(column, first, last + 1);
    double[] averaged = column.clone();
    System.arraycopy(
        movingAverage(movingAverage(between, reach), reach), 0, averaged, first, between.length);
    return averaged;
  }

  /** Near the ends, where a window would be one-sided, it holds the last full average. */
  private static double[] movingAverage(double[] values, int reach) {
    double[] sums = new double[values.length + 1];
    for (int row = 0; row < values.length; row++) {
      sums[row + 1] = sums[row] + values[row];
    }
    double[] means = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      int centre = Math.max(reach, Math.min(row, values.length - 1 - reach));
      means[row] = (sums[centre + reach + 1] - sums[centre - reach]) / (2 * reach + 1);
    }
    return means;
  }
}
