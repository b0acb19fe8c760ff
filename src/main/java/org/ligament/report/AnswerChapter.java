package org.ligament.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.study.PfChange;
import org.ligament.study.Results;
import org.ligament.study.calibration.CalibrationsResult;
import org.ligament.study.experiment.Response;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.runs.RunsResult;
import org.ligament.study.surfaces.SurfacesResult;
import org.ligament.surface.Surface;
import org.ligament.surface.export.Description;

/** What the reader came for: the result, then every reason to doubt it. */
final class AnswerChapter {
  private static final int MOST_WARNINGS = 30;

  private AnswerChapter() {}

  static Chapter of(Results results, Units units) {
    List<Block> blocks = new ArrayList<>();
    results
        .failures()
        .forEach(
            failure ->
                blocks.add(new Block.Notice("bad", "No usable answer.", Labels.sentence(failure))));
    int failures = blocks.size();
    results
        .stages(CalibrationsResult.class)
        .forEach(
            result ->
                result
                    .tables()
                    .forEach(table -> blocks.addAll(CalibrationBlocks.of(table, units))));
    results
        .stages(ReliabilityResult.class)
        .forEach(result -> blocks.addAll(ProbabilityAnswer.of(result, units)));
    if (blocks.size() == failures) {
      results
          .stages(SurfacesResult.class)
          .forEach(
              result -> result.surfaces().forEach(stored -> blocks.add(surface(stored.surface()))));
    }
    if (blocks.size() == failures) {
      results.stages(RunsResult.class).forEach(result -> blocks.addAll(runs(result)));
    }
    results.stages(PfChange.class).stream()
        .filter(change -> !change.moves().isEmpty())
        .forEach(
            change -> {
              blocks.add(new Block.Heading("Effect of the refit"));
              blocks.add(Block.Grid.headed(change.table()));
            });
    blocks.addAll(warnings(results.warnings()));
    return new Chapter("Answer", blocks);
  }

  private static Block surface(Surface surface) {
    String error =
        surface
            .quality()
            .filter(quality -> Double.isFinite(quality.leaveOneOutError()))
            .map(
                quality ->
                    ": leave-one-out error "
                        + (Double.isFinite(quality.relativeLeaveOneOutError())
                            ? Labels.percent(quality.relativeLeaveOneOutError())
                            : Labels.quantity(
                                Labels.number(quality.leaveOneOutError(), 3), surface.unit())))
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

  private static List<Block> warnings(List<Warning> warnings) {
    if (warnings.isEmpty()) {
      return List.of(new Block.Paragraph("There are no warnings."));
    }
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Heading(Words.count(warnings.size(), "warning"))));
    Map<String, List<String>> byCode = new LinkedHashMap<>();
    warnings.forEach(
        warning ->
            byCode
                .computeIfAbsent(warning.code(), code -> new ArrayList<>())
                .add(warning.message()));
    byCode.forEach(
        (code, messages) -> {
          int shown = Math.min(messages.size(), Math.max(1, MOST_WARNINGS / byCode.size()));
          String rest =
              shown == messages.size()
                  ? ""
                  : "\nresult.json has " + (messages.size() - shown) + " more of this kind.";
          blocks.add(
              new Block.Notice(
                  "warning",
                  Labels.sentence(code.replace('-', ' ')),
                  String.join("\n", messages.subList(0, shown)) + rest));
        });
    return blocks;
  }
}
