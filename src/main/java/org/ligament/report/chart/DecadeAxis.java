package org.ligament.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.ligament.common.Numbers;

/** A logarithmic axis with round ticks: at powers of ten, and at 2 and 5 where it is short. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TICKS = 8;
  private static final double SMALLEST_PLAIN = 1e-3;
  private static final double MARGIN = 1.3;

  DecadeAxis(double lowest, double highest) {
    setSmallestValue(Double.MIN_NORMAL);
    double widening = Math.max(MARGIN, Math.sqrt(6 * lowest / highest));
    setRange(lowest / widening, highest * widening);
    setNumberFormatOverride(
        Style.format(
            value ->
                lowest < SMALLEST_PLAIN
                    ? Numbers.scientific(value, 1)
                    : Numbers.rounded(value, 1)));
  }

  @Override
  public List<ValueTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    int first = (int) Math.floor(Math.log10(getLowerBound()));
    int last = (int) Math.ceil(Math.log10(getUpperBound()));
    double decades = Math.log10(getUpperBound() / getLowerBound());
    int stride = (int) Math.ceil(decades / MOST_TICKS);
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<ValueTick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power++) {
      for (int multiple : decades < 2.5 ? new int[] {1, 2, 5} : new int[] {1}) {
        double value = multiple * Math.pow(10, power);
        if (power % stride == 0 && getRange().contains(value)) {
          ticks.add(new LogTick(TickType.MAJOR, value, createTickLabel(value), anchor));
        }
      }
    }
    return ticks;
  }
}
