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
