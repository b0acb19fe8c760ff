package org.ligament.solver.solid.plate;

import org.ligament.curve.io.SolverOutput;
import org.ligament.pipe.estimation.NotchedPlate;
import org.ligament.pipe.estimation.RambergOsgood;

/**
 * J = ∫ (σij ∂uj/∂x − w δ1i) ∂q/∂xi dA (Rahman 2001, Eq. 5), from printed stresses and
 * displacements. The weight q falls from 1 to 0 across a ring about the tip.
 */
final class DomainIntegral {
  private static final double GAUSS = 1 / Math.sqrt(3);
  private static final int[] XI = {-1, 1, 1, -1, 0, 1, 0, -1};
  private static final int[] ETA = {-1, -1, 1, 1, -1, 0, 1, 0};

  private final NotchedPlate plate;
  private final PlateMesh mesh;
  private final SolverOutput output;

  DomainIntegral(NotchedPlate plate, PlateMesh mesh, SolverOutput output) {
    this.plate = plate;
    this.mesh = mesh;
    this.output = output;
  }

  /** J for both crack faces, over the ring between two radii. */
  double between(double inner, double outer) {
    double sum = 0;
    for (int element = 0; element < mesh.elements().size(); element++) {
      int[] nodes = mesh.elements().get(element);
      double[] q = new double[nodes.length];
      for (int i = 0; i < 4; i++) {
        double radius = Math.hypot(mesh.x(nodes[i]), mesh.y(nodes[i]));
        q[i] = Math.max(0, Math.min(1, (outer - radius) / (outer - inner)));
      }
      for (int i = 0; i < 4; i++) {
        q[4 + i] = (q[i] + q[(i + 1) % 4]) / 2;
      }
      for (int point = 0; point < 4; point++) {
        sum += atPoint(element, point, q);
      }
    }
    return 2 * sum;
  }

  private double atPoint(int element, int point, double[] q) {
    int[] nodes = mesh.elements().get(element);
    double xi = point % 2 == 0 ? -GAUSS : GAUSS;
    double eta = point < 2 ? -GAUSS : GAUSS;
    // Derivatives by ξ and by η of x, y, ux, uy and q.
    double[] byXi = new double[5];
    double[] byEta = new double[5];
    for (int i = 0; i < nodes.length; i++) {
      int node = nodes[i];
      String label = "_" + (node + 1);
      double[] values = {mesh.x(node), mesh.y(node), last("vx" + label), last("vy" + label), q[i]};
      for (int k = 0; k < values.length; k++) {
        byXi[k] += shapeSlope(XI[i], ETA[i], xi, eta) * values[k];
        byEta[k] += shapeSlope(ETA[i], XI[i], eta, xi) * values[k];
      }
    }
    double area = byXi[0] * byEta[1] - byEta[0] * byXi[1];
    double uxByX = (byXi[2] * byEta[1] - byEta[2] * byXi[1]) / area;
    double uyByX = (byXi[3] * byEta[1] - byEta[3] * byXi[1]) / area;
    double qByX = (byXi[4] * byEta[1] - byEta[4] * byXi[1]) / area;
    double qByY = (byEta[4] * byXi[0] - byXi[4] * byEta[0]) / area;
    String label = "_" + (element + 1) + "_" + (point + 1);
    double xx = last("sxx" + label);
    double yy = last("syy" + label);
    double xy = last("sxy" + label);
    double energy = energyDensity(xx, yy, last("szz" + label), xy);
    return area * ((xx * uxByX + xy * uyByX - energy) * qByX + (xy * uxByX + yy * uyByX) * qByY);
  }

  /** The slope along s of the serendipity function of the node at (sNode, tNode). */
  private static double shapeSlope(int sNode, int tNode, double s, double t) {
    if (sNode == 0) {
      return -s * (1 + tNode * t);
    }
    return tNode == 0
        ? sNode * (1 - t * t) / 2
        : sNode * (1 + tNode * t) * (2 * sNode * s + tNode * t) / 4;
  }

  /** In deformation theory the work done on a point follows from its stress alone. */
  private double energyDensity(double xx, double yy, double zz, double xy) {
    RambergOsgood steel = plate.steel();
    double nu = plate.poissonRatio();
    double mean = (xx + yy + zz) / 3;
    double mises =
        Math.sqrt(
            (Math.pow(xx - yy, 2) + Math.pow(yy - zz, 2) + Math.pow(zz - xx, 2)) / 2 + 3 * xy * xy);
    double elastic =
        ((1 + nu) * mises * mises / 3 + 1.5 * (1 - 2 * nu) * mean * mean) / steel.youngsModulus();
    return elastic + steel.exponent() / (steel.exponent() + 1) * mises * steel.plasticStrain(mises);
  }

  private double last(String name) {
    double[] values = output.column(name);
    return values[values.length - 1];
  }
}
