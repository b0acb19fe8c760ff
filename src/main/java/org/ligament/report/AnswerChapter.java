package org.ligament.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.Words;
import org.ligament.study.PfChange;
import org.ligament.study.Results;
import org.ligament.study.calibration.CalibrationTable;
import org.ligament.study.calibration.CalibrationsResult;
import org.ligament.study.experiment.Response;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.runs.RunsResult;
import org.ligament.study.surfaces.SurfacesResult;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Description;

/** What the reader came for: the result, then every reason to doubt it. */
final class AnswerChapter {

  private AnswerChapter() {}

  static Chapter of(Results results, Units units) {
    List<Block> headlines = new ArrayList<>();
    List<Block> details = new ArrayList<>();
    for (CalibrationsResult result : results.stages(CalibrationsResult.class)) {
      for (CalibrationTable table : result.tables()) {
        headlines.add(CalibrationBlocks.headline(table, units));
        details.addAll(CalibrationBlocks.details(table, units));
      }
    }
    Map<String, Double> held = calibratedConstants(results);
    for (ReliabilityResult result : results.stages(ReliabilityResult.class)) {
      ProbabilityAnswer.headline(result, held, units).ifPresent(headlines::add);
      details.addAll(ProbabilityAnswer.details(result, units));
    }
    if (headlines.isEmpty() && details.isEmpty()) {
      for (SurfacesResult result : results.stages(SurfacesResult.class)) {
        result.surfaces().forEach(stored -> headlines.add(surface(stored.surface())));
      }
    }
    if (headlines.isEmpty() && details.isEmpty()) {
      results.stages(RunsResult.class).forEach(result -> headlines.addAll(runs(result)));
    }
    results.stages(PfChange.class).stream()
        .filter(change -> !change.moves().isEmpty())
        .forEach(
            change -> {
              details.add(new Block.Heading("Effect of the refit"));
              details.add(Block.Grid.headed(change.table()));
            });
    List<Block> blocks = new ArrayList<>();
    if (!results.failures().isEmpty()) {
      blocks.add(
          new Block.Notice(
              "bad",
              "No usable answer.",
              results.failures().stream().map(Labels::sentence).toList()));
    }
    blocks.addAll(headlines);
    // Long tables and charts must not push the warnings off the first page.
    blocks.addAll(WarningBlocks.of(results.warnings()));
    blocks.addAll(details);
    return new Chapter("Answer", blocks);
  }

  /** The study's own values of the constants that a calibration changes. */
  private static Map<String, Double> calibratedConstants(Results results) {
    Map<String, Double> constants = new LinkedHashMap<>();
    results
        .study()
        .ifPresent(
            study -> {
              constants.putAll(study.scope().constants());
              constants
                  .keySet()
                  .removeIf(
                      name ->
                          study.calibrations().plans().stream()
                              .noneMatch(plan -> plan.variedNames().contains(name)));
            });
    return constants;
  }

  private static Block surface(Surface surface) {
    String error =
        surface
            .quality()
            .filter(quality -> Double.isFinite(quality.leaveOneOutError()))
            .map(
                quality ->
                    ": error on new results about "
                        + (Double.isFinite(quality.relativeLeaveOneOutError())
                            ? Labels.percent(
                                quality.optimism() * quality.relativeLeaveOneOutError())
                            : Labels.quantity(
                                Labels.number(quality.optimism() * quality.leaveOneOutError(), 3),
                                surface.unit())))
            .orElse("");
    return new Block.Headline(
        "plain", surface.name() + error, "It holds for " + Description.window(surface) + ".");
  }

  private static List<Block> runs(RunsResult result) {
    List<Block> blocks = new ArrayList<>();
    for (Response response : result.experiment().responses()) {
      var range =
          result.runs().stream()
              .flatMapToDouble(run -> run.value(response.name()).stream())
              .summaryStatistics();
      if (range.getCount() > 0) {
        String value =
            response.name()
                + ": "
                + Labels.quantity(Labels.range(range.getMin(), range.getMax()), response.unit());
        blocks.add(
            new Block.Headline(
                "plain",
                value,
                "From "
                    + range.getCount()
                    + " of "
                    + Words.count(result.runs().size(), "run")
                    + "."));
      }
    }
    return blocks;
  }
}
