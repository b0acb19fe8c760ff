package org.ligament.solver.linespring;

/** The nine control points of one element, and their shape functions. */
final class Patch {
  static final int POINTS = 9;

  // Where a function's value and derivatives stand in a table of shapes.
  static final int VALUE = 0;
  static final int X = 1;
  static final int Y = 2;
  static final int XX = 3;
  static final int XY = 4;
  static final int YY = 5;
  static final int STRIDE = 6;

  /** The two Gauss points of a span, as shares of it. */
  static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  final int[] points = new int[POINTS];
  final double[] hoopSigns = new double[POINTS];

  private final Mesh mesh;
  private final int axialSpan;
  private final int hoopSpan;

  Patch(Mesh mesh, int axialSpan, int hoopSpan) {
    this.mesh = mesh;
    this.axialSpan = axialSpan;
    this.hoopSpan = hoopSpan;
    for (int point = 0; point < POINTS; point++) {
      int column = hoopSpan - 1 + point % 3;
      points[point] = mesh.point(axialSpan + point / 3, column);
      hoopSigns[point] = mesh.hoopSign(column);
    }
  }

  double area() {
    return mesh.axial().size(axialSpan) * mesh.hoop().size(hoopSpan);
  }

  /** The shapes of u and v, at a place given as shares of the element's sides. */
  double[] inPlaneShapes(double axialShare, double hoopShare) {
    return product(basis(mesh.axial(), axialSpan, axialShare), hoopShare);
  }

  /**
   * The shapes of w. Row 1 has zero slope at the flaw's plane, so that row 0 alone turns the edge
   * and symmetry is a plain support.
   */
  double[] radialShapes(double axialShare, double hoopShare) {
    double[][] along = basis(mesh.axial(), axialSpan, axialShare);
    if (axialSpan == 0) {
      for (double[] derivative : along) {
        derivative[1] += derivative[0];
      }
    }
    return product(along, hoopShare);
  }

  private static double[][] basis(Spline spline, int span, double share) {
    return spline.at(span, spline.start(span) + share * spline.size(span));
  }

  private double[] product(double[][] along, double hoopShare) {
    double[][] around = basis(mesh.hoop(), hoopSpan, hoopShare);
    double[] shapes = new double[POINTS * STRIDE];
    for (int point = 0; point < POINTS; point++) {
      int row = point / 3;
      int column = point % 3;
      int at = point * STRIDE;
      shapes[at + VALUE] = along[0][row] * around[0][column];
      shapes[at + X] = along[1][row] * around[0][column];
      shapes[at + Y] = along[0][row] * around[1][column];
      shapes[at + XX] = along[2][row] * around[0][column];
      shapes[at + XY] = along[1][row] * around[1][column];
      shapes[at + YY] = along[0][row] * around[2][column];
    }
    return shapes;
  }

  /** Copies this element's movements out of the model's. */
  void gather(double[] global, double[] local) {
    for (int point = 0; point < POINTS; point++) {
      int at = 3 * points[point];
      local[3 * point + Mesh.U] = global[at + Mesh.U];
      local[3 * point + Mesh.V] = global[at + Mesh.V] * hoopSigns[point];
      local[3 * point + Mesh.W] = global[at + Mesh.W];
    }
  }

  /** Adds this element's forces to the model's. */
  void scatter(double[] local, double[] global) {
    for (int point = 0; point < POINTS; point++) {
      int at = 3 * points[point];
      global[at + Mesh.U] += local[3 * point + Mesh.U];
      global[at + Mesh.V] += local[3 * point + Mesh.V] * hoopSigns[point];
      global[at + Mesh.W] += local[3 * point + Mesh.W];
    }
  }
}
