package org.ligament.surface;

import org.apache.commons.statistics.distribution.FDistribution;

/**
 * One row of an analysis of variance, on the scale of the fit. The last two are NaN in a row that
 * is not tested.
 *
 * @param source {@code model}, {@code residual}, {@code lack of fit}, {@code pure error} or {@code
 *     total}
 */
public record AnovaRow(
    String source, int degreesOfFreedom, double sumOfSquares, double fRatio, double pValue) {
  static AnovaRow of(String source, int degreesOfFreedom, double sumOfSquares) {
    return new AnovaRow(source, degreesOfFreedom, sumOfSquares, Double.NaN, Double.NaN);
  }

  public double meanSquare() {
    return degreesOfFreedom > 0 ? sumOfSquares / degreesOfFreedom : Double.NaN;
  }

  AnovaRow testedAgainst(AnovaRow error) {
    double ratio = meanSquare() / error.meanSquare();
    if (!(ratio >= 0) || Double.isInfinite(ratio)) {
      return this;
    }
    double chance =
        FDistribution.of(degreesOfFreedom, error.degreesOfFreedom).survivalProbability(ratio);
    return new AnovaRow(source, degreesOfFreedom, sumOfSquares, ratio, chance);
  }
}
