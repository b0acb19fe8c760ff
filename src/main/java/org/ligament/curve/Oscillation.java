package org.ligament.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Noise on one column near one row, and the trend beneath it. Rows stand for time, since dynamic
 * solvers write at even intervals and their strain may be too noisy to measure along.
 */
final class Oscillation {
  /** A clean curve turns at most three times: at both ends of a yield drop, and at its peak. */
  private static final int LEAST_TURNS = 5;

  private static final int TURNS_SAMPLED = 24;
  private static final int DEGREE = 3;
  private static final double WIDENING = 1.25;

  /** How far a fit's scatter may rise above the least so far before the window is too wide. */
  private static final double LACK_OF_FIT = 1.15;

  private final double[] values;
  private final int period;

  private Oscillation(double[] values, int period) {
    this.values = values;
    this.period = period;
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
    int[] periods =
        IntStream.range(2, nearby.length).map(i -> nearby[i] - nearby[i - 2]).sorted().toArray();
    int period = periods[periods.length / 2];
    long close = IntStream.of(nearby).filter(turn -> Math.abs(turn - row) <= 5L * period).count();
    return close < LEAST_TURNS - 1
        ? Optional.empty()
        : Optional.of(new Oscillation(values, period));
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

  /**
   * Another column, or this one, averaged twice over about a period. Unlike a polynomial filter,
   * this cannot overshoot at a knee and so invent a peak. Near the ends, where a window would be
   * one-sided, it holds the last full average.
   */
  double[] averaged(double[] column) {
    int reach = Math.min(Math.max(2, period / 2), (column.length - 1) / 4);
    return movingAverage(movingAverage(column, reach), reach);
  }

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

  /** The cubic through the widest window about a row that it still fits to within the noise. */
  Trend trend(int row) {
    int reach = Math.max(6, 3 * period / 2);
    Trend best = fit(row, reach);
    double least = best.scatter();
    while (reach < Math.max(row, values.length - row)) {
      reach = (int) Math.ceil(reach * WIDENING);
      Trend wider = fit(row, reach);
      // A short window's scatter is itself uncertain, by about 1 / sqrt(rows).
      double allowed = LACK_OF_FIT + 1 / Math.sqrt(best.last() - best.first());
      if (wider.scatter() > allowed * least) {
        break;
      }
      least = Math.min(wider.scatter(), least * allowed / LACK_OF_FIT);
      best = wider;
    }
    return best;
  }

  /** Least squares with weights that taper to the window's edges, so that no part-wave leaks in. */
  private Trend fit(int centre, int reach) {
    int first = Math.max(0, centre - reach);
    int last = Math.min(values.length - 1, centre + reach);
    int count = last - first + 1;
    double[][] basis = new double[count][DEGREE + 1];
    double[] weighted = new double[count];
    for (int i = 0; i < count; i++) {
      double taper = Math.sin(Math.PI * (i + 1) / (count + 1));
      double x = (first + i - centre) / (double) reach;
      for (int power = 0; power <= DEGREE; power++) {
        basis[i][power] = taper * Math.pow(x, power);
      }
      weighted[i] = taper * values[first + i];
    }
    PolynomialFunction cubic =
        new PolynomialFunction(
            new QRDecomposition(new Array2DRowRealMatrix(basis, false))
                .getSolver()
                .solve(new ArrayRealVector(weighted, false))
                .toArray());
    double squares = 0;
    for (int row = first; row <= last; row++) {
      squares += Math.pow(values[row] - cubic.value((row - centre) / (double) reach), 2);
    }
    return new Trend(cubic, centre, reach, first, last, Math.sqrt(squares / (count - DEGREE - 1)));
  }

  /** A cubic in (row − centre) / reach, and the scatter about it between two rows. */
  record Trend(
      PolynomialFunction cubic, int centre, int reach, int first, int last, double scatter) {
    double at(double row) {
      return cubic.value((row - centre) / reach);
    }

    /** The highest point in the window, to a hundredth of a row. */
    double highest() {
      int row = first;
      for (int other = first; other <= last; other++) {
        row = at(other) > at(row) ? other : row;
      }
      double best = row;
      for (int step = -100; step <= 100; step++) {
        double place = Math.max(first, Math.min(last, row + step / 100.0));
        best = at(place) > at(best) ? place : best;
      }
      return best;
    }
  }
}
