package org.ligament.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Vectors;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Multiplicative;

/** What a fit says about its own error: its figures, and the covariance of its coefficients. */
final class FitError {
  private final Quality quality;

  /** L, a row for each coefficient, where the covariance is s² L Lᵀ. */
  private final double[][] factor;

  private final Optional<WeightRule> weights;

  FitError(Quality quality, double[][] factor, Optional<WeightRule> weights) {
    this.weights = weights;
    this.quality = quality;
    this.factor = factor;
  }

  Quality quality() {
    return quality;
  }

  double[][] factor() {
    return factor;
  }

  Optional<WeightRule> weights() {
    return weights;
  }

  /**
   * The standard deviation of a new result about the true mean, where the surface has this value.
   */
  double scatter(double[] point, double value) {
    return quality.residualSd() * weights.map(rule -> rule.relativeSd(point, value)).orElse(1.0);
  }

  double[][] covariance() {
    RealMatrix scaled = new Array2DRowRealMatrix(factor).scalarMultiply(quality.residualSd());
    return scaled.multiply(scaled.transpose()).getData();
  }

  double standardError(Form form, double[] point) {
    return quality.residualSd() * Vectors.norm(whitened(form, point));
  }

  /** The model's row at a point, times L. Its squared length is the leverage of that point. */
  double[] whitened(Form form, double[] point) {
    double[] gradient = new double[factor.length];
    form.gradient(point, gradient);
    return timesFactor(gradient);
  }

  /** The multiple of a standard deviation that gives a two-sided interval. */
  double studentQuantile(double confidence) {
    return quality.degreesOfFreedom() > 0
        ? TDistribution.of(quality.degreesOfFreedom())
            .inverseSurvivalProbability((1 - confidence) / 2)
        : Double.NaN;
  }

  static List<Coefficient> table(@Nullable FitError error, Form coded, boolean natural) {
    Form shown = natural ? coded.natural() : coded;
    double[][] derivatives = natural ? coded.naturalDerivatives() : new double[0][];
    List<String> labels = shown.labels();
    double[] values = shown.coefficients();
    List<Coefficient> table = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      if (error == null) {
        table.add(new Coefficient(labels.get(k), values[k], Double.NaN, Double.NaN));
        continue;
      }
      double[] row = natural ? error.timesFactor(derivatives[k]) : error.factor[k];
      double standardError = error.quality.residualSd() * Vectors.norm(row);
      // A multiplicative knot has no effect where its ratio is 1, in either kind of unit.
      double t =
          coded instanceof Multiplicative && k > 0
              ? (coded.coefficients()[k] - 1)
                  / (error.quality.residualSd() * Vectors.norm(error.factor[k]))
              : values[k] / standardError;
      table.add(new Coefficient(labels.get(k), values[k], standardError, error.pValue(t)));
    }
    return table;
  }

  private double pValue(double t) {
    return Double.isFinite(t) && quality.degreesOfFreedom() > 0
        ? 2 * TDistribution.of(quality.degreesOfFreedom()).survivalProbability(Math.abs(t))
        : Double.NaN;
  }

  private double[] timesFactor(double[] row) {
    double[] product = new double[factor[0].length];
    for (int k = 0; k < factor.length; k++) {
      for (int j = 0; j < product.length; j++) {
        product[j] += row[k] * factor[k][j];
      }
    }
    return product;
  }
}
