package org.ligament.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleInsets;
import org.ligament.common.Numbers;

/** The fonts, strokes and axes that every chart shares. */
final class Style {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Stroke THIN = new BasicStroke(0.7f);
  static final Stroke DASHED =
      new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

  private static final int LONGEST_LABEL = 60;

  private Style() {}

  static JFreeChart chart(Plot plot, boolean legend) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    JFreeChart chart = new JFreeChart(null, LABEL, plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 0, 2, 12));
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setItemPaint(Palette.INK);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    }
    return chart;
  }

  static NumberAxis linearAxis(String label) {
    NumberAxis axis = styled(new NumberAxis(), label);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    axis.setNumberFormatOverride(format(value -> Numbers.brief(value, 8)));
    return axis;
  }

  static <T extends Axis> T styled(T axis, String label) {
    axis.setLabel(label.isEmpty() ? null : shortened(label));
    axis.setLabelFont(LABEL);
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelFont(TEXT);
    axis.setTickLabelPaint(Palette.INK);
    axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
    axis.setAxisLinePaint(Palette.GREY);
    return axis;
  }

  static String shortened(String label) {
    return label.length() <= LONGEST_LABEL ? label : label.substring(0, LONGEST_LABEL - 1) + "…";
  }

  static NumberFormat format(DoubleFunction<String> text) {
    return new NumberFormat() {
      @Override
      public StringBuffer format(double value, StringBuffer to, FieldPosition position) {
        return to.append(text.apply(value));
      }

      @Override
      public StringBuffer format(long value, StringBuffer to, FieldPosition position) {
        return format((double) value, to, position);
      }

      @Override
      public Number parse(String source, ParsePosition position) {
        throw new UnsupportedOperationException("tick labels are only written");
      }
    };
  }
}
