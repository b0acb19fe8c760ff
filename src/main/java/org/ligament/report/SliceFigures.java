package org.ligament.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.report.chart.Chart;
import org.ligament.report.chart.ContourChart;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.surface.Axis;
import org.ligament.surface.Surface;

/** Contours of a surface over pairs of factors, with its window, its runs and the design points. */
final class SliceFigures {
  private static final int MOST_SLICES = 4;
  private static final double MARGIN = 0.08;

  private final Surface surface;
  private final Units units;
  private final List<double[]> runs;
  private final List<double[]> added;
  private final List<double[]> designPoints;
  private final double[] through;

  /** The slices pass through the middle design point, or else the centre of the window. */
  SliceFigures(
      Surface surface,
      Units units,
      List<double[]> runs,
      List<double[]> added,
      List<double[]> designPoints) {
    this.surface = surface;
    this.units = units;
    this.runs = runs;
    this.added = added;
    this.designPoints = designPoints;
    this.through =
        designPoints.isEmpty()
            ? surface.axes().stream().mapToDouble(axis -> (axis.low() + axis.high()) / 2).toArray()
            : designPoints.get(designPoints.size() / 2);
  }

  List<Figure> figures() {
    List<Integer> varied =
        IntStream.range(0, through.length)
            .filter(
                k ->
                    axis(k).low() < axis(k).high()
                        && Double.isFinite(axis(k).high() - axis(k).low()))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -effect(k)))
            .toList();
    if (varied.size() == 1) {
      int only = varied.get(0);
      return List.of(new Figure(surface.name() + "-slice", caption(only, only), () -> line(only)));
    }
    // The strongest factor against each of the others, then the next two against each other.
    List<List<Integer>> pairs = new ArrayList<>();
    varied.stream().skip(1).forEach(other -> pairs.add(List.of(varied.get(0), other)));
    if (varied.size() > 3) {
      pairs.add(varied.subList(1, 3));
    }
    return pairs.stream().limit(MOST_SLICES).map(pair -> slice(pair.get(0), pair.get(1))).toList();
  }

  private Axis axis(int factor) {
    return surface.axes().get(factor);
  }

  private String label(int factor) {
    return units.label(axis(factor).name());
  }

  private double value(int across, double x, int up, double y) {
    double[] point = through.clone();
    point[across] = x;
    point[up] = y;
    return surface.value(point);
  }

  private double effect(int k) {
    return Math.abs(value(k, 0, k, axis(k).high()) - value(k, 0, k, axis(k).low()));
  }

  private String caption(int across, int up) {
    Map<String, Double> held = new LinkedHashMap<>();
    IntStream.range(0, through.length)
        .filter(k -> k != across && k != up)
        .forEach(k -> held.put(axis(k).name(), through[k]));
    return surface.name()
        + (held.isEmpty() ? "." : " at " + units.values(held) + ".")
        + (across == up ? "" : " Pale colours are extrapolated.")
        + (held.isEmpty() || (runs.isEmpty() && designPoints.isEmpty())
            ? ""
            : " Points are projected onto the slice.");
  }

  private Figure slice(int across, int up) {
    String name = surface.name() + "-" + axis(across).name() + "-" + axis(up).name();
    return new Figure(name, caption(across, up), () -> contours(across, up));
  }

  private Chart contours(int across, int up) {
    double[] x = shown(across);
    double[] y = shown(up);
    XyChart chart =
        new ContourChart(
            label(across),
            label(up),
            Labels.withUnit(surface.name(), units.of(surface.response())),
            new ContourChart.Box(x[0], x[1], y[0], y[1]),
            new ContourChart.Box(
                axis(across).low(), axis(across).high(), axis(up).low(), axis(up).high()),
            (a, b) -> value(across, a, up, b));
    if (!runs.isEmpty()) {
      chart.add(
          points(runs, across, up, Color.WHITE)
              .marked(Marker.CIRCLE, 2.4, Palette.INK)
              .named("runs"));
    }
    if (!added.isEmpty()) {
      chart.add(
          points(added, across, up, Palette.INK)
              .marked(Marker.TRIANGLE, 2.4, Color.WHITE)
              .named("added runs"));
    }
    if (!designPoints.isEmpty()) {
      chart.add(
          points(designPoints, across, up, Palette.VERMILION)
              .marked(Marker.DIAMOND, 4.5, Color.WHITE)
              .named("design point"));
    }
    return chart;
  }

  private Chart line(int factor) {
    double[] ends = shown(factor);
    double[] x =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> ends[0] + i * (ends[1] - ends[0]) / 200)
            .toArray();
    DoubleUnaryOperator at = value -> value(factor, 0, factor, value);
    double[] inside =
        Arrays.stream(x)
            .map(v -> axis(factor).contains(v) ? at.applyAsDouble(v) : Double.NaN)
            .toArray();
    XyChart chart =
        new XyChart(label(factor), Labels.withUnit(surface.name(), units.of(surface.response())))
            .add(
                new Series(x, Arrays.stream(x).map(at).toArray(), Palette.GREY)
                    .dashed()
                    .named("extrapolated"))
            .add(new Series(x, inside, Palette.BLUE).line(2).named("in the window"));
    double[] marked = coordinates(designPoints, factor);
    return marked.length == 0
        ? chart
        : chart.add(
            new Series(marked, Arrays.stream(marked).map(at).toArray(), Palette.VERMILION)
                .marked(Marker.DIAMOND)
                .named("design point"));
  }

  /** The window, the added runs and the design points, with a margin. */
  private double[] shown(int factor) {
    var range =
        DoubleStream.concat(
                DoubleStream.of(axis(factor).low(), axis(factor).high()),
                Stream.concat(designPoints.stream(), added.stream())
                    .mapToDouble(point -> point[factor]))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = MARGIN * (range.getMax() - range.getMin());
    return new double[] {range.getMin() - margin, range.getMax() + margin};
  }

  private static Series points(List<double[]> points, int across, int up, Color colour) {
    return new Series(coordinates(points, across), coordinates(points, up), colour);
  }

  private static double[] coordinates(List<double[]> points, int factor) {
    return points.stream().mapToDouble(point -> point[factor]).toArray();
  }
}
