package org.ligament.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Lines and points against two axes. Later series lie on top. */
public class XyChart extends Chart {
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private @Nullable Range xRange;
  private @Nullable Range yRange;

  public XyChart(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public XyChart add(Series more) {
    series.add(more);
    return this;
  }

  /** Chooses logarithmic axes, which leave out values that are not positive. */
  public XyChart log(boolean x, boolean y) {
    logX = x;
    logY = y;
    return this;
  }

  public XyChart xRange(double low, double high) {
    xRange = low < high ? new Range(low, high) : null;
    return this;
  }

  public XyChart yRange(double low, double high) {
    yRange = low < high ? new Range(low, high) : null;
    return this;
  }

  @Override
  JFreeChart build() {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    LegendItemCollection legend = new LegendItemCollection();
    Set<String> listed = new HashSet<>(Set.of(""));
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      double[][] points = shown(one);
      data.addSeries(i, points);
      one.style(renderer, i, shown(one));
      if (Arrays.stream(points[0]).anyMatch(Double::isFinite) && listed.add(one.name())) {
        legend.add(one.legend());
      }
    }
    XYPlot plot =
        new XYPlot(data, axis(xLabel, logX, xRange, 0), axis(yLabel, logY, yRange, 1), renderer);
    plot.setFixedLegendItems(legend);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(Palette.GRID);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setDomainGridlineStroke(Style.THIN);
    plot.setRangeGridlineStroke(Style.THIN);
    return Style.chart(plot, legend.getItemCount() > 0);
  }

  /** The series' x and y, both NaN where either has no place on its axis. */
  private double[][] shown(Series one) {
    double[][] values = {one.x.clone(), one.y.clone()};
    for (int i = 0; i < one.x.length; i++) {
      if (!hasPlace(one.x[i], logX) || !hasPlace(one.y[i], logY)) {
        values[0][i] = Double.NaN;
        values[1][i] = Double.NaN;
      }
    }
    return values;
  }

  private static boolean hasPlace(double value, boolean log) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  private ValueAxis axis(String label, boolean log, @Nullable Range fixed, int dimension) {
    var values =
        series.stream()
            .flatMapToDouble(one -> Arrays.stream(shown(one)[dimension]))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (log && values.getCount() > 0) {
      return Style.styled(new DecadeAxis(values.getMin(), values.getMax()), label);
    }
    ValueAxis axis = Style.linearAxis(label);
    axis.setRange(
        fixed != null
            ? fixed
            : values.getCount() == 0 ? new Range(0, 1) : padded(values.getMin(), values.getMax()));
    return axis;
  }

  private static Range padded(double low, double high) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-6 * size ? 0.04 * (high - low) : size > 0 ? 0.1 * size : 1;
    return new Range(low - margin, high + margin);
  }
}
