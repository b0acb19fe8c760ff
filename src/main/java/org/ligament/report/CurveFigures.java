package org.ligament.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.experiment.Reading;
import org.ligament.study.experiment.Response;
import org.ligament.study.runs.Run;
import org.ligament.study.runs.RunsResult;

/** The runs' curves with their failure points, coloured by the factor that matters most. */
final class CurveFigures {
  private static final int FEW_CURVES = 12;
  private static final int MOST_CURVES = 150;
  private static final int MOST_POINTS_A_CURVE = 400;

  /** The axes end this far beyond the marked points, where curves run off the scale. */
  private static final double HEADROOM = 1.15;

  private final RunsResult result;
  private final Map<Run, Curve> curves = new LinkedHashMap<>();
  private final FactorColours colours;

  CurveFigures(RunsResult result, Units units) {
    this.result = result;
    for (int index : Thinning.pick(result.runs().size(), MOST_CURVES)) {
      Run run = result.runs().get(index);
      run.curve()
          .filter(curve -> curve.has(Curve.STRAIN))
          .ifPresent(curve -> curves.put(run, curve));
    }
    colours =
        new FactorColours(result, units, IntStream.range(0, result.experiment().factors().size()));
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    String shown =
        curves.size() == result.runs().size()
            ? ""
            : " Shown: " + curves.size() + " of " + result.runs().size() + " runs.";
    String marks =
        result.experiment().responses().isEmpty()
            ? ""
            : " Markers show where each criterion is met.";
    if (curves.values().stream().anyMatch(curve -> curve.has(Curve.CTOD))) {
      figures.add(
          new Figure(
              "ctod-strain",
              "CTOD against strain." + marks + shown,
              () -> chart(Curve.CTOD, "CTOD [mm]", 1)));
    }
    if (curves.values().stream().anyMatch(curve -> curve.has(Curve.FORCE))) {
      figures.add(
          new Figure(
              "load-strain",
              "Axial force against strain." + marks + shown,
              () -> chart(Curve.FORCE, "axial force [kN]", 1e-3)));
    }
    return curves.size() > FEW_CURVES ? figures.stream().map(Figure::widened).toList() : figures;
  }

  private XyChart chart(String column, String label, double scale) {
    XyChart chart = new XyChart("strain [%]", label);
    List<Run> runs =
        curves.entrySet().stream()
            .filter(entry -> entry.getValue().has(column))
            .map(Map.Entry::getKey)
            .sorted(Comparator.comparingInt(colours::band))
            .toList();
    boolean many = runs.size() > FEW_CURVES;
    for (Run run : runs) {
      Curve curve = Objects.requireNonNull(curves.get(run));
      Color colour = Palette.faded(Palette.distinct(colours.band(run)), many ? 0.65 : 1);
      chart.add(
          new Series(scaled(curve, Curve.STRAIN, 100), scaled(curve, column, scale), colour)
              .line(many ? 0.8 : 1.5)
              .named(colours.legend(colours.band(run))));
    }
    double farthest = 0;
    double highest = 0;
    List<Response> responses = result.experiment().responses();
    for (int i = 0; i < responses.size(); i++) {
      String name = responses.get(i).name();
      List<Finding.Reached> points =
          runs.stream().flatMap(run -> point(run, name).stream()).toList();
      double[] x = points.stream().mapToDouble(point -> 100 * point.strain()).toArray();
      double[] y = points.stream().mapToDouble(point -> scale * point.value(column)).toArray();
      if (x.length > 0) {
        Color fill = i % 2 == 0 ? Palette.INK : Color.WHITE;
        chart.add(
            new Series(x, y, fill)
                .marked(Marker.distinct(i), many ? 2.2 : 3, Palette.INK)
                .named(name));
        farthest = Math.max(farthest, Arrays.stream(x).max().orElse(0));
        highest = Math.max(highest, Arrays.stream(y).max().orElse(0));
      }
    }
    boolean allMarked =
        runs.stream()
            .allMatch(run -> responses.stream().anyMatch(r -> point(run, r.name()).isPresent()));
    return allMarked ? chart.xRange(0, HEADROOM * farthest).yRange(0, HEADROOM * highest) : chart;
  }

  private static Optional<Finding.Reached> point(Run run, String response) {
    return run.readings().get(response) instanceof Reading.Value value
        ? value.point()
        : Optional.empty();
  }

  private static double[] scaled(Curve curve, String column, double scale) {
    double[] values = curve.column(column);
    int count = Math.min(values.length, MOST_POINTS_A_CURVE);
    return IntStream.range(0, count)
        .mapToDouble(
            i -> scale * values[(int) ((long) i * (values.length - 1) / Math.max(1, count - 1))])
        .toArray();
  }
}
