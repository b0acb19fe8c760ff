package org.ligament.surface;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * How well a surface fits its results. A figure that the results cannot give is NaN. R² and the
 * residual standard deviation are on the scale of the fit, which may be the response's logarithm.
 */
public final class Quality {
  /** In lower case, these are the keys of the stored format. */
  enum Figure {
    POINTS,
    DEGREES_OF_FREEDOM,
    R2,
    ADJUSTED_R2,
    Q2,
    RESIDUAL_SD,
    LOO_ERROR,
    RELATIVE_LOO_ERROR,
    LARGEST_ERROR,
    BIAS,
    COV,
    PREDICTIVE_BIAS,
    PREDICTIVE_COV,
    OPTIMISM,
    CONDITION_NUMBER,
    CONSERVATIVE_SHIFT
  }

  private final Map<Figure, Double> figures;

  Quality(Map<Figure, Double> figures) {
    this.figures = Collections.unmodifiableMap(new EnumMap<>(figures));
  }

  double get(Figure figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }

  public int points() {
    return (int) get(Figure.POINTS);
  }

  /** The results less the coefficients. */
  public int degreesOfFreedom() {
    return (int) get(Figure.DEGREES_OF_FREEDOM);
  }

  /** R², about the mean, or about zero for a model without a constant. */
  public double r2() {
    return get(Figure.R2);
  }

  public double adjustedR2() {
    return get(Figure.ADJUSTED_R2);
  }

  /** R² with each result predicted by a fit to the others. */
  public double q2() {
    return get(Figure.Q2);
  }

  /** For a result of average weight. */
  public double residualSd() {
    return get(Figure.RESIDUAL_SD);
  }

  /** The root mean square of the leave-one-out errors, in the response's unit. */
  public double leaveOneOutError() {
    return get(Figure.LOO_ERROR);
  }

  /** The same with each error over its result; NaN unless all results have one sign. */
  public double relativeLeaveOneOutError() {
    return get(Figure.RELATIVE_LOO_ERROR);
  }

  /** The largest difference between a result and the surface, in the response's unit. */
  public double largestError() {
    return get(Figure.LARGEST_ERROR);
  }

  /**
   * Of the results that were fitted, which the surface follows more closely than it will new ones.
   * Empty unless results and predictions all have one sign.
   */
  public Optional<ModelUncertainty> modelUncertainty() {
    return Optional.of(new ModelUncertainty(get(Figure.BIAS), get(Figure.COV)))
        .filter(ratio -> Double.isFinite(ratio.bias()) && Double.isFinite(ratio.cov()));
  }

  /**
   * The same for a new result, which is what a reliability analysis needs: from the leave-one-out
   * predictions, with the CoV raised by {@link #optimism}.
   */
  public Optional<ModelUncertainty> predictiveUncertainty() {
    if (Double.isFinite(get(Figure.PREDICTIVE_COV))) {
      return Optional.of(
          new ModelUncertainty(get(Figure.PREDICTIVE_BIAS), get(Figure.PREDICTIVE_COV)));
    }
    // Without those predictions, Akaike's final prediction error: s² (1 + p / n).
    double n = points();
    double widening = Math.sqrt((n - 1) / degreesOfFreedom() * (2 - degreesOfFreedom() / n));
    double least = Double.isFinite(relativeLeaveOneOutError()) ? relativeLeaveOneOutError() : 0;
    return modelUncertainty()
        .map(
            fitted ->
                new ModelUncertainty(
                    fitted.bias(), optimism() * Math.max(least, widening * fitted.cov())));
  }

  /**
   * How many times the leave-one-out error to expect at new points, because {@code auto} chose the
   * model by that error. It is 1 for named terms.
   */
  public double optimism() {
    return figures.getOrDefault(Figure.OPTIMISM, 1.0);
  }

  /** With the figures of {@link #predictiveUncertainty} written out, however they came. */
  Quality completed() {
    Map<Figure, Double> all = new EnumMap<>(figures);
    predictiveUncertainty()
        .ifPresent(
            ratio -> {
              all.put(Figure.PREDICTIVE_BIAS, ratio.bias());
              all.put(Figure.PREDICTIVE_COV, ratio.cov());
            });
    return new Quality(all);
  }

  /** Of the coded model matrix, with columns of unit length. */
  public double conditionNumber() {
    return get(Figure.CONDITION_NUMBER);
  }

  /** How far a conservative surface was moved from the least-squares fit, on the fit's scale. */
  public double conservativeShift() {
    return figures.getOrDefault(Figure.CONSERVATIVE_SHIFT, 0.0);
  }
}
