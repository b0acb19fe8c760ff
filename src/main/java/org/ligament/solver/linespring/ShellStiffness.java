package org.ligament.solver.linespring;

import static org.ligament.solver.linespring.Patch.POINTS;
import static org.ligament.solver.linespring.Patch.STRIDE;
import static org.ligament.solver.linespring.Patch.VALUE;
import static org.ligament.solver.linespring.Patch.X;
import static org.ligament.solver.linespring.Patch.Y;

/**
 * Forms the tangent stiffness of one shell element after another: Bᵀ D B, the stiffness of the
 * membrane forces, and that of the pressure. The last is taken symmetric and without its terms in
 * pressure times rotation, which changes the rate of convergence slightly and the answer not at
 * all.
 */
final class ShellStiffness {
  private static final int GAUSS_POINTS = 4;
  private static final int TERMS = 6 * GAUSS_POINTS;

  // Where a control point's terms of the stress and pressure stiffness stand, for each Gauss point.
  private static final int SHAPE = 0;
  private static final int SLOPE_X = 1;
  private static final int SLOPE_Y = 2;
  private static final int PULL_X = 3;
  private static final int PULL_Y = 4;
  private static final int RING = 5;
  private static final int TURN = 6;
  private static final int TILT = 7;
  private static final int FACTORS = 8;

  private final BlockSkyline matrix;
  private final double curvature;

  /** B and D B: a row for each movement, with six terms for each Gauss point. */
  private final double[][] gradients = new double[3 * POINTS][TERMS];

  private final double[][] stressed = new double[3 * POINTS][TERMS];
  private final double[][] inPlane = new double[POINTS][FACTORS * GAUSS_POINTS];
  private final double[][] radial = new double[POINTS][FACTORS * GAUSS_POINTS];
  private final double[] block = new double[9];

  ShellStiffness(BlockSkyline matrix, double radius) {
    this.matrix = matrix;
    curvature = 1 / radius;
  }

  /** Takes one Gauss point's share, while the wall still holds that point's forces. */
  void setPoint(int index, ShellPoint point, Wall wall, double pressure) {
    int at = 6 * index;
    point.gradient(gradients, at);
    double[] tangent = wall.tangent;
    for (int i = 0; i < 6; i++) {
      double d0 = point.weight * tangent[6 * i];
      double d1 = point.weight * tangent[6 * i + 1];
      double d2 = point.weight * tangent[6 * i + 2];
      double d3 = point.weight * tangent[6 * i + 3];
      double d4 = point.weight * tangent[6 * i + 4];
      double d5 = point.weight * tangent[6 * i + 5];
      for (int movement = 0; movement < gradients.length; movement++) {
        double[] b = gradients[movement];
        stressed[movement][at + i] =
            (d0 * b[at] + d1 * b[at + 1] + d2 * b[at + 2])
                + (d3 * b[at + 3] + d4 * b[at + 4] + d5 * b[at + 5]);
      }
    }
    setFactors(inPlane, FACTORS * index, point.inPlane, point, wall.forces, pressure);
    setFactors(radial, FACTORS * index, point.radial, point, wall.forces, pressure);
  }

  private void setFactors(
      double[][] factors,
      int at,
      double[] shapes,
      ShellPoint point,
      double[] forces,
      double pressure) {
    double nx = point.weight * (forces[0] + forces[1]);
    double ny = point.weight * (forces[0] - forces[1]);
    double nxy = point.weight * forces[2];
    double load = point.weight * pressure;
    for (int control = 0; control < POINTS; control++) {
      double value = shapes[control * STRIDE + VALUE];
      double slopeX = shapes[control * STRIDE + X];
      double slopeY = shapes[control * STRIDE + Y];
      double pullY = ny * slopeY + nxy * slopeX;
      double[] out = factors[control];
      out[at + SHAPE] = value;
      out[at + SLOPE_X] = slopeX;
      out[at + SLOPE_Y] = slopeY;
      out[at + PULL_X] = nx * slopeX + nxy * slopeY;
      out[at + PULL_Y] = pullY;
      out[at + RING] = (ny * curvature - load * point.ax) * curvature * value;
      out[at + TURN] = pullY * curvature - load * point.ax * slopeY / 2;
      out[at + TILT] = -load * point.by * slopeX / 2;
    }
  }

  /** Adds the element, once all its Gauss points are set, to the model's matrix. */
  void assemble(Patch patch) {
    for (int a = 0; a < POINTS; a++) {
      for (int b = 0; b <= a; b++) {
        Blocks.product(gradients, 3 * a, 0, stressed, 3 * b, 0, TERMS, block);
        addStressBlock(a, b);
        for (int i = 0; i < 3; i++) {
          block[3 * Mesh.V + i] *= patch.hoopSigns[a];
          block[3 * i + Mesh.V] *= patch.hoopSigns[b];
        }
        matrix.add(patch.points[a], patch.points[b], block);
        if (a != b && patch.points[a] == patch.points[b]) {
          matrix.addTransposed(patch.points[a], patch.points[a], block);
        }
      }
    }
  }

  private void addStressBlock(int a, int b) {
    double[] pa = inPlane[a];
    double[] pb = inPlane[b];
    double[] ra = radial[a];
    double[] rb = radial[b];
    for (int at = 0; at < FACTORS * GAUSS_POINTS; at += FACTORS) {
      double pull = pa[at + PULL_X] * pb[at + SLOPE_X] + pa[at + PULL_Y] * pb[at + SLOPE_Y];
      block[0] += pull;
      block[4] += pull + pa[at + RING] * pb[at + SHAPE];
      block[8] +=
          ra[at + PULL_X] * rb[at + SLOPE_X]
              + ra[at + PULL_Y] * rb[at + SLOPE_Y]
              + ra[at + RING] * rb[at + SHAPE];
      block[2] += pa[at + TILT] * rb[at + SHAPE] - pa[at + SHAPE] * rb[at + TILT];
      block[6] += pb[at + TILT] * ra[at + SHAPE] - pb[at + SHAPE] * ra[at + TILT];
      block[5] += pa[at + TURN] * rb[at + SHAPE] - pa[at + SHAPE] * rb[at + TURN];
      block[7] += pb[at + TURN] * ra[at + SHAPE] - pb[at + SHAPE] * ra[at + TURN];
    }
  }
}
