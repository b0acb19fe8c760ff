package org.ligament.report.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** Shapes of points, so that series differ by more than colour. */
public enum Marker {
  CIRCLE,
  SQUARE,
  TRIANGLE,
  DIAMOND,
  CROSS;

  public static Marker distinct(int index) {
    return values()[index % values().length];
  }

  Shape shape(float radius) {
    return switch (this) {
      case CIRCLE -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case SQUARE ->
          new Rectangle2D.Float(-0.9f * radius, -0.9f * radius, 1.8f * radius, 1.8f * radius);
      case TRIANGLE -> ShapeUtils.createUpTriangle(1.1f * radius);
      case DIAMOND -> ShapeUtils.createDiamond(1.3f * radius);
      case CROSS -> ShapeUtils.createDiagonalCross(radius, radius / 4);
    };
  }
}
