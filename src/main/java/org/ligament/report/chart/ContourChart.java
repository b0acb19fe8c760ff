package org.ligament.report.chart;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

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

  /** The function is evaluated on a grid of cells, and interpolated within them. */
  private static final int CELLS = 40;

  private static final int PIXELS_A_CELL = 12;
  private static final int PIXELS = CELLS * PIXELS_A_CELL;
  private static final int RANGE_SAMPLES = 16;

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
    chart.addSubtitle(scale.legend(valueLabel));
    return chart;
  }

  /** Bands that cover the values in the window. */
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
    return values.getCount() == 0
        ? Bands.covering(0, 1)
        : Bands.covering(values.getMin(), values.getMax());
  }

  private BufferedImage field(Bands scale) {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    int[] row = new int[PIXELS];
    double[][] grid = new double[CELLS + 1][CELLS + 1];
    for (int j = 0; j <= CELLS; j++) {
      double y = shown.y(1 - (double) j / CELLS);
      Arrays.setAll(grid[j], i -> function.applyAsDouble(shown.x((double) i / CELLS), y));
    }
    int[] colours = new int[scale.count()];
    Arrays.setAll(colours, band -> scale.colour(band).getRGB());
    int firstInside = pixelsLeftOf(window.left);
    int firstBeyond = pixelsLeftOf(window.right);
    double[] line = new double[CELLS + 1];
    for (int j = 0; j < PIXELS; j++) {
      double y = shown.y(1 - (j + 0.5) / PIXELS);
      double down = (j % PIXELS_A_CELL + 0.5) / PIXELS_A_CELL;
      double[] above = grid[j / PIXELS_A_CELL];
      double[] below = grid[j / PIXELS_A_CELL + 1];
      for (int i = 0; i <= CELLS; i++) {
        line[i] = above[i] + down * (below[i] - above[i]);
      }
      for (int cell = 0; cell < CELLS; cell++) {
        paint(row, cell, line[cell], line[cell + 1], scale, colours);
      }
      boolean crossesWindow = y >= window.bottom && y <= window.top;
      pale(row, 0, crossesWindow ? firstInside : PIXELS);
      pale(row, crossesWindow ? firstBeyond : PIXELS, PIXELS);
      image.getRaster().setDataElements(0, j, PIXELS, 1, row);
    }
    return image;
  }

  private int pixelsLeftOf(double x) {
    long pixels = Math.round(PIXELS * (x - shown.left) / (shown.right - shown.left));
    return (int) Math.max(0, Math.min(PIXELS, pixels));
  }

  /** One cell's stretch of a row, from the values at its two ends. Most lie within one band. */
  private static void paint(
      int[] row, int cell, double from, double to, Bands scale, int[] colours) {
    int first = cell * PIXELS_A_CELL;
    if (Double.isNaN(to - from)) {
      Arrays.fill(row, first, first + PIXELS_A_CELL, 0xFFFFFF);
    } else if (scale.band(from) == scale.band(to)) {
      Arrays.fill(row, first, first + PIXELS_A_CELL, colours[scale.band(from)]);
    } else {
      for (int i = 0; i < PIXELS_A_CELL; i++) {
        row[first + i] = colours[scale.band(from + (i + 0.5) / PIXELS_A_CELL * (to - from))];
      }
    }
  }

  /** Halfway to white, in each channel at once. */
  private static void pale(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] = ((row[i] >> 1) & 0x7F7F7F) | 0x808080;
    }
  }
}
