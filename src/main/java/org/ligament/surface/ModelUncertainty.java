package org.ligament.surface;

import java.util.Arrays;
import org.ligament.common.InputException;

/**
 * The statistics of X = result / prediction (Igland 1997, 3.2.5). A prediction times a variable
 * with this mean and CoV carries the model's error into a reliability analysis.
 *
 * @param bias the mean of X
 * @param cov the sample standard deviation of X over its mean; NaN for a single result
 */
public record ModelUncertainty(double bias, double cov) {
  public static ModelUncertainty of(double[] results, double[] predictions) {
    if (results.length == 0 || results.length != predictions.length) {
      throw new InputException("bias needs at least one result, and a prediction for each.");
    }
    double[] ratios = new double[results.length];
    Arrays.setAll(ratios, i -> results[i] / predictions[i]);
    double sum = 0;
    for (double ratio : ratios) {
      sum += ratio;
    }
    double mean = sum / ratios.length;
    double squares = 0;
    for (double ratio : ratios) {
      squares += (ratio - mean) * (ratio - mean);
    }
    return new ModelUncertainty(mean, Math.sqrt(squares / (ratios.length - 1)) / Math.abs(mean));
  }
}
