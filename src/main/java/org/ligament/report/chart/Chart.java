package org.ligament.report.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.JFreeChart;

/** A chart that is ready to be drawn. */
public abstract class Chart {
  static final int PIXELS_PER_POINT = 2;

  Chart() {}

  abstract JFreeChart build();

  /**
   * Draws it at a size in points. Where the machine has no fonts, this throws whatever its Java
   * throws.
   */
  public byte[] png(int width, int height) {
    BufferedImage image =
        new BufferedImage(
            width * PIXELS_PER_POINT, height * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    JFreeChart chart = build();
    chart.setTextAntiAlias(true);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    graphics.dispose();
    return Png.encode(image);
  }
}
