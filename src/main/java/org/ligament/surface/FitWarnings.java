package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.common.Words;

/** The reasons to doubt a fit. Messages leave out the surface's name, which may still change. */
final class FitWarnings {
  private static final double LEAST_Q2 = 0.8;
  private static final double LARGEST_RELATIVE_ERROR = 0.25;
  private static final double LARGEST_CONDITION = 1e3;
  private static final double LACK_OF_FIT_LEVEL = 0.05;
  private static final double LEAST_WEIGHT = 0.8;
  private static final int MOST_NAMED = 5;

  private FitWarnings() {}

  static List<Warning> of(Fit fit) {
    List<Warning> warnings = new ArrayList<>(fit.results().warnings());
    unchecked(fit).or(() -> poor(fit)).ifPresent(warnings::add);
    repeated(fit).ifPresent(warnings::add);
    illConditioned(fit.quality()).ifPresent(warnings::add);
    lackOfFit(fit).ifPresent(warnings::add);
    outliers(fit).ifPresent(warnings::add);
    if (Arrays.stream(fit.results().values()).allMatch(value -> value > 0)) {
      Lowest.negativeIn(fit.surface(), "although every result is positive")
          .ifPresent(warnings::add);
    }
    Trends.reversedBy(fit.surface(), fit.results()).ifPresent(warnings::add);
    return warnings;
  }

  static Optional<Warning> unequalWeights(Observations results) {
    double least = Arrays.stream(results.relativeWeights()).min().orElseThrow();
    return least >= LEAST_WEIGHT
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "average-weight-intervals",
                "Prediction intervals, and the fit error carried into pf, hold for a result of average weight. Where the weight is least, results scatter "
                    + Numbers.rounded(1 / Math.sqrt(least), 2)
                    + " times as much. Give the weights as an expression, and the intervals follow them."));
  }

  private static Optional<Warning> unchecked(Fit fit) {
    if (fit.quality().degreesOfFreedom() == 0) {
      return Optional.of(
          new Warning(
              "no-error-estimate",
              "There are as many coefficients as results, so the surface passes through them all"
                  + " and its error is unknown. Add runs to check it."));
    }
    List<String> alone =
        IntStream.range(0, fit.results().size())
            .filter(row -> Double.isNaN(fit.leaveOneOutPredicted(row)))
            .mapToObj(fit.results()::label)
            .toList();
    return alone.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "full-leverage",
                "There is no leave-one-out error, because the other results cannot check these: "
                    + Words.some(alone, MOST_NAMED, ", ")
                    + ". Add runs near them, or fit fewer terms."));
  }

  /** A result that is left out is still met through its copy, which flatters every error. */
  private static Optional<Warning> repeated(Fit fit) {
    int count = fit.results().size();
    List<double[]> columns = fit.results().factorColumns();
    columns.add(fit.results().values());
    int[] firstRows = PointKey.firstRows(columns, count);
    int copies = 0;
    for (int row = 0; row < count; row++) {
      copies += firstRows[row] == row ? 0 : 1;
    }
    return 2 * copies <= fit.quality().degreesOfFreedom()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "repeated-results",
                "Of the "
                    + count
                    + " results, "
                    + copies
                    + " repeat an earlier point and its value exactly. Unless they are independent"
                    + " tests, every error is understated: remove the repeats, or add other points."));
  }

  private static Optional<Warning> poor(Fit fit) {
    double q2 = fit.quality().q2();
    double error = fit.quality().optimism() * fit.quality().relativeLeaveOneOutError();
    if (!(q2 < LEAST_Q2) && !(error > LARGEST_RELATIVE_ERROR)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "poor-fit",
            "The surface predicts left-out results poorly: Q² is "
                + Numbers.fixed(q2, 3)
                + (Double.isFinite(error)
                    ? " and the relative error " + Numbers.percent(error)
                    : "")
                + (fit.choice().isPresent()
                    ? ". Add runs, or narrow the window."
                    : ". Try terms = auto, or a narrower window.")));
  }

  private static Optional<Warning> illConditioned(Quality quality) {
    return Optional.of(quality.conditionNumber())
        .filter(condition -> condition > LARGEST_CONDITION)
        .map(
            condition ->
                new Warning(
                    "ill-conditioned",
                    "Some terms are nearly aliased (condition number "
                        + Numbers.rounded(condition, 2)
                        + "), so single coefficients mean little and the surface may be far off"
                        + " away from the results. Fit fewer terms, or vary the factors independently."));
  }

  private static Optional<Warning> lackOfFit(Fit fit) {
    return fit.anova().stream()
        .filter(row -> row.source().equals("lack of fit") && row.pValue() < LACK_OF_FIT_LEVEL)
        .findFirst()
        .map(
            row ->
                new Warning(
                    "lack-of-fit",
                    "The residuals are larger than the scatter of the replicates explains (F = "
                        + Numbers.rounded(row.fRatio(), 3)
                        + ", p = "
                        + Numbers.rounded(row.pValue(), 2)
                        + "). Try more terms or a transform."));
  }

  private static Optional<Warning> outliers(Fit fit) {
    if (fit.outliers().isEmpty()) {
      return Optional.empty();
    }
    List<String> named =
        fit.outliers().stream()
            .map(
                row ->
                    fit.results().label(row)
                        + " is "
                        + Numbers.rounded(fit.results().value(row), 4)
                        + " where the others predict "
                        + Numbers.rounded(fit.leaveOneOutPredicted(row), 4))
            .toList();
    return Optional.of(
        new Warning(
            "outliers",
            "Some results stand out from the rest: "
                + Words.some(named, MOST_NAMED, "; ")
                + ". They were kept. Check them; if they are right, the model lacks a term."));
  }
}
