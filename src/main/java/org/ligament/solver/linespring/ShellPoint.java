package org.ligament.solver.linespring;

import static org.ligament.solver.linespring.Patch.POINTS;
import static org.ligament.solver.linespring.Patch.STRIDE;
import static org.ligament.solver.linespring.Patch.VALUE;
import static org.ligament.solver.linespring.Patch.X;
import static org.ligament.solver.linespring.Patch.XX;
import static org.ligament.solver.linespring.Patch.XY;
import static org.ligament.solver.linespring.Patch.Y;
import static org.ligament.solver.linespring.Patch.YY;

/**
 * An integration point of the Kirchhoff-Love shell: its kinematics and its history.
 *
 * <p>In axial, hoop and radial components, the deformed surface's tangents are exactly a = (1 + u,x
 * ; v,x ; w,x) and b = (u,y ; 1 + v,y + w/R ; w,y − v/R). The changes of curvature are Love's, for
 * moderate rotations: −w,xx, −(w,yy − v,y/R) and −(w,xy − v,x/R).
 */
final class ShellPoint {
  final double[] inPlane;
  final double[] radial;

  /** The original area that the point stands for. */
  final double weight;

  /** The metric, then the bending strain per unit of original height: see {@link Wall}. */
  final double[] deformation = new double[6];

  final double[] before;
  final double[] after;

  // The tangents a and b.
  double ax;
  double ay;
  double az;
  double bx;
  double by;
  double bz;

  private final double curvature;
  private final double[] change = new double[3];

  /**
   * Bending strain is {@code offset + lever × change} of curvature, in xx, yy and xy. The levers
   * carry the wall's thinning and stretch, and are brought up to date after each step.
   */
  private final double[] lever = {1, 1, 1};

  private final double[] offset = new double[3];

  ShellPoint(Patch patch, double axialShare, double hoopShare, double radius, int stateSize) {
    inPlane = patch.inPlaneShapes(axialShare, hoopShare);
    radial = patch.radialShapes(axialShare, hoopShare);
    weight = patch.area() / 4;
    curvature = 1 / radius;
    before = new double[stateSize];
    after = new double[stateSize];
  }

  /** Finds the deformation from the element's movements. */
  void move(double[] movements) {
    double ux = 0;
    double uy = 0;
    double v = 0;
    double vx = 0;
    double vy = 0;
    double w = 0;
    double wx = 0;
    double wy = 0;
    double wxx = 0;
    double wxy = 0;
    double wyy = 0;
    for (int point = 0; point < POINTS; point++) {
      int at = point * STRIDE;
      double axial = movements[3 * point];
      double hoop = movements[3 * point + 1];
      double outward = movements[3 * point + 2];
      ux += inPlane[at + X] * axial;
      uy += inPlane[at + Y] * axial;
      v += inPlane[at + VALUE] * hoop;
      vx += inPlane[at + X] * hoop;
      vy += inPlane[at + Y] * hoop;
      w += radial[at + VALUE] * outward;
      wx += radial[at + X] * outward;
      wy += radial[at + Y] * outward;
      wxx += radial[at + XX] * outward;
      wxy += radial[at + XY] * outward;
      wyy += radial[at + YY] * outward;
    }
    ax = 1 + ux;
    ay = vx;
    az = wx;
    bx = uy;
    by = 1 + vy + w * curvature;
    bz = wy - v * curvature;
    double alongSquared = ax * ax + ay * ay + az * az;
    double aroundSquared = bx * bx + by * by + bz * bz;
    deformation[0] = (alongSquared + aroundSquared) / 2;
    deformation[1] = (alongSquared - aroundSquared) / 2;
    deformation[2] = ax * bx + ay * by + az * bz;
    change[0] = -wxx;
    change[1] = vy * curvature - wyy;
    change[2] = vx * curvature - wxy;
    double along = offset[0] + lever[0] * change[0];
    double around = offset[1] + lever[1] * change[1];
    deformation[3] = (along + around) / 2;
    deformation[4] = (along - around) / 2;
    deformation[5] = offset[2] + lever[2] * change[2];
  }

