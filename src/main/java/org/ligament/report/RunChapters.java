package org.ligament.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.Words;
import org.ligament.design.Factor;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Response;
import org.ligament.study.runs.Run;
import org.ligament.study.runs.RunsResult;

/** The runs: their curves and failures, and as an appendix the design with its results. */
final class RunChapters {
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
      blocks.addAll(
          Block.Grid.of(
              List.of("folder", "point", "cause"),
              flawed.size(),
              i ->
                  List.of(
                      flawed.get(i).place(),
                      units.values(experiment.named(flawed.get(i).point())),
                      flawed.get(i).status()),
              "runs.csv"));
    }
    List<Figure> figures = new CurveFigures(result, units).figures();
    blocks.add(new Block.Figures(figures.isEmpty() ? responseFigures(result, units) : figures));
    return new Chapter("Runs", blocks);
  }

  /** For a solver without curves: each response against the factor with the most levels. */
  private static List<Figure> responseFigures(RunsResult result, Units units) {
    List<Factor> factors = result.experiment().factors();
    List<Run> runs =
        Arrays.stream(Thinning.pick(result.runs().size(), Thinning.MOST_POINTS))
            .mapToObj(result.runs()::get)
            .toList();
    Optional<Integer> widest =
        IntStream.range(0, factors.size())
            .boxed()
            .max(
                Comparator.comparingLong(
                    k -> runs.stream().map(run -> run.point()[k]).distinct().count()));
    List<Figure> figures = new ArrayList<>();
    for (Response response :
        widest.isEmpty() ? List.<Response>of() : result.experiment().responses()) {
      int index = widest.orElseThrow();
      Factor factor = factors.get(index);
      double[] x = runs.stream().mapToDouble(run -> run.point()[index]).toArray();
      double[] y =
          runs.stream().mapToDouble(run -> run.value(response.name()).orElse(Double.NaN)).toArray();
      figures.add(
          new Figure(
              "runs-" + response.name(),
              response.name() + " in each run, against " + factor.name() + ".",
              () ->
                  new XyChart(units.label(factor.name()), units.label(response.name()))
                      .add(new Series(x, y, Palette.BLUE).marked(Marker.CIRCLE))));
    }
    return figures;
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
