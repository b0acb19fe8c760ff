package org.ligament.solver.linespring;

import static org.ligament.solver.linespring.Patch.STRIDE;

/** An integration point of the line-spring, on the edge of the shell in the flaw's plane. */
final class SpringPoint {
  /** The movements of an element's first two rows of control points, which alone move its edge. */
  private static final int MOVEMENTS = 18;

  /** The differences that give the tangent move the deformation by this much of its usual size. */
  private static final double PERTURBATION = 1e-7;

  private final LineSpring spring;
  private final double depth;
  private final double length;
  private final double thickness;
  private final int[] equations = new int[MOVEMENTS];

  /** The opening, the rotation and the hoop strain, as weights on the movements. */
  private final double[][] gradient = new double[3][MOVEMENTS];

  private final double[] deformation = new double[3];
  private final SpringState before = new SpringState();
  private final SpringState after = new SpringState();
  private final SpringState probe = new SpringState();

  /**
   * A point at a share of an element's edge.
   *
   * @param length the length of flaw that it stands for; zero for a point that only observes
   */
  SpringPoint(
      LineSpring spring,
      Patch patch,
      double share,
      double radius,
      double thickness,
      double depth,
      double length) {
    this.spring = spring;
    this.depth = depth;
    this.length = length;
    this.thickness = thickness;
    double[] inPlane = patch.inPlaneShapes(0, share);
    double[] radial = patch.radialShapes(0, share);
    for (int point = 0; point < MOVEMENTS / 3; point++) {
      for (int direction = 0; direction < 3; direction++) {
        equations[3 * point + direction] = 3 * patch.points[point] + direction;
      }
      // Both sides of the flaw move, so its opening and rotation are twice the edge's.
      gradient[0][3 * point + Mesh.U] = 2 * inPlane[point * STRIDE + Patch.VALUE];
      gradient[1][3 * point + Mesh.W] = -2 * radial[point * STRIDE + Patch.X];
      gradient[2][3 * point + Mesh.V] = patch.hoopSigns[point] * inPlane[point * STRIDE + Patch.Y];
      gradient[2][3 * point + Mesh.W] = radial[point * STRIDE + Patch.VALUE] / radius;
    }
  }

  double opening(double[] movements) {
    return measure(0, movements);
  }

  private double measure(int which, double[] movements) {
    double sum = 0;
    for (int k = 0; k < MOVEMENTS; k++) {
      sum += gradient[which][k] * movements[equations[k]];
    }
    return sum;
  }

  /** Adds a multiple of the opening's gradient to a row whose first equation is {@code first}. */
  void addOpeningGradient(double factor, double[] row, int first) {
    for (int k = 0; k < MOVEMENTS; k++) {
      row[equations[k] - first] += factor * gradient[0][k];
    }
  }

  void update(double[] movements) {
    deformation[0] = measure(0, movements);
    deformation[1] = measure(1, movements);
    deformation[2] = Math.log1p(measure(2, movements));
    spring.update(depth, deformation, before, after);
  }

  /** Adds the forces on this side of the flaw: half of the spring's virtual work. */
  void addForces(double[] residual) {
    for (int k = 0; k < MOVEMENTS; k++) {
      residual[equations[k]] +=
          length / 2 * (gradient[0][k] * after.force + gradient[1][k] * after.moment);
    }
  }

  /**
   * Adds the tangent to a matrix whose first equation is {@code first}. Tearing and the hoop strain
   * make it unsymmetric. It is found by differences of the step's own update, so it is consistent.
   */
  void addStiffness(double[][] matrix, int first) {
    double opening = Math.abs(deformation[0]) + 1e-6 * thickness;
    for (int which = 0; which < 3; which++) {
      double value = deformation[which];
      double step = PERTURBATION * (which == 0 ? opening : which == 1 ? opening / thickness : 0.01);
      deformation[which] = value + step;
      probe.set(after);
      spring.update(depth, deformation, before, probe);
      deformation[which] = value;
      double scale = length / 2 / step * (which == 2 ? Math.exp(-value) : 1);
      double forceRate = scale * (probe.force - after.force);
      double momentRate = scale * (probe.moment - after.moment);
      for (int i = 0; i < MOVEMENTS; i++) {
        double rate = gradient[0][i] * forceRate + gradient[1][i] * momentRate;
        if (rate != 0) {
          double[] row = matrix[equations[i] - first];
          for (int k = 0; k < MOVEMENTS; k++) {
            row[equations[k] - first] += rate * gradient[which][k];
          }
        }
      }
    }
  }

  void commit() {
    before.set(after);
  }

  SpringState state() {
    return after;
  }

  double mouthOpening() {
    return spring.mouthOpening(depth, after);
  }

  double ligamentLeft() {
    return spring.ligamentLeft(depth, after);
  }
}
