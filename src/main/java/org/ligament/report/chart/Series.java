package org.ligament.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jspecify.annotations.Nullable;

/** Points in one style, joined or not. A NaN leaves a gap. */
public final class Series {
  private static final float RADIUS = 3;

  final double[] x;
  final double[] y;
  private final Color colour;
  private String name = "";
  private @Nullable Stroke stroke;
  private @Nullable Marker marker;
  private float radius = RADIUS;
  private Color outline = Color.WHITE;

  public Series(double[] x, double[] y, Color colour) {
    this.x = x;
    this.y = y;
    this.colour = colour;
  }

  /** A marked line in the colour and shape that have this number. */
  public static Series distinct(double[] x, double[] y, int index) {
    return new Series(x, y, Palette.distinct(index)).line(1.4).marked(Marker.distinct(index));
  }

  /** Lists it in the legend. Series of one name share an entry. */
  public Series named(String legend) {
    name = Style.shortened(legend);
    return this;
  }

  public Series line(double width) {
    stroke = new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    return this;
  }

  public Series dashed() {
    stroke = Style.DASHED;
    return this;
  }

  public Series marked(Marker shape) {
    marker = shape;
    return this;
  }

  /** Markers of another radius, in points, ringed so that they show on any ground. */
  public Series marked(Marker shape, double size, Color ring) {
    radius = (float) size;
    outline = ring;
    return marked(shape);
  }

  String name() {
    return name;
  }

  void style(XYLineAndShapeRenderer renderer, int index, double[][] shown) {
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesLinesVisible(index, stroke != null);
    renderer.setSeriesStroke(index, stroke);
    if (marker != null) {
      renderer.addAnnotation(new Stamps(shown, marker.shape(radius), colour, outline));
    }
  }

  LegendItem legend() {
    Color solid = Palette.faded(colour, 1);
    Stroke line = Style.DASHED.equals(stroke) ? Style.DASHED : new BasicStroke(2);
    return new LegendItem(
        name,
        null,
        null,
        null,
        marker != null,
        (marker == null ? Marker.CIRCLE : marker).shape(RADIUS + 0.5f),
        true,
        solid,
        true,
        outline,
        Style.THIN,
        stroke != null,
        new Line2D.Float(-9, 0, 9, 0),
        line,
        solid);
  }
}
