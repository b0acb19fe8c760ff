package org.ligament.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ligament.common.InputException;
import org.ligament.surface.form.Coding;
import org.ligament.surface.form.Polynomial;
import org.ligament.surface.form.Term;
import org.ligament.surface.form.Terms;
import org.ligament.surface.regression.LeastSquares;

/**
 * Fits a polynomial by QR, then refines the coefficients with residuals in extended precision (the
 * corrected semi-normal equations).
 */
final class PolynomialFitter {
  private static final int MOST_REFINEMENTS = 6;
  private static final double REFINED = 1e-26;
  private static final double SMALLEST = 1e-100;

  /** A larger model matrix is refined only if QR alone could leave fewer than about 12 digits. */
  private static final int ALWAYS_REFINED = 200_000;

  private static final double WELL_CONDITIONED = 100;

  private final Observations results;
  private final FitOptions options;
  private final Polynomial blank;
  private final FreeColumns free;
  private final double[] termSizes;
  private final double[] targets;
  private final double baseTarget;
  private final LeastSquares squares;

  /** Factorises the model matrix, and refuses terms that these points cannot estimate. */
  PolynomialFitter(Observations results, FitOptions options) {
    this.results = results;
    this.options = options;
    List<Term> terms = Terms.parse(options.termList(), results.factors());
    boolean needsConstant = options.isThroughBase() || options.conservativeShare() > 0;
    if (needsConstant && (!terms.contains(Term.CONSTANT) || terms.size() == 1)) {
      throw new InputException(
          "a conservative fit, or one through a base point, needs the term 1 and one more.");
    }
    boolean log = options.logResponse().orElse(false);
    if (log) {
      results.requirePositive(results.values(), results.response(), "a log transform");
    }
    double largest = Arrays.stream(results.values()).map(Math::abs).max().orElseThrow();
    if (!log && largest > 0 && largest < SMALLEST) {
      throw new InputException(
          results.response()
              + " is so small that its squares vanish. Give it in other units, or fit its log.");
    }
    List<Axis> axes = results.axes();
    List<Coding> codings =
        IntStream.range(0, axes.size()).mapToObj(k -> coding(axes.get(k), k, terms)).toList();
    double[] reach = new double[axes.size()];
    Arrays.setAll(
        reach,
        k ->
            Math.max(
                Math.abs(codings.get(k).coded(axes.get(k).low())),
                Math.abs(codings.get(k).coded(axes.get(k).high()))));
    blank = Polynomial.of(results.factors(), codings, terms, log);
    free = new FreeColumns(blank, options);
    termSizes = terms.stream().mapToDouble(term -> term.value(reach)).toArray();
    targets = results.target(log);
    baseTarget =
        options.isThroughBase() ? BasePoint.target(results, BasePoint.of(options), targets) : 0;
    squares = new LeastSquares(free.matrix(results), fromBase());
    Aliasing.refuse(squares.aliases(free.select(termSizes)), blank, free, results);
  }

  private Coding coding(Axis axis, int factor, List<Term> terms) {
    boolean log = options.takesLogOf(axis.name());
    if (log) {
      results.requirePositive(results.factorValues(factor), axis.name(), "a log factor");
    }
    if (options.isCodedByBase()) {
      double base = BasePoint.of(options)[factor];
      if (log ? base <= 0 : base == 0) {
        throw new InputException(
            "coding by base point divides by the base, so the base of "
                + axis.name()
                + (log ? " must be above zero" : " cannot be zero")
                + ". Set another, or code by range.");
      }
      return Coding.byBase(log, base);
    }
    // Centring x would turn "x without a constant" into another model than the one asked for.
    return Terms.allowShift(terms, factor)
        ? Coding.byRange(log, axis.low(), axis.high())
        : Coding.bySize(log, axis.low(), axis.high());
  }

  Solution solve() {
    double condition = squares.conditionNumber();
    double[] step = squares.solution();
    Polynomial fitted = anchored(blank.plus(free.spread(step)));
    double[] residuals = fromBase();
    boolean refines =
        (long) results.size() * step.length <= ALWAYS_REFINED || condition > WELL_CONDITIONED;
    for (int pass = 0; refines && pass < MOST_REFINEMENTS; pass++) {
      step = squares.correction(gradient(fitted, residuals));
      fitted = anchored(fitted.plus(free.spread(step)));
      // Each pass shrinks the error by about the condition number times the unit roundoff.
      if (condition * Math.ulp(1.0) * effect(free.spread(step))
          <= REFINED * effect(fitted.coefficients())) {
        break;
      }
    }
    return new Solution(
        fitted.withoutNoise(termSizes),
        squares.residuals(residuals, step),
        squares,
        condition,
        free.atBase());
  }

  private double[] fromBase() {
    double[] differences = targets.clone();
    for (int row = 0; row < differences.length; row++) {
      differences[row] -= baseTarget;
    }
    return differences;
  }

  /** Moves the constant, where it is tied, until the base point is met in extended precision. */
  private Polynomial anchored(Polynomial fitted) {
    if (!options.isThroughBase()) {
      return fitted;
    }
    DD miss =
        DD.of(baseTarget)
            .subtract(fitted.extended(BasePoint.of(options), new DD[termSizes.length]));
    return fitted.shiftedBy(miss.hi()).shiftedBy(miss.lo());
  }

  /** XᵀW r for the free columns, leaving r in {@code residuals}. */
  private double[] gradient(Polynomial fitted, double[] residuals) {
    double[] weights = results.relativeWeights();
    DD[] row = new DD[termSizes.length];
    DD[] sums = new DD[termSizes.length];
    Arrays.fill(sums, DD.ZERO);
    DD total = DD.ZERO;
    for (int i = 0; i < residuals.length; i++) {
      DD residual = fitted.extended(results.point(i), row).negate().add(targets[i]);
      residuals[i] = residual.hi();
      DD weighted = residual.multiply(weights[i]);
      total = total.add(weighted);
      for (int k = 0; k < sums.length; k++) {
        sums[k] = sums[k].add(row[k].multiply(weighted));
      }
    }
    for (int k = 0; k < free.atBase().length; k++) {
      sums[k] = sums[k].subtract(total.multiply(free.atBase()[k]));
    }
    return free.select(Arrays.stream(sums).mapToDouble(DD::hi).toArray());
  }

  private double effect(double[] coefficients) {
    return IntStream.range(0, termSizes.length)
        .mapToDouble(k -> Math.abs(coefficients[k]) * termSizes[k])
        .sum();
  }
}
