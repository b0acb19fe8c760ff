package org.ligament.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.ligament.common.Numbers;

/**
 * Bands of value between round numbers, each in one colour. The outer ones take what lies beyond.
 */
final class Bands {
  private static final int MOST_BANDS = 10;

  /** Where values span this ratio, equal bands would put all the small ones in one colour. */
  private static final double WIDE_RATIO = 8;

  private final double[] edges;

  private Bands(double[] edges) {
    this.edges = edges;
  }

  static Bands covering(double lowest, double highest) {
    boolean wide = lowest > 0 && highest > WIDE_RATIO * lowest && highest < 1000 * lowest;
    return new Bands(wide ? ratios(lowest, highest) : steps(lowest, highest));
  }

  private static double[] steps(double lowest, double highest) {
    double least =
        Math.max((highest - lowest) / MOST_BANDS, Math.max(1e-6 * Math.abs(highest), 1e-100));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double width =
        DoubleStream.of(1, 2, 2.5, 5, 10)
            .map(m -> m * decade)
            .filter(w -> w >= least)
            .findFirst()
            .orElse(least);
    double first = Math.floor(lowest / width);
    int count = Math.max(1, (int) Math.ceil(highest / width - first));
    return IntStream.rangeClosed(0, count).mapToDouble(k -> (first + k) * width).toArray();
  }

  private static double[] ratios(double lowest, double highest) {
    double[] round =
        highest < 50 * lowest ? new double[] {1, 1.5, 2, 3, 5, 7} : new double[] {1, 2, 5};
    double[] all =
        IntStream.rangeClosed(
                (int) Math.floor(Math.log10(lowest)) - 1, (int) Math.ceil(Math.log10(highest)) + 1)
            .mapToDouble(power -> Math.pow(10, power))
            .flatMap(decade -> Arrays.stream(round).map(m -> m * decade))
            .toArray();
    return IntStream.range(1, all.length - 1)
        .filter(k -> all[k + 1] > lowest && all[k - 1] < highest)
        .mapToDouble(k -> all[k])
        .toArray();
  }

  int count() {
    return edges.length - 1;
  }

  double edge(int index) {
    return edges[index];
  }

  int band(double value) {
    int band = 0;
    while (band < count() - 1 && value >= edges[band + 1]) {
      band++;
    }
    return band;
  }

  Color colour(int band) {
    return Palette.ordered(0.1 + 0.9 * (band + 0.5) / count());
  }

  /** The colour bar, with a label at every edge. */
  PaintScaleLegend legend(String label) {
    NumberAxis axis = Style.styled(new NumberAxis(), label);
    axis.setRange(0, count());
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(Style.format(k -> Numbers.brief(edge((int) Math.round(k)), 8)));
    LookupPaintScale scale = new LookupPaintScale(0, count(), Color.WHITE);
    IntStream.range(0, count()).forEach(band -> scale.add(band, colour(band)));
    PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(8, 4, 48, 0);
    legend.setStripWidth(10);
    legend.setSubdivisionCount(count());
    return legend;
  }
}
