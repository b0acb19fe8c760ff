package org.ligament.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ligament.reliability.ResponseDistribution;
import org.ligament.report.chart.BarChart;
import org.ligament.report.chart.Chart;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;

/** The distributions of the outputs that a study asks for. */
final class DistributionChapter {
  private static final int MOST_CURVES = 6;
  private static final int MOST_BINS = 50;

  private DistributionChapter() {}

  static Chapter of(ReliabilityResult result, Units units) {
    List<Block> blocks = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (String name :
        result.points().stream()
            .flatMap(point -> point.outputs().keySet().stream())
            .distinct()
            .toList()) {
      String label = label(result, name);
      Map<String, ResponseDistribution> curves = new LinkedHashMap<>();
      List<SweepPoint> points =
          result.points().stream().filter(point -> point.outputs().containsKey(name)).toList();
      Thinning.spread(points, MOST_CURVES)
          .forEach(point -> curves.put(units.values(point.at()), point.outputs().get(name)));
      figures.add(
          new Figure(
              name + "-density", "Histogram of " + name + ".", () -> histogram(label, curves)));
      figures.add(
          new Figure(
              name + "-cdf",
              "Cumulative distribution of " + name + ".",
              () -> cumulative(label, curves)));
      figures.add(
          new Figure(
              name + "-ranking", "How " + name + " follows each variable.", () -> ranking(curves)));
    }
    if (result.study().limitState().isPresent()) {
      blocks.addAll(table(result, units));
    }
    blocks.add(new Block.Figures(figures));
    return new Chapter("Distributions", figures.isEmpty() ? List.of() : blocks);
  }

  static List<Block> table(ReliabilityResult result, Units units) {
    List<String> header = new ArrayList<>(units.labels(result.study().sweptNames()));
    header.addAll(List.of("output", "mean", "sd", "5 %", "median", "95 %", "samples"));
    List<List<String>> rows = new ArrayList<>();
    for (SweepPoint point : result.points()) {
      point
          .outputs()
          .forEach(
              (name, d) -> {
                List<String> row =
                    new ArrayList<>(point.at().values().stream().map(Labels::number).toList());
                row.add(label(result, name));
                DoubleStream.of(
                        d.mean(), d.sd(), d.quantile(0.05), d.quantile(0.5), d.quantile(0.95))
                    .forEach(value -> row.add(Labels.number(value, 4)));
                row.add(Integer.toString(d.samples()));
                rows.add(row);
              });
    }
    return rows.isEmpty()
        ? List.of()
        : Block.Grid.of(header, rows.size(), rows::get, "distributions.csv");
  }

  private static String label(ReliabilityResult result, String output) {
    return Labels.withUnit(output, result.study().unitOfOutput(output));
  }

  private static Chart histogram(String label, Map<String, ResponseDistribution> curves) {
    XyChart chart = new XyChart(label, "probability density");
    int index = 0;
    for (Map.Entry<String, ResponseDistribution> curve : curves.entrySet()) {
      // The Rice rule: twice the cube root of the number of samples.
      int count = (int) Math.ceil(2 * Math.cbrt(curve.getValue().samples()));
      List<ResponseDistribution.Bin> bins = curve.getValue().histogram(Math.min(count, MOST_BINS));
      double[] x =
          bins.stream().flatMapToDouble(bin -> DoubleStream.of(bin.lower(), bin.upper())).toArray();
      double[] y =
          bins.stream()
              .mapToDouble(bin -> bin.share() / (bin.upper() - bin.lower()))
              .flatMap(d -> DoubleStream.of(d, d))
              .toArray();
      chart.add(new Series(x, y, Palette.distinct(index++)).line(1.4).named(curve.getKey()));
    }
    return chart;
  }

  private static Chart cumulative(String label, Map<String, ResponseDistribution> curves) {
    XyChart chart = new XyChart(label, "cumulative probability [–]").yRange(0, 1);
    double[] shares = IntStream.range(0, 400).mapToDouble(i -> (i + 0.5) / 400).toArray();
    int index = 0;
    for (Map.Entry<String, ResponseDistribution> curve : curves.entrySet()) {
      double[] x = Arrays.stream(shares).map(curve.getValue()::quantile).toArray();
      chart.add(new Series(x, shares, Palette.distinct(index++)).line(1.6).named(curve.getKey()));
    }
    return chart;
  }

  private static Chart ranking(Map<String, ResponseDistribution> curves) {
    Map<String, Map<String, Double>> series = new LinkedHashMap<>();
    curves.forEach(
        (label, distribution) ->
            distribution
                .influences()
                .forEach(
                    (variable, influence) ->
                        series
                            .computeIfAbsent(label, key -> new LinkedHashMap<>())
                            .put(variable, influence.rankCorrelation())));
    return new BarChart("rank correlation [–]", "variable", series);
  }
}
