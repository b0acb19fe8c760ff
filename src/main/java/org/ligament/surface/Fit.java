package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Warning;
import org.ligament.surface.form.Form;

/**
 * A surface together with the results that it was fitted to, and its diagnostics. Immutable.
 *
 * <pre>{@code
 * Path file = Path.of("collapse-pressure.csv");
 * var results = Observations.read(file, "pressure_ratio", "d_over_t", "ovality");
 * Surface surface = Fit.of(results, FitOptions.terms("quadratic")).surface();
 * double pressure = surface.value(20, 0.005);
 * }</pre>
 */
public final class Fit {
  private final Surface surface;
  private final Observations results;
  private final FitOptions options;
  private final FitOptions model;
  private final Diagnostics diagnostics;
  private final List<AnovaRow> anova;
  private final List<Integer> outliers;
  private final Optional<String> choice;

  private Fit(
      Surface surface,
      Observations results,
      FitOptions options,
      FitOptions model,
      Diagnostics diagnostics,
      List<AnovaRow> anova,
      List<Integer> outliers,
      Optional<String> choice) {
    this.surface = surface;
    this.results = results;
    this.options = options;
    this.model = model;
    this.diagnostics = diagnostics;
    this.anova = anova;
    this.outliers = outliers;
    this.choice = choice;
  }

  /**
   * Fits a surface, named after the response.
   *
   * @throws InputException if the options do not suit the results, or a term cannot be estimated
   */
  public static Fit of(Observations results, FitOptions options) {
    options.check(results.factors());
    Observations used = weighted(results);
    FitOptions fixed = BasePoint.fixedIn(options, used);
    Optional<AutoChoice> auto =
        fixed.isAuto() ? Optional.of(new AutoChoice(used, fixed)) : Optional.empty();
    FitOptions model = auto.map(AutoChoice::options).orElse(fixed);
    Solution solution =
        model.isMultiplicative()
            ? new MultiplicativeFitter(used, model).solve()
            : new PolynomialFitter(used, model).solve();
    if (!Arrays.stream(solution.form.natural().coefficients()).allMatch(Double::isFinite)) {
      throw new InputException("the coefficients overflow. Give the results in other units.");
    }
    Diagnostics diagnostics = new Diagnostics(used, solution, model);
    Form form =
        diagnostics.shift() == 0 ? solution.form : solution.form.shiftedBy(diagnostics.shift());
    Quality quality = diagnostics.quality(auto.map(Optimism::of).orElse(1.0));
    String name = used.response();
    Surface surface =
        new Surface(
            new Surface.Identity(name, 1, name, used.unit(name), used.source(), ""),
            used.axes(),
            form,
            new FitError(quality, solution.covarianceFactor, Optional.empty()),
            List.of());
    Fit fit =
        new Fit(
            surface,
            used,
            fixed,
            model,
            diagnostics,
            diagnostics.anova(),
            diagnostics.outliers(),
            auto.map(AutoChoice::explanation));
    return fit.with(surface.withWarnings(FitWarnings.of(fit)));
  }

  /** Refuses a model that these points could not estimate, before any result has been computed. */
  @Internal
  public static void checkDesign(List<String> factors, List<double[]> points, FitOptions options) {
    options.check(factors);
    double[] ones = new double[points.size()];
    Arrays.fill(ones, 1);
    Observations design =
        Observations.of("(response)", factors, points, ones).withLabels(row -> "run " + (row + 1));
    FitOptions fixed = BasePoint.fixedIn(options, design);
    if (fixed.isMultiplicative()) {
      new MultiplicativeFitter(design, fixed);
    } else {
      new PolynomialFitter(
          design, fixed.isAuto() ? new AutoChoice(design, fixed).options() : fixed);
    }
  }

  private static Observations weighted(Observations results) {
    int[] rows =
        IntStream.range(0, results.size()).filter(row -> results.weight(row) > 0).toArray();
    if (rows.length == 0) {
      throw new InputException("every result has weight zero, so there is nothing to fit.");
    }
    return rows.length == results.size() ? results : results.rows(rows);
  }

  /**
   * This fit, knowing the expression or column that weighted it. An expression carries over to
   * prediction intervals; of a column, the user is warned that it cannot.
   */
  @Internal
  public Fit weightedBy(String weights) {
    Optional<WeightRule> rule = WeightRule.behind(weights, results);
    if (rule.isPresent()) {
      FitError error = surface.error().orElseThrow();
      return with(surface.withError(new FitError(error.quality(), error.factor(), rule)));
    }
    List<Warning> warnings = new ArrayList<>(surface.warnings());
    FitWarnings.unequalWeights(results).ifPresent(warnings::add);
    return with(surface.withWarnings(warnings));
  }

  /** This fit with its surface renamed or numbered. */
  @Internal
  public Fit with(Surface renamed) {
    return new Fit(renamed, results, options, model, diagnostics, anova, outliers, choice);
  }

  public Surface surface() {
    return surface;
  }

  /** The results that were used: all but those of weight zero. Rows below count in these. */
  public Observations results() {
    return results;
  }

  /** The options as given, with the base point filled in. */
  public FitOptions options() {
    return options;
  }

  /** The same, with the terms and transforms that {@code auto} chose written out. */
  public FitOptions model() {
    return model;
  }

  /** What {@code auto} chose and why, in words. */
  public Optional<String> choice() {
    return choice;
  }

  public Quality quality() {
    return surface.quality().orElseThrow();
  }

  /** With rows for lack of fit and pure error only where there are true replicates. */
  public List<AnovaRow> anova() {
    return anova;
  }

  /** The rows whose studentised residual is too large for chance, at 5 % for the whole set. */
  public List<Integer> outliers() {
    return outliers;
  }

  /** The surface at a result's point. */
  public double predicted(int row) {
    return diagnostics.predicted(row);
  }

  /** What a fit to all other results predicts there; NaN if they cannot. */
  public double leaveOneOutPredicted(int row) {
    return diagnostics.leaveOneOutPredicted(row);
  }

  /** From 0 to 1: how far the fit follows this result. */
  public double leverage(int row) {
    return diagnostics.leverage(row);
  }

  /** The residual over its standard deviation, estimated without it; NaN for an exact fit. */
  public double studentisedResidual(int row) {
    return diagnostics.studentised(row);
  }

  /** The new points in the window that would most reduce the coefficients' joint error. */
  public List<double[]> suggestRuns(int count) {
    return suggestRuns(count, surface.axes());
  }

  /** As {@link #suggestRuns(int)} within another window, with an axis for each factor in order. */
  public List<double[]> suggestRuns(int count, List<Axis> window) {
    return NextRuns.suggest(this, count, window);
  }
}
