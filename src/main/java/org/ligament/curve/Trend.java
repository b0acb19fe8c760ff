package org.ligament.curve;

import java.util.Arrays;

/**
 * The least-squares cubic through a range of rows, by Forsythe's orthogonal polynomials, which give
 * the fit of a higher degree in the same pass. Weights taper to the range's ends, so that no part
 * of a wave leaks into the fit.
 */
final class Trend {
  private static final int DEGREE = 3;
  private static final int RIVAL_DEGREE = 7;
  private static final int TOP_DEGREE = 11;
  private static final double MOST_LACK_OF_FIT = 1.05;
  private static final double MOST_GAIN_RATIO = 3;

  /** The fewest rows that leave the rival fit some freedom. */
  static final int LEAST_ROWS = 12;

  private final int first;
  private final int last;
  private final double[] coefficients = new double[TOP_DEGREE + 1];
  private final double[] ratios = new double[TOP_DEGREE + 1];
  private final double[] gains = new double[TOP_DEGREE + 1];
  private final double[] scatters = new double[TOP_DEGREE + 1];

  Trend(double[] values, int first, int last) {
    this.first = first;
    this.last = last;
    int count = last - first + 1;
    double[] weight = new double[count];
    Arrays.setAll(weight, i -> Math.pow(Math.sin(Math.PI * (i + 1) / (count + 1)), 2));
    double[] residual = Arrays.copyOfRange(values, first, last + 1);
    double[] lower = new double[count];
    double[] basis = new double[count];
    Arrays.fill(basis, 1);
    double total = dot(weight, basis, basis);
    double lowerNorm = 1;
    for (int degree = 0; degree <= Math.min(TOP_DEGREE, count - 2); degree++) {
      double norm = dot(weight, basis, basis);
      coefficients[degree] = dot(weight, basis, residual) / norm;
      gains[degree] = coefficients[degree] * coefficients[degree] * norm;
      ratios[degree] = norm / lowerNorm;
      lowerNorm = norm;
      for (int i = 0; i < count; i++) {
        residual[i] -= coefficients[degree] * basis[i];
        double next = coded(first + i) * basis[i] - ratios[degree] * lower[i];
        lower[i] = basis[i];
        basis[i] = next;
      }
      double freedom = (count - degree - 1.0) / count;
      scatters[degree] = Math.sqrt(dot(weight, residual, residual) / (total * freedom));
    }
  }

  private static double dot(double[] weight, double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < weight.length; i++) {
      sum += weight[i] * one[i] * other[i];
    }
    return sum;
  }

  private double coded(double row) {
    return (2 * row - first - last) / (last - first);
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  /** The standard deviation of the rows about the cubic. */
  double scatter() {
    return scatters[DEGREE];
  }

  /** About 1 where only noise is left over; more where the cubic misses a shape. */
  double lackOfFit() {
    return scatter() == 0 ? 1 : scatter() / scatters[RIVAL_DEGREE];
  }

  /**
   * Whether only noise is left over. Fast ringing can hide a misfit in the scatter, so the next
   * degrees must also gain little more than those after them.
   */
  boolean fits() {
    double next = Arrays.stream(gains, DEGREE + 1, RIVAL_DEGREE + 1).sum();
    double later = Arrays.stream(gains, RIVAL_DEGREE + 1, TOP_DEGREE + 1).sum();
    return lackOfFit() <= MOST_LACK_OF_FIT && next <= MOST_GAIN_RATIO * later;
  }

  double at(double row) {
    double sum = 0;
    double lower = 0;
    double basis = 1;
    for (int degree = 0; degree <= DEGREE; degree++) {
      sum += coefficients[degree] * basis;
      double next = coded(row) * basis - ratios[degree] * lower;
      lower = basis;
      basis = next;
    }
    return sum;
  }

  /** The highest point in the range, to a tenth of a row. */
  double highest() {
    double best = first;
    for (int tenth = 10 * first; tenth <= 10 * last; tenth++) {
      best = at(tenth / 10.0) > at(best) ? tenth / 10.0 : best;
    }
    return best;
  }
}
