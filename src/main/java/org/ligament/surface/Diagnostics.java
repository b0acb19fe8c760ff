package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ligament.surface.Quality.Figure;
import org.ligament.surface.regression.GrowingFit;

/** Everything that the residuals and leverages of a solution say about it. */
final class Diagnostics {
  /** The chance that a sound set of results has any outlier, shared among them (Bonferroni). */
  private static final double OUTLIER_LEVEL = 0.05;

  /** Differences this small beside the values are rounding, and no evidence of anything. */
  private static final double ROUNDING = 1e-11;

  private final Observations results;
  private final Solution solution;
  private final double[] weights;
  private final double[] targets;
  private final int freedom;
  private final double residualSquares;
  private final double totalSquares;
  private final double roundingSquares;
  private final double shift;

  Diagnostics(Observations results, Solution solution, FitOptions options) {
    this.results = results;
    this.solution = solution;
    weights = results.relativeWeights();
    targets = results.target(solution.form.fittedOnLog());
    freedom = results.size() - solution.covarianceFactor.length;
    double mean = solution.hasConstant ? sum(row -> targets[row]) / results.size() : 0;
    residualSquares = squares(row -> solution.residuals[row]);
    totalSquares = squares(row -> targets[row] - mean);
    roundingSquares = squares(row -> ROUNDING * (solution.form.fittedOnLog() ? 1 : targets[row]));
    shift = options.conservativeShare() > 0 ? conservativeShift(options) : 0;
  }

  /** The move that puts the chosen share of the results on the safe side; never the other way. */
  private double conservativeShift(FitOptions options) {
    double sign = options.staysAbove() ? 1 : -1;
    double[] unsafe = Arrays.stream(solution.residuals).map(r -> sign * r).sorted().toArray();
    int covered = (int) Math.ceil(options.conservativeShare() * unsafe.length * (1 - ROUNDING));
    double margin = Math.sqrt(roundingSquares / unsafe.length);
    return sign * Math.max(0, unsafe[covered - 1] + margin);
  }

  double shift() {
    return shift;
  }

  /** The surface at a result's point, conservative shift included. */
  double predicted(int row) {
    return moved(row, shift - solution.residuals[row]);
  }

  double leaveOneOutPredicted(int row) {
    return moved(row, -leaveOneOutResidual(row));
  }

  double leverage(int row) {
    return solution.leverages[row];
  }

  /** The residual over its standard deviation, estimated without this result. */
  double studentised(int row) {
    double own = weights[row] * solution.residuals[row] * leaveOneOutResidual(row);
    if (freedom < 2 || residualSquares <= roundingSquares) {
      return Double.NaN;
    }
    double others =
        Math.max(residualSquares - own, Math.max(roundingSquares, ROUNDING * residualSquares));
    return Math.copySign(Math.sqrt(own * (freedom - 1) / others), solution.residuals[row]);
  }

  List<Integer> outliers() {
    if (freedom < 2) {
      return List.of();
    }
    double limit =
        TDistribution.of(freedom - 1)
            .inverseSurvivalProbability(OUTLIER_LEVEL / 2 / results.size());
    return IntStream.range(0, targets.length)
        .filter(row -> Math.abs(studentised(row)) > limit)
        .boxed()
        .toList();
  }

  Quality quality(double optimism) {
    int count = results.size();
    double varied = totalSquares > roundingSquares ? totalSquares : Double.NaN;
    double variance = freedom > 0 ? residualSquares / freedom : Double.NaN;
    double[] predictions = column(this::predicted);
    double[] errors = column(row -> leaveOneOutPredicted(row) - results.value(row));
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    figures.put(Figure.POINTS, (double) count);
    figures.put(Figure.DEGREES_OF_FREEDOM, (double) freedom);
    figures.put(Figure.R2, 1 - residualSquares / varied);
    figures.put(Figure.ADJUSTED_R2, 1 - variance / (varied / totalFreedom()));
    figures.put(Figure.Q2, 1 - squares(this::leaveOneOutResidual) / varied);
    figures.put(Figure.RESIDUAL_SD, Math.sqrt(variance));
    figures.put(Figure.LOO_ERROR, rootMeanSquare(errors));
    figures.put(
        Figure.LARGEST_ERROR,
        Arrays.stream(column(row -> Math.abs(predictions[row] - results.value(row))))
            .max()
            .orElseThrow());
    figures.put(Figure.CONDITION_NUMBER, solution.conditionNumber);
    if (haveOneSign(results.values())) {
      figures.put(
          Figure.RELATIVE_LOO_ERROR,
          rootMeanSquare(column(row -> errors[row] / results.value(row))));
      if (freedom > 0 && haveOneSign(predictions)) {
        putRatios(figures, predictions, optimism);
      }
    }
    if (shift != 0) {
      figures.put(Figure.CONSERVATIVE_SHIFT, shift);
    }
    if (optimism != 1) {
      figures.put(Figure.OPTIMISM, optimism);
    }
    return new Quality(figures).completed();
  }

