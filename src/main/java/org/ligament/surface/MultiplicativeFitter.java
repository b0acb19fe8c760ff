package org.ligament.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.surface.form.Multiplicative;
import org.ligament.surface.form.Terms;
import org.ligament.surface.regression.LeastSquares;

/**
 * Fits the multiplicative model by least squares on the logarithm of the response, with
 * Gauss-Newton steps. Where every result lies on knots the problem is linear and one step solves
 * it; a design of one factor at a time is then met exactly, as in Igland's tables.
 */
final class MultiplicativeFitter {
  static final int MOST_LEVELS = 12;

  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 30;
  private static final double SETTLED = 1e-13;

  private final Observations results;
  private final FitOptions options;
  private final double[] targets;
  private final Multiplicative start;

  /** Chooses the knots, and refuses those that these points cannot estimate. */
  MultiplicativeFitter(Observations results, FitOptions options) {
    this.results = results;
    this.options = options;
    results.requirePositive(results.values(), results.response(), "the multiplicative model");
    targets = results.target(true);
    double[] base = BasePoint.of(options);
    Multiplicative flat = withKnots(base, MOST_LEVELS);
    int count = flat.coefficients().length;
    boolean allowed = count > 1 && count <= Math.min(results.size(), Terms.MOST_TERMS);
    // A few scattered results among gridded ones bring more levels than they can estimate.
    boolean estimable = allowed && aliases(flat).isEmpty();
    flat = estimable ? flat : withKnots(base, 3);
    if (flat.coefficients().length > Terms.MOST_TERMS || flat.coefficients().length == 1) {
      throw new InputException(
          "the multiplicative model needs from 1 to "
              + Terms.MOST_TERMS
              + " levels besides the base point.");
    }
    if (!estimable) {
      Aliasing.refuse(aliases(flat), flat, new FreeColumns(flat, options), results);
    }
    start =
        flat.shiftedBy(
            options.isThroughBase()
                ? BasePoint.target(results, base, targets)
                : Arrays.stream(targets).average().orElseThrow());
  }

  private List<LeastSquares.Alias> aliases(Multiplicative flat) {
    FreeColumns free = new FreeColumns(flat, options);
    double[] sizes = new double[free.size()];
    Arrays.fill(sizes, 1);
    return new LeastSquares(free.matrix(results), targets).aliases(sizes);
  }

  /** A knot at each level, or for a scattered factor at its limits; and one at the base. */
  private Multiplicative withKnots(double[] base, int mostLevels) {
    double[][] knots = new double[base.length][];
    for (int k = 0; k < base.length; k++) {
      double[] levels = Arrays.stream(results.factorValues(k)).distinct().sorted().toArray();
      DoubleStream chosen =
          levels.length <= mostLevels
              ? Arrays.stream(levels)
              : DoubleStream.of(levels[0], levels[levels.length - 1]);
      knots[k] =
          DoubleStream.concat(chosen, DoubleStream.of(base[k]))
              .map(x -> x + 0.0)
              .distinct()
              .sorted()
              .toArray();
    }
    return Multiplicative.of(results.factors(), knots, base);
  }

  Solution solve() {
    Multiplicative fitted = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] residuals = residuals(fitted);
      FreeColumns free = new FreeColumns(fitted, options);
      LeastSquares squares = new LeastSquares(free.matrix(results), residuals);
      Multiplicative next =
          descend(fitted, free.spread(squares.solution()), sumOfSquares(residuals));
      if (change(fitted, next) <= SETTLED) {
        return new Solution(
            next, residuals(next), squares, squares.conditionNumber(), free.atBase());
      }
      fitted = next;
    }
    throw new AnalysisException(
        "the multiplicative fit of " + results.response() + " did not converge. Try terms = auto.");
  }

  /** Steps in the coefficients' logarithms, which keeps them positive, as far as that helps. */
  private Multiplicative descend(Multiplicative from, double[] steps, double sumOfSquares) {
    double[] old = from.coefficients();
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double length = Math.scalb(1.0, -halvings);
      double[] moved = new double[old.length];
      Arrays.setAll(moved, k -> old[k] * Math.exp(length * steps[k] / old[k]));
      Multiplicative trial = from.withCoefficients(moved);
      if (sumOfSquares(residuals(trial)) < sumOfSquares) {
        return trial;
      }
    }
    return from;
  }

  private static double change(Multiplicative from, Multiplicative to) {
    double[] old = from.coefficients();
    double[] now = to.coefficients();
    double largest = 0;
    for (int k = 0; k < old.length; k++) {
      largest = Math.max(largest, Math.abs(now[k] / old[k] - 1));
    }
    return largest;
  }

  private double[] residuals(Multiplicative fitted) {
    double[] residuals = new double[targets.length];
    Arrays.setAll(
        residuals, row -> Math.log(results.value(row) / fitted.value(results.point(row))));
    return residuals;
  }

  private double sumOfSquares(double[] residuals) {
    double sum = 0;
    for (int row = 0; row < residuals.length; row++) {
      sum += results.weight(row) * residuals[row] * residuals[row];
    }
    return sum;
  }
}
