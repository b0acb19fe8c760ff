package org.ligament.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/**
 * The markers of a series. One is drawn, and copied to the nearest pixel of each point: smoothing
 * every outline afresh would be most of the time of a scatter chart.
 */
final class Stamps extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final double PIXEL = 1.0 / Chart.PIXELS_PER_POINT;

  private final double[][] points;
  private final transient Shape shape;
  private final Color colour;
  private final Color outline;

  /** {@code points} holds the x and then the y. */
  Stamps(double[][] points, Shape shape, Color colour, Color outline) {
    this.points = points;
    this.shape = shape;
    this.colour = colour;
    this.outline = outline;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int renderer,
      PlotRenderingInfo info) {
    BufferedImage stamp = stamp(graphics);
    for (int i = 0; i < points[0].length; i++) {
      double x = xAxis.valueToJava2D(points[0][i], area, plot.getDomainAxisEdge());
      double y = yAxis.valueToJava2D(points[1][i], area, plot.getRangeAxisEdge());
      if (area.intersects(x - 1, y - 1, 2, 2)) {
        double left = PIXEL * Math.rint(x / PIXEL - stamp.getWidth() / 2.0);
        double top = PIXEL * Math.rint(y / PIXEL - stamp.getHeight() / 2.0);
        graphics.drawImage(stamp, new AffineTransform(PIXEL, 0, 0, PIXEL, left, top), null);
      }
    }
  }

  private BufferedImage stamp(Graphics2D like) {
    Rectangle bounds = shape.getBounds();
    int reach = Chart.PIXELS_PER_POINT * (Math.max(bounds.width, bounds.height) / 2 + 2);
    BufferedImage stamp = new BufferedImage(2 * reach, 2 * reach, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = stamp.createGraphics();
    graphics.setRenderingHints(like.getRenderingHints());
    graphics.translate(reach, reach);
    graphics.scale(Chart.PIXELS_PER_POINT, Chart.PIXELS_PER_POINT);
    graphics.setPaint(colour);
    graphics.fill(shape);
    graphics.setPaint(outline);
    graphics.setStroke(Style.THIN);
    graphics.draw(shape);
    graphics.dispose();
    return stamp;
  }
}
