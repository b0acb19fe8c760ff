package org.ligament.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.design.Factor;
import org.ligament.report.chart.Chart;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.experiment.Response;
import org.ligament.study.runs.Run;
import org.ligament.study.runs.RunsResult;

/** For a solver without curves: each response against the factor with the most levels. */
final class ResponseFigures {
  private final List<Run> runs;
  private final Units units;
  private final int across;
  private final String factor;
  private final FactorColours colours;

  private ResponseFigures(RunsResult result, Units units) {
    List<Factor> factors = result.experiment().factors();
    this.units = units;
    runs =
        Arrays.stream(Thinning.pick(result.runs().size(), Thinning.MOST_POINTS))
            .mapToObj(result.runs()::get)
            .toList();
    across =
        IntStream.range(0, factors.size())
            .boxed()
            .max(
                Comparator.comparingLong(
                    k -> runs.stream().map(run -> run.point()[k]).distinct().count()))
            .orElseThrow();
    factor = factors.get(across).name();
    colours =
        new FactorColours(
            result, units, IntStream.range(0, factors.size()).filter(k -> k != across));
  }

  static List<Figure> of(RunsResult result, Units units) {
    if (result.experiment().factors().isEmpty() || result.runs().size() < 2) {
      return List.of();
    }
    ResponseFigures figures = new ResponseFigures(result, units);
    return result.experiment().responses().stream()
        .map(Response::name)
        .filter(name -> figures.runs.stream().anyMatch(run -> run.value(name).isPresent()))
        .map(
            name ->
                new Figure(
                    "runs-" + name,
                    name + " in each run, against " + figures.factor + ".",
                    () -> figures.chart(name)))
        .toList();
  }

  private Chart chart(String response) {
    XyChart chart = new XyChart(units.label(factor), units.label(response));
    runs.stream()
        .collect(Collectors.groupingBy(colours::band, TreeMap::new, Collectors.toList()))
        .forEach(
            (band, own) -> {
              double[] x = own.stream().mapToDouble(run -> run.point()[across]).toArray();
              double[] y =
                  own.stream().mapToDouble(run -> run.value(response).orElse(Double.NaN)).toArray();
              chart.add(
                  new Series(x, y, Palette.distinct(band))
                      .marked(Marker.distinct(band))
                      .named(colours.legend(band)));
            });
    return chart;
  }
}
