package org.ligament.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.report.chart.BarChart;
import org.ligament.report.chart.Chart;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.probability.Entry;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.refine.Refinement;
import org.ligament.study.refine.Track;

/** Charts of pf along the sweep, of the importance factors, and of refinement. */
final class ProbabilityFigures {
  private static final String PF = "failure probability [–]";
  private static final int MOST_BAR_SERIES = 4;

  private final ReliabilityResult result;
  private final List<Refinement> refinements;
  private final Units units;

  ProbabilityFigures(ReliabilityResult result, List<Refinement> refinements, Units units) {
    this.units = units;
    this.result = result;
    this.refinements = refinements;
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    List<SweepPoint> answered =
        result.points().stream().filter(point -> point.best().isPresent()).toList();
    if (result.points().size() > 1 && !answered.isEmpty()) {
      SweepLayout<SweepPoint> layout = new SweepLayout<>(result.points(), SweepPoint::at, units);
      figures.add(
          new Figure(
              "pf-sweep",
              "Failure probability against "
                  + layout.across()
                  + (answered.stream().anyMatch(point -> bar(point).isPresent())
                      ? ". Bars are 95 % intervals, with the fit's error where it is known."
                      : "."),
              () -> sweep(layout)));
    }
    Map<String, Map<String, Double>> importance = importance(answered);
    if (!importance.isEmpty()) {
      figures.add(
          new Figure(
              "importance",
              "Importance factors: each variable's share in the failure.",
              () -> new BarChart("importance [%]", "variable", importance)));
    }
    refinements.forEach(
        refinement ->
            figures.add(
                new Figure(
                    "refinement",
                    "pf as runs were added. Open markers are on the fitted polynomial.",
                    () -> rounds(refinement))));
    return figures;
  }

  /** At a few points spread over the sweep, among them the one that the report opens with. */
  private Map<String, Map<String, Double>> importance(List<SweepPoint> points) {
    Map<String, Map<String, Double>> series = new LinkedHashMap<>();
    int worst = ProbabilityAnswer.worst(result).map(points::indexOf).orElse(0);
    for (SweepPoint point : Thinning.spread(points, MOST_BAR_SERIES, worst)) {
      point
          .best()
          .flatMap(Entry::estimate)
          .ifPresent(
              estimate ->
                  estimate
                      .importance()
                      .forEach(
                          (name, share) ->
                              series
                                  .computeIfAbsent(
                                      units.values(point.at()), label -> new LinkedHashMap<>())
                                  .put(name, 100 * share)));
    }
    return series;
  }

  private Chart sweep(SweepLayout<SweepPoint> layout) {
    XyChart chart = new XyChart(units.label(layout.across()), PF).log(layout.spansDecades(), true);
    boolean byMethod = layout.curves().size() == 1;
    int index = 0;
    for (Map.Entry<String, List<SweepPoint>> curve : layout.curves().entrySet()) {
      List<SweepPoint> points = curve.getValue();
      addBars(chart, layout.xs(points), points, byMethod ? Palette.GREY : Palette.distinct(index));
      if (byMethod) {
        for (Method method : result.study().methods()) {
          int position = index++;
          double[] pf =
              points.stream()
                  .mapToDouble(
                      point ->
                          point
                              .entries()
                              .get(position)
                              .estimate()
                              .map(Estimate::pf)
                              .orElse(Double.NaN))
                  .toArray();
          chart.add(Series.distinct(layout.xs(points), pf, position).named(method.label()));
        }
      } else {
        chart.add(
            Series.distinct(
                    layout.xs(points),
                    points.stream().mapToDouble(ProbabilityAnswer::pf).toArray(),
                    index++)
                .named(curve.getKey()));
      }
    }
    double[] xs = layout.xs();
    result
        .study()
        .targetPf()
        .ifPresent(
            target ->
                chart.add(
                    new Series(
                            new double[] {xs[0], xs[xs.length - 1]},
                            new double[] {target, target},
                            Palette.INK)
                        .dashed()
                        .named("target")));
    return chart;
  }

  private static Optional<Interval> bar(SweepPoint point) {
    return point.best().flatMap(entry -> entry.fitInterval().or(entry::interval));
  }

  private static void addBars(XyChart chart, double[] xs, List<SweepPoint> points, Color colour) {
    for (int i = 0; i < xs.length; i++) {
      double[] x = {xs[i], xs[i]};
      bar(points.get(i))
          .ifPresent(
              bar -> {
                // A bar down to zero has no place on this axis, so it is cut.
                double[] ends = {Math.max(bar.lower(), 1e-6 * bar.upper()), bar.upper()};
                chart.add(new Series(x, ends, Palette.faded(colour, 0.4)).line(5));
              });
    }
  }

  private Chart rounds(Refinement refinement) {
    XyChart chart = new XyChart("added runs", PF).log(false, true);
    int index = 0;
    for (Track track : refinement.tracks()) {
      double[] runs = track.rounds().stream().mapToDouble(Track.Round::addedRuns).toArray();
      double[] pf = track.rounds().stream().mapToDouble(Track.Round::pf).toArray();
      chart.add(Series.distinct(runs, pf, index).named(units.values(track.at())));
      chart.add(
          new Series(new double[1], new double[] {track.before()}, Color.WHITE)
              .marked(Marker.distinct(index), 4, Palette.distinct(index)));
      index++;
    }
    return chart;
  }
}
