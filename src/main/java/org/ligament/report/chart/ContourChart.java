package org.ligament.report.chart;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** Filled contours of a function, under any lines and points. */
public final class ContourChart extends XyChart {
  /** A rectangle in the units of the axes. */
  public record Box(double left, double right, double bottom, double top) {
    double x(double fraction) {
      return left + fraction * (right - left);
    }

    double y(double fraction) {
      return bottom + fraction * (top - bottom);
    }
  }

  /** Equal bands of value, each in one colour. The outer ones also take what lies beyond. */
  private record Bands(double first, double width, int bands) implements PaintScale {
    int band(double value) {
      return Math.max(0, Math.min(bands - 1, (int) ((value - first) / width)));
    }

    Color colour(int band) {
      return Palette.ordered(0.1 + 0.9 * (band + 0.5) / bands);
    }

    @Override
    public double getLowerBound() {
      return first;
    }

    @Override
    public double getUpperBound() {
      return first + bands * width;
    }

    @Override
    public Color getPaint(double value) {
      return colour(band(value));
    }
  }

  /** The function is evaluated on a grid of cells, and interpolated within them. */
  private static final int CELLS = 40;

  private static final int PIXELS_A_CELL = 12;
  private static final int PIXELS = CELLS * PIXELS_A_CELL;
  private static final int RANGE_SAMPLES = 16;
  private static final int MOST_BANDS = 10;

  private final String valueLabel;
  private final Box shown;
  private final Box window;
  private final DoubleBinaryOperator function;

  /**
   * Contours over the box {@code shown}.
   *
   * @param window where the function holds: it sets the colour scale, and outside it colours are
   *     pale
   */
  public ContourChart(
      String xLabel,
      String yLabel,
      String valueLabel,
      Box shown,
      Box window,
      DoubleBinaryOperator function) {
    super(xLabel, yLabel);
    this.valueLabel = valueLabel;
    this.shown = shown;
    this.window = window;
    this.function = function;
    xRange(shown.left, shown.right);
    yRange(shown.bottom, shown.top);
    double[] x = {window.left, window.right, window.right, window.left, window.left};
    double[] y = {window.bottom, window.bottom, window.top, window.top, window.bottom};
    add(new Series(x, y, Palette.INK).dashed().named("window"));
  }

  @Override
  JFreeChart build() {
    Bands scale = bands();
    JFreeChart chart = super.build();
    XYPlot plot = chart.getXYPlot();
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setBackgroundImage(field(scale));
    plot.setBackgroundImageAlpha(1);
    NumberAxis axis = Style.linearAxis(valueLabel);
    axis.setRange(scale.getLowerBound(), scale.getUpperBound());
    PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(8, 4, 48, 0);
    legend.setStripWidth(10);
    legend.setSubdivisionCount(scale.bands);
    chart.addSubtitle(legend);
    return chart;
  }

  /** Bands of a round width that cover the values in the window. */
  private Bands bands() {
    var values =
        IntStream.range(0, (RANGE_SAMPLES + 1) * (RANGE_SAMPLES + 1))
            .mapToDouble(
                i ->
                    function.applyAsDouble(
                        window.x((double) (i % (RANGE_SAMPLES + 1)) / RANGE_SAMPLES),
                        window.y((double) Math.floorDiv(i, RANGE_SAMPLES + 1) / RANGE_SAMPLES)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double lowest = values.getCount() == 0 ? 0 : values.getMin();
    double highest = values.getCount() == 0 ? 1 : values.getMax();
    double least =
        Math.max((highest - lowest) / MOST_BANDS, Math.max(1e-6 * Math.abs(highest), 1e-100));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double width =
        DoubleStream.of(1, 2, 2.5, 5, 10)
            .map(m -> m * decade)
            .filter(w -> w >= least)
            .findFirst()
            .orElse(least);
    double first = Math.floor(lowest / width) * width;
    int count = Math.max(1, (int) Math.ceil((highest - first) / width));
    return new Bands(first, width, count);
  }

  private BufferedImage field(Bands scale) {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    int[] row = new int[PIXELS];
    double[][] grid = new double[CELLS + 1][CELLS + 1];
    for (int j = 0; j <= CELLS; j++) {
      double y = shown.y(1 - (double) j / CELLS);
      Arrays.setAll(grid[j], i -> function.applyAsDouble(shown.x((double) i / CELLS), y));
    }
    int[] colours = new int[scale.bands];
    Arrays.setAll(colours, band -> scale.colour(band).getRGB());
    double[] line = new double[CELLS + 1];
    for (int j = 0; j < PIXELS; j++) {
      double y = shown.y(1 - (j + 0.5) / PIXELS);
      double down = (j % PIXELS_A_CELL + 0.5) / PIXELS_A_CELL;
      double[] above = grid[j / PIXELS_A_CELL];
      double[] below = grid[j / PIXELS_A_CELL + 1];
      Arrays.setAll(line, i -> above[i] + down * (below[i] - above[i]));
      paint(row, line, y >= window.bottom && y <= window.top, scale, colours);
      image.getRaster().setDataElements(0, j, PIXELS, 1, row);
    }
    return image;
  }

  private void paint(int[] row, double[] line, boolean crossesWindow, Bands scale, int[] colours) {
    for (int i = 0; i < PIXELS; i++) {
      int cell = i / PIXELS_A_CELL;
      double value =
          line[cell] + (i % PIXELS_A_CELL + 0.5) / PIXELS_A_CELL * (line[cell + 1] - line[cell]);
      int colour = Double.isNaN(value) ? 0xFFFFFF : colours[scale.band(value)];
      double x = shown.x((i + 0.5) / PIXELS);
      // Outside the window, halfway to white in each channel at once.
      row[i] =
          crossesWindow && x >= window.left && x <= window.right
              ? colour
              : ((colour >> 1) & 0x7F7F7F) | 0x808080;
    }
  }
}
