package org.ligament.surface.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.surface.Observations;
import org.ligament.surface.Prediction;
import org.ligament.surface.Surface;

/**
 * How well a surface predicted results that it had not seen. Errors are result less prediction.
 *
 * @param relativeRmsError with each error over its result; not finite if a result is zero
 * @param outsideInterval the results outside their 95 % prediction interval
 */
public record Forecast(
    int points,
    double meanError,
    double rmsError,
    double relativeRmsError,
    double largestError,
    int outsideInterval,
    int outsideWindow) {

  public static Forecast of(Surface surface, Observations unseen) {
    Function<double[], Prediction> predictor = surface.predictor(0.95);
    double sum = 0;
    double squares = 0;
    double relativeSquares = 0;
    double largest = 0;
    int outsideInterval = 0;
    int outsideWindow = 0;
    for (int row = 0; row < unseen.size(); row++) {
      Prediction prediction = predictor.apply(unseen.point(row));
      double result = unseen.value(row);
      double error = result - prediction.value();
      sum += error;
      squares += error * error;
      relativeSquares += Math.pow(error / result, 2);
      largest = Math.max(largest, Math.abs(error));
      outsideInterval += result < prediction.lower() || result > prediction.upper() ? 1 : 0;
      outsideWindow += prediction.inWindow() ? 0 : 1;
    }
    int count = unseen.size();
    return new Forecast(
        count,
        sum / count,
        Math.sqrt(squares / count),
        Math.sqrt(relativeSquares / count),
        largest,
        outsideInterval,
        outsideWindow);
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("points", points);
    Json.putFinite(node, "mean_error", meanError);
    Json.putFinite(node, "rms_error", rmsError);
    Json.putFinite(node, "relative_rms_error", relativeRmsError);
    Json.putFinite(node, "largest_error", largestError);
    return node.put("outside_interval", outsideInterval).put("outside_window", outsideWindow);
  }

  /** The errors in words. */
  public String describe() {
    return "RMS error "
        + Numbers.rounded(rmsError, 4)
        + (Double.isFinite(relativeRmsError) ? " (" + Numbers.percent(relativeRmsError) + ")" : "")
        + ", mean "
        + Numbers.rounded(meanError, 4)
        + ", largest "
        + Numbers.rounded(largestError, 4);
  }
}