  /** Adds the virtual work of the wall's forces, less that of pressure on the deformed surface. */
  void addForces(double[] forces, double pressure, double[] out) {
    double nx = weight * (forces[0] + forces[1]);
    double ny = weight * (forces[0] - forces[1]);
    double nxy = weight * forces[2];
    double mx = weight * lever[0] * (forces[3] + forces[4]) / 2;
    double my = weight * lever[1] * (forces[3] - forces[4]) / 2;
    double mxy = weight * lever[2] * forces[5];
    double load = weight * pressure;
    double onU = -load * (ay * bz - az * by);
    double onUx = nx * ax + nxy * bx;
    double onUy = ny * bx + nxy * ax;
    double hoopPull = ny * by + nxy * ay;
    double onWy = ny * bz + nxy * az;
    double onV = -onWy * curvature - load * (az * bx - ax * bz);
    double onVx = nx * ay + nxy * by + mxy * curvature;
    double onVy = hoopPull + my * curvature;
    double onW = hoopPull * curvature - load * (ax * by - ay * bx);
    double onWx = nx * az + nxy * bz;
    for (int point = 0; point < POINTS; point++) {
      int at = point * STRIDE;
      out[3 * point] += onU * inPlane[at + VALUE] + onUx * inPlane[at + X] + onUy * inPlane[at + Y];
      out[3 * point + 1] +=
          onV * inPlane[at + VALUE] + onVx * inPlane[at + X] + onVy * inPlane[at + Y];
      out[3 * point + 2] +=
          onW * radial[at + VALUE]
              + onWx * radial[at + X]
              + onWy * radial[at + Y]
              - mx * radial[at + XX]
              - my * radial[at + YY]
              - mxy * radial[at + XY];
    }
  }

  /** Writes the six deformations' derivatives by each movement, from {@code at} in its row. */
  void gradient(double[][] rows, int at) {
    for (int point = 0; point < POINTS; point++) {
      int shape = point * STRIDE;
      double n = inPlane[shape + VALUE] * curvature;
      double nx = inPlane[shape + X];
      double ny = inPlane[shape + Y];
      double[] u = rows[3 * point];
      pair(u, at, ax * nx, bx * ny, ax * ny + bx * nx);
      pair(u, at + 3, 0, 0, 0);
      double[] v = rows[3 * point + 1];
      pair(v, at, ay * nx, by * ny - bz * n, ay * ny - az * n + by * nx);
      pair(v, at + 3, 0, lever[1] * ny * curvature / 2, lever[2] * nx * curvature);
      n = radial[shape + VALUE] * curvature;
      nx = radial[shape + X];
      ny = radial[shape + Y];
      double[] w = rows[3 * point + 2];
      pair(w, at, az * nx, by * n + bz * ny, ay * n + az * ny + bz * nx);
      pair(
          w,
          at + 3,
          -lever[0] * radial[shape + XX] / 2,
          -lever[1] * radial[shape + YY] / 2,
          -lever[2] * radial[shape + XY]);
    }
  }

  private static void pair(double[] row, int at, double along, double around, double shear) {
    row[at] = along + around;
    row[at + 1] = along - around;
    row[at + 2] = shear;
  }

  /** Makes the present state the start of the next step. */
  void commit() {
    System.arraycopy(after, 0, before, 0, after.length);
    double along = deformation[0] + deformation[1];
    double around = deformation[0] - deformation[1];
    double thinning = 1 / Math.sqrt(along * around - deformation[2] * deformation[2]);
    setLever(0, thinning / along);
    setLever(1, thinning / around);
    setLever(2, thinning * thinning);
  }

  private void setLever(int component, double value) {
    offset[component] += (lever[component] - value) * change[component];
    lever[component] = value;
  }
}
