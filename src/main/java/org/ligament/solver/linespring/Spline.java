package org.ligament.solver.linespring;

/**
 * Quadratic B-splines along one direction of the shell. Three are non-zero in each span, and they
 * join with a continuous slope, as a Kirchhoff-Love shell needs.
 *
 * <p>Round the pipe they are trigonometric, so that 1, cos θ and sin θ are exact, and with them
 * every rigid movement and uniform state, however coarse the mesh.
 */
final class Spline {
  /** The spans' ends, with one more knot beyond each end. */
  private final double[] knots;

  private final double curvature;

  private Spline(double[] ends, double before, double after, double curvature) {
    knots = new double[ends.length + 2];
    System.arraycopy(ends, 0, knots, 1, ends.length);
    knots[0] = before;
    knots[ends.length + 1] = after;
    this.curvature = curvature;
  }

  /** Polynomial splines whose first and last coefficients are the values at the two ends. */
  static Spline straight(double[] ends) {
    return new Spline(ends, ends[0], ends[ends.length - 1], 0);
  }

  /** Splines along an arc from 0, with knots mirrored in the planes of symmetry at its ends. */
  static Spline circular(double[] ends, double radius) {
    int last = ends.length - 1;
    return new Spline(ends, -ends[1], 2 * ends[last] - ends[last - 1], 1 / radius);
  }

  int spans() {
    return knots.length - 3;
  }

  double start(int span) {
    return knots[span + 1];
  }

  double size(int span) {
    return knots[span + 2] - knots[span + 1];
  }

  int spanAt(double position) {
    int span = 0;
    while (span + 1 < spans() && start(span + 1) <= position) {
      span++;
    }
    return span;
  }

  /** A span's three functions at a position, as [order of derivative][function]. */
  double[][] at(int span, double position) {
    double before = knots[span];
    double start = knots[span + 1];
    double end = knots[span + 2];
    double after = knots[span + 3];
    double falling = halfCosine(start - before) / (chord(end - before) * chord(end - start));
    double rising = halfCosine(after - end) / (chord(after - start) * chord(end - start));
    double[] first = squaredChord(position - end);
    double[] last = squaredChord(position - start);
    double[][] basis = new double[3][3];
    for (int order = 0; order < 3; order++) {
      basis[order][0] = falling * first[order];
      basis[order][2] = rising * last[order];
      basis[order][1] = (order == 0 ? 1 : 0) - basis[order][0] - basis[order][2];
    }
    return basis;
  }

  /** The chord's square and its two derivatives. */
  private double[] squaredChord(double arc) {
    double chord = chord(arc);
    return new double[] {chord * chord, 2 * chord * halfCosine(arc), 2 * halfCosine(2 * arc)};
  }

  private double chord(double arc) {
    return curvature == 0 ? arc : 2 * Math.sin(arc * curvature / 2) / curvature;
  }

  private double halfCosine(double arc) {
    return Math.cos(arc * curvature / 2);
  }
}
