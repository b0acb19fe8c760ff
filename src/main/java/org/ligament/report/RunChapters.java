package org.ligament.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ligament.common.Words;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.runs.Run;
import org.ligament.study.runs.RunsResult;

/** The runs: their curves and failures, and as an appendix the design with its results. */
final class RunChapters {
  private static final int MOST_NAMED = 100;

  private RunChapters() {}

  static Chapter overview(RunsResult result, Units units) {
    Experiment experiment = result.experiment();
    List<Block> blocks = new ArrayList<>();
    int added = result.runs().size() - experiment.design().size();
    blocks.add(
        new Block.Paragraph(
            (experiment.factors().isEmpty()
                    ? "The study has "
                    : "The " + experiment.designKind() + " design has ")
                + Words.count(experiment.design().size(), "point")
                + (added > 0 ? ", and refinement added " + added : "")
                + (result.limitStateRuns().isEmpty()
                    ? ""
                    : "; the limit state asked for " + result.limitStateRuns().size() + " more")
                + ". Of these, "
                + result.solved()
                + " were solved now, "
                + result.reused()
                + " reused and "
                + result.failed()
                + " failed."));
    List<Run> flawed =
        Stream.concat(result.runs().stream(), result.limitStateRuns().stream())
            .filter(run -> !run.status().equals("ok"))
            .toList();
    if (!flawed.isEmpty()) {
      blocks.add(new Block.Heading("Runs without a result"));
      blocks.addAll(causes(flawed));
    }
    List<Figure> figures = new CurveFigures(result, units).figures();
    blocks.add(new Block.Figures(figures.isEmpty() ? ResponseFigures.of(result, units) : figures));
    return new Chapter("Runs", blocks);
  }

  /** One row for each cause. The appendix has the runs' points. */
  private static List<Block> causes(List<Run> flawed) {
    List<List<Run>> alike =
        List.copyOf(
            flawed.stream()
                .collect(
                    Collectors.groupingBy(Run::status, LinkedHashMap::new, Collectors.toList()))
                .values());
    return Block.Grid.of(
        List.of("run", "cause"),
        alike.size(),
        i ->
            List.of(
                Words.some(alike.get(i).stream().map(Run::label).toList(), MOST_NAMED, ", "),
                alike.get(i).get(0).status()),
        "runs.csv");
  }

  static Chapter table(RunsResult result, Units units) {
    Experiment experiment = result.experiment();
    List<String> header = new ArrayList<>(List.of("run"));
    experiment.factors().forEach(factor -> header.add(units.label(factor.name())));
    experiment.responses().forEach(response -> header.add(units.label(response.name())));
    header.add("ended by");
    return new Chapter(
        "Design and results",
        Block.Grid.of(
            header, result.runs().size(), i -> row(experiment, result.runs().get(i)), "runs.csv"));
  }

  private static List<String> row(Experiment experiment, Run run) {
    List<String> cells = new ArrayList<>(List.of(Integer.toString(run.number())));
    Arrays.stream(run.point()).mapToObj(Labels::number).forEach(cells::add);
    experiment
        .responses()
        .forEach(
            response -> cells.add(Labels.number(run.value(response.name()).orElse(Double.NaN))));
    cells.add(run.failure().isPresent() ? "failure of the run" : run.ending());
    return cells;
  }
}