  private void putRatios(Map<Figure, Double> figures, double[] predictions, double optimism) {
    ModelUncertainty fitted = ModelUncertainty.of(results.values(), predictions);
    figures.put(Figure.BIAS, fitted.bias());
    figures.put(Figure.COV, fitted.cov());
    double[] leftOut = column(row -> moved(row, shift - leaveOneOutResidual(row)));
    if (haveOneSign(leftOut)) {
      ModelUncertainty fresh = ModelUncertainty.of(results.values(), leftOut);
      figures.put(Figure.PREDICTIVE_BIAS, fresh.bias());
      figures.put(Figure.PREDICTIVE_COV, optimism * fresh.cov());
    }
  }

  /** Without weights, so that the headline error speaks for every result. */
  private static double rootMeanSquare(double[] errors) {
    double squares = 0;
    for (double error : errors) {
      squares += error * error;
    }
    return Math.sqrt(squares / errors.length);
  }

  static boolean haveOneSign(double[] values) {
    for (double value : values) {
      if (value == 0 || value > 0 != values[0] > 0) {
        return false;
      }
    }
    return true;
  }

  List<AnovaRow> anova() {
    AnovaRow residual = AnovaRow.of("residual", freedom, residualSquares);
    AnovaRow model = AnovaRow.of("model", totalFreedom() - freedom, totalSquares - residualSquares);
    List<AnovaRow> table = new ArrayList<>(List.of(model.testedAgainst(residual), residual));
    AnovaRow pure = pureError();
    int lacking = freedom - pure.degreesOfFreedom();
    // A solver that gives the same answer twice has made no true replicate.
    if (pure.sumOfSquares() > roundingSquares && lacking > 0) {
      double squares = Math.max(0, residualSquares - pure.sumOfSquares());
      table.add(AnovaRow.of("lack of fit", lacking, squares).testedAgainst(pure));
      table.add(pure);
    }
    table.add(AnovaRow.of("total", totalFreedom(), totalSquares));
    return List.copyOf(table);
  }

  /** The scatter of results about the mean at their own point, by Welford's update. */
  private AnovaRow pureError() {
    int[] firstRows = PointKey.firstRows(results.factorColumns(), results.size());
    double[] means = targets.clone();
    double[] totals = weights.clone();
    double squares = 0;
    int repeated = 0;
    for (int row = 0; row < targets.length; row++) {
      int first = firstRows[row];
      if (first != row) {
        double difference = targets[row] - means[first];
        totals[first] += weights[row];
        means[first] += weights[row] / totals[first] * difference;
        squares += weights[row] * difference * (targets[row] - means[first]);
        repeated++;
      }
    }
    return AnovaRow.of("pure error", repeated, squares);
  }

  private int totalFreedom() {
    return results.size() - (solution.hasConstant ? 1 : 0);
  }

  private double leaveOneOutResidual(int row) {
    return GrowingFit.leaveOneOut(solution.residuals[row], solution.leverages[row]);
  }

  /** The result, moved on the scale of the fit. */
  private double moved(int row, double by) {
    return solution.form.fittedOnLog()
        ? results.value(row) * Math.exp(by)
        : results.value(row) + by;
  }

  private double[] column(IntToDoubleFunction value) {
    double[] column = new double[targets.length];
    Arrays.setAll(column, value);
    return column;
  }

  private double sum(IntToDoubleFunction value) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * value.applyAsDouble(row);
    }
    return sum;
  }

  private double squares(IntToDoubleFunction value) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      double own = value.applyAsDouble(row);
      sum += weights[row] * own * own;
    }
    return sum;
  }
}
