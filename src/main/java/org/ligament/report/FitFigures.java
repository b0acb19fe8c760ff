package org.ligament.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ligament.report.chart.Chart;
import org.ligament.report.chart.Marker;
import org.ligament.report.chart.Palette;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.surface.Fit;
import org.ligament.surface.Surface;

/** How well a fit meets its results. */
final class FitFigures {
  private final Fit fit;
  private final Surface surface;
  private final String unit;
  private final int[] rows;

  FitFigures(Fit fit, String unit) {
    this.unit = unit;
    this.fit = fit;
    this.surface = fit.surface();
    this.rows =
        IntStream.concat(
                Arrays.stream(Thinning.pick(fit.results().size(), Thinning.MOST_POINTS)),
                fit.outliers().stream().limit(Thinning.MOST_POINTS).mapToInt(Integer::intValue))
            .distinct()
            .toArray();
  }

  List<Figure> figures() {
    String thinned =
        rows.length == fit.results().size()
            ? ""
            : " Shown: " + rows.length + " of " + fit.results().size() + " results.";
    return List.of(
        new Figure(
            surface.name() + "-predicted",
            surface.name()
                + ": predicted against solved. A perfect surface lies on the line."
                + thinned,
            this::predicted),
        new Figure(
            surface.name() + "-residuals",
            surface.name()
                + ": residuals. A pattern means that the terms miss something."
                + thinned,
            this::residuals));
  }

  private double[] column(IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(value).toArray();
  }

  private String label(String role) {
    return Labels.withUnit(role + " " + surface.response(), unit);
  }

  private boolean spansDecades() {
    var range = Arrays.stream(column(fit.results()::value)).summaryStatistics();
    return surface.fittedOnLog() && range.getMax() > 10 * range.getMin();
  }

  private Chart predicted() {
    double[] solved = column(fit.results()::value);
    var range = Arrays.stream(solved).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    return new XyChart(label("solved"), label("predicted"))
        .log(spansDecades(), spansDecades())
        .add(new Series(ends, ends, Palette.GREY).line(1))
        .add(
            new Series(solved, column(fit::leaveOneOutPredicted), Palette.VERMILION)
                .marked(Marker.TRIANGLE)
                .named("predicted by the others"))
        .add(
            new Series(solved, column(fit::predicted), Palette.BLUE)
                .marked(Marker.CIRCLE)
                .named("fitted"));
  }

  private double residual(int row) {
    double solved = fit.results().value(row);
    return surface.fittedOnLog()
        ? 100 * (solved / fit.predicted(row) - 1)
        : solved - fit.predicted(row);
  }

  private Chart residuals() {
    double[] predicted = column(fit::predicted);
    var range = Arrays.stream(predicted).summaryStatistics();
    String label =
        surface.fittedOnLog()
            ? "solved over predicted, less 1 [%]"
            : Labels.withUnit("solved less predicted", unit);
    XyChart chart =
        new XyChart(label("predicted"), label)
            .log(spansDecades(), false)
            .add(
                new Series(
                        new double[] {range.getMin(), range.getMax()}, new double[2], Palette.GREY)
                    .line(1))
            .add(new Series(predicted, column(this::residual), Palette.BLUE).marked(Marker.CIRCLE));
    if (!fit.outliers().isEmpty()) {
      double[] x = fit.outliers().stream().mapToDouble(fit::predicted).toArray();
      double[] y = fit.outliers().stream().mapToDouble(this::residual).toArray();
      chart.add(
          new Series(x, y, Palette.VERMILION)
              .marked(Marker.DIAMOND, 3.5, Palette.INK)
              .named("outlier"));
    }
    return chart;
  }
}
