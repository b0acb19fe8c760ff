package org.ligament.study.surfaces;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.study.stage.StageResult;
import org.ligament.surface.history.Forecast;
import org.ligament.surface.history.Merge;
import org.ligament.surface.history.Refit;

/**
 * What adding results did to each surface.
 *
 * @param warnings what reading the new results found, unless the surfaces report it themselves
 */
public record RefitResult(List<Refit> refits, List<Warning> warnings) implements StageResult {
  @Override
  public void addTo(ObjectNode result) {
    for (Refit refit : refits) {
      Merge merge = refit.merge();
      ObjectNode entry = result.withObjectProperty("refit").putObject(refit.before().name());
      entry
          .put("added", merge.added().size())
          .put("repeats", merge.repeats())
          .put("conflicts", merge.conflicts());
      refit.forecast().ifPresent(forecast -> entry.set("forecast", forecast.json()));
      entry.setAll(refit.change().json());
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Refit refit : refits) {
      Merge merge = refit.merge();
      lines.add(
          "Refit of "
              + refit.before().name()
              + ": "
              + Words.count(merge.added().size(), "result")
              + " added, "
              + Words.count(merge.repeats(), "repeat")
              + " ignored, "
              + Words.count(merge.conflicts(), "conflict"));
      refit
          .forecast()
          .ifPresentOrElse(
              forecast -> {
                lines.addAll(describe(refit, forecast));
                lines.addAll(refit.change().lines());
              },
              () ->
                  lines.add(
                      "  Nothing is new, so version " + refit.before().version() + " stands."));
    }
    return lines;
  }

  private static List<String> describe(Refit refit, Forecast forecast) {
    boolean hadInterval = refit.before().covariance().isPresent();
    return List.of(
        "  Version "
            + refit.before().version()
            + " on the new results: "
            + forecast.describe()
            + ".",
        "  Of these, "
            + forecast.outsideWindow()
            + " lay outside its window"
            + (hadInterval
                ? " and " + forecast.outsideInterval() + " outside its 95 % prediction interval."
                : "."));
  }
}
