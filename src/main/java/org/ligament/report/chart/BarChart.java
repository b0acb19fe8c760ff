package org.ligament.report.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Horizontal bars, grouped by name, for the names with the longest bars. */
public final class BarChart extends Chart {
  private static final int MOST_NAMES = 10;

  private final String valueLabel;
  private final String nameLabel;
  private final Map<String, Map<String, Double>> series;

  /** Each series by its legend, with its value for each name. */
  public BarChart(String valueLabel, String nameLabel, Map<String, Map<String, Double>> series) {
    this.valueLabel = valueLabel;
    this.nameLabel = nameLabel;
    this.series = series;
  }

  @Override
  JFreeChart build() {
    Map<String, Double> sizes = new LinkedHashMap<>();
    series
        .values()
        .forEach(bars -> bars.forEach((name, v) -> sizes.merge(name, Math.abs(v), Double::sum)));
    List<String> names =
        sizes.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_NAMES)
            .map(Map.Entry::getKey)
            .toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    series.forEach(
        (legend, bars) -> names.forEach(name -> data.addValue(bars.get(name), legend, name)));
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.08);
    renderer.setMaximumBarWidth(0.1);
    for (int i = 0; i < series.size(); i++) {
      renderer.setSeriesPaint(i, Palette.distinct(i));
    }
    NumberAxis values = Style.linearAxis(valueLabel);
    values.setAutoRangeIncludesZero(true);
    String label =
        sizes.size() > MOST_NAMES ? nameLabel + " (the " + MOST_NAMES + " largest)" : nameLabel;
    CategoryAxis categories = Style.styled(new CategoryAxis(), label);
    categories.setMaximumCategoryLabelWidthRatio(0.4f);
    CategoryPlot plot = new CategoryPlot(data, categories, values, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
    return Style.chart(plot, series.size() > 1);
  }
}
