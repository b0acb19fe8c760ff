package org.ligament.reliability.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The running integral of f(u) · φ(u), by five-point Lobatto rules on cells that are halved until
 * they agree. The rule includes a cell's ends, so a step in f cannot hide between two cells.
 */
final class NormalIntegral {
  private static final double REACH = 16;
  private static final double WIDEST_CELL = 0.25;
  private static final double NARROWEST_CELL = 1e-11;
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_CELLS = 20_000;
  private static final double INNER_NODE = Math.sqrt(3.0 / 7);

  private final DoubleUnaryOperator function;
  private double[] edges = {-REACH};
  private double[] sums = {0};
  private int cells;

  NormalIntegral(DoubleUnaryOperator function) {
    this.function = function;
    for (double from = -REACH; from < REACH; from += WIDEST_CELL) {
      double whole = rule(from, from + WIDEST_CELL);
      // The second term stops rounding noise in a negligible tail from being chased.
      double allowed = TOLERANCE * Math.abs(whole) + 1e-28 * Math.abs(sums[cells]) + 1e-300;
      divide(from, from + WIDEST_CELL, whole, allowed);
    }
  }

  double total() {
    return sums[cells];
  }

  /** The integral from −∞ to u. */
  double upTo(double u) {
    if (Double.isNaN(u)) {
      return u;
    }
    if (Math.abs(u) >= REACH) {
      return u < 0 ? 0 : total();
    }
    int cell = lastBelow(edges, u);
    return sums[cell] + rule(edges[cell], u);
  }

  /** The u at which the integral of a function that is nowhere negative reaches {@code target}. */
  double reach(double target) {
    int cell = lastBelow(sums, Math.max(target, Double.MIN_VALUE));
    double from = edges[cell];
    double rest = target - sums[cell];
    if (rest >= rule(from, edges[cell + 1])) {
      return edges[cell + 1];
    }
    return new BrentSolver(1e-15, 1e-14, 0)
        .solve(500, u -> rule(from, u) - rest, from, edges[cell + 1]);
  }

  private int lastBelow(double[] ascending, double value) {
    int low = 0;
    int high = cells;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void divide(double from, double to, double whole, double allowed) {
    double middle = (from + to) / 2;
    double left = rule(from, middle);
    double right = rule(middle, to);
    boolean agree = !(Math.abs(left + right - whole) > allowed);
    if (agree || to - from < NARROWEST_CELL || cells > MOST_CELLS) {
      append(middle, left);
      append(to, right);
    } else {
      divide(from, middle, left, allowed);
      divide(middle, to, right, allowed);
    }
  }

  private void append(double edge, double area) {
    if (++cells == edges.length) {
      edges = Arrays.copyOf(edges, 2 * cells);
      sums = Arrays.copyOf(sums, 2 * cells);
    }
    edges[cells] = edge;
    sums[cells] = sums[cells - 1] + area;
  }

  private double rule(double from, double to) {
    double half = (to - from) / 2;
    double middle = from + half;
    double inner = integrand(middle - half * INNER_NODE) + integrand(middle + half * INNER_NODE);
    return half
        * (9 * (integrand(from) + integrand(to)) + 49 * inner + 64 * integrand(middle))
        / 90;
  }

  private double integrand(double u) {
    return function.applyAsDouble(u) * StandardNormal.density(u);
  }
}
