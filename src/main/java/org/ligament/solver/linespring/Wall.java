package org.ligament.solver.linespring;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The wall's forces and moments at a point, integrated over layers through its thickness.
 *
 * <p>The six deformations are the surface's metric and its change of curvature, each as mean,
 * difference and shear.
 */
final class Wall {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  /** The last point's forces, conjugate to its deformations, per original area. */
  final double[] forces = new double[6];

  /** Their derivatives, row by row. */
  final double[] tangent = new double[36];

  private final PlaneStress steel;
  private final double[] heights;
  private final double[] weights;
  private final LogStrain membrane = new LogStrain();
  private final double[] logForces = new double[3];

  // Integrals through the thickness of the layers' tangent, times the height to the power 0, 1, 2.
  private final double[] stretching = new double[9];
  private final double[] coupling = new double[9];
  private final double[] bending = new double[9];

  Wall(PlaneStress steel, double thickness, int layers) {
    this.steel = steel;
    GaussIntegrator rule = RULES.legendre(layers, -thickness / 2, thickness / 2);
    heights = new double[layers];
    weights = new double[layers];
    Arrays.setAll(heights, rule::getPoint);
    Arrays.setAll(weights, rule::getWeight);
  }

  /** The length of one point's history. */
  int stateSize() {
    return heights.length * PlaneStress.STATE;
  }

  void update(double[] deformation, double[] before, double[] after, boolean withTangent) {
    membrane.update(deformation[0], deformation[1], deformation[2]);
    double[] strain = membrane.strain;
    Arrays.fill(forces, 0);
    Arrays.fill(logForces, 0);
    if (withTangent) {
      Arrays.fill(stretching, 0);
      Arrays.fill(coupling, 0);
      Arrays.fill(bending, 0);
    }
    for (int layer = 0; layer < heights.length; layer++) {
      double height = heights[layer];
      steel.update(
          strain[0] + height * deformation[3],
          strain[1] + height * deformation[4],
          strain[2] + height * deformation[5],
          before,
          after,
          layer * PlaneStress.STATE);
      for (int i = 0; i < 3; i++) {
        double force = weights[layer] * steel.stress[i];
        logForces[i] += force;
        forces[3 + i] += height * force;
      }
      if (withTangent) {
        addLayerTangent(weights[layer], height);
      }
    }
    double[] jacobian = membrane.jacobian;
    for (int i = 0; i < 3; i++) {
      forces[i] =
          jacobian[i] * logForces[0]
              + jacobian[3 + i] * logForces[1]
              + jacobian[6 + i] * logForces[2];
    }
    if (withTangent) {
      pullBackTangent();
    }
  }

  private void addLayerTangent(double weight, double height) {
    for (int i = 0; i < 3; i++) {
      double softened = steel.softening * steel.normal[i];
      for (int j = 0; j < 3; j++) {
        double entry = weight * ((i == j ? steel.stiffness[i] : 0) - softened * steel.normal[j]);
        stretching[3 * i + j] += entry;
        coupling[3 * i + j] += height * entry;
        bending[3 * i + j] += height * height * entry;
      }
    }
  }

  /** The chain rule, from logarithmic strain to the metric. */
  private void pullBackTangent() {
    membrane.stressStiffness(logForces, tangent);
    double[] jacobian = membrane.jacobian;
    for (int i = 0; i < 3; i++) {
      double j0 = jacobian[i];
      double j1 = jacobian[3 + i];
      double j2 = jacobian[6 + i];
      double s0 = j0 * stretching[0] + j1 * stretching[3] + j2 * stretching[6];
      double s1 = j0 * stretching[1] + j1 * stretching[4] + j2 * stretching[7];
      double s2 = j0 * stretching[2] + j1 * stretching[5] + j2 * stretching[8];
      for (int j = 0; j < 3; j++) {
        double coupled = j0 * coupling[j] + j1 * coupling[3 + j] + j2 * coupling[6 + j];
        tangent[6 * i + j] += s0 * jacobian[j] + s1 * jacobian[3 + j] + s2 * jacobian[6 + j];
        tangent[6 * i + 3 + j] = coupled;
        tangent[6 * (3 + j) + i] = coupled;
        tangent[6 * (3 + i) + 3 + j] = bending[3 * i + j];
      }
    }
  }
}
