package org.ligament.solver.linespring;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.FlawShape;

/**
 * A quarter of the pipe's middle surface: x along it from the flaw's plane, y round it from the
 * flaw's centre. Control points stand in rows of equal x and columns of equal y, and each has the
 * axial, hoop and radial movements u, v and w.
 *
 * <p>The number of elements does not depend on any size; only their grading does. So results change
 * smoothly with the inputs.
 */
final class Mesh {
  static final int U = 0;
  static final int V = 1;
  static final int W = 2;

  /** From the flaw to the loaded end, in diameters. */
  private static final double LENGTH = 3;

  private static final int AXIAL_SPANS = 10;
  private static final int FLAW_SPANS = 4;
  private static final int ELLIPSE_SPANS = 6;
  private static final int INTACT_SPANS = 6;

  // Elements grow in proportion to their distance from the flaw's end plus so many wall
  // thicknesses.
  private static final double AXIAL_GRADING = 0.5;
  private static final double FLAW_GRADING = 0.75;
  private static final double INTACT_GRADING = 2;

  /**
   * A constant-depth flaw closes abruptly, which splines need more than an element to do. So its
   * springs reach this many elements beyond its end, the figure with which results change least as
   * the mesh is refined.
   */
  private static final double OVERLAP = 1.25;

  /** The same for a flaw with no straight part, which closes gradually. */
  private static final double LEAST_OVERLAP = 0.5;

  private static final double RING_ANGLE = 0.1;

  private final double radius;
  private final Spline axial;
  private final Spline hoop;
  private final int flawSpans;

  /** The control points' numbers, by row and column. */
  private final int[][] points;

  private Mesh(double radius, double[] axialEnds, double[] hoopEnds, int flawSpans) {
    this.radius = radius;
    this.flawSpans = flawSpans;
    axial = Spline.straight(axialEnds);
    hoop = Spline.circular(hoopEnds, radius);
    points = new int[axial.spans() + 2][hoop.spans()];
    // From the far end inwards for a narrow band, and the line-springs' points last.
    int next = 0;
    for (boolean atFlaw : new boolean[] {false, true}) {
      for (int row = rows() - 1; row >= 0; row--) {
        for (int column = columns() - 1; column >= 0; column--) {
          if (atFlaw == (row < 2 && column <= flawSpans)) {
            points[row][column] = next++;
          }
        }
      }
    }
  }

  /** A mesh graded towards the flaw's end; {@code refinement} 2 halves every element. */
  static Mesh of(CrackedPipe pipe, double refinement) {
    double radius = pipe.meanRadius();
    double half = pipe.flaw().length() * radius / pipe.diameter();
    double scale = gradingLength(pipe.thickness(), half);
    boolean elliptical = pipe.flaw().shape() == FlawShape.SEMI_ELLIPTICAL;
    int flawSpans = (int) Math.round((elliptical ? ELLIPSE_SPANS : FLAW_SPANS) * refinement);
    double straight = 1 - 2 * pipe.flaw().endLength() / pipe.flaw().length();
    double overlap =
        (LEAST_OVERLAP + (OVERLAP - LEAST_OVERLAP) * straight)
            * graded(half, FLAW_GRADING * scale, flawSpans)[1];
    double rest = Math.PI * radius - half;
    double tip = half + overlap * rest / Math.hypot(rest, 4 * overlap);
    double[] inwards = graded(tip, FLAW_GRADING * scale, flawSpans);
    double[] outwards =
        graded(
            Math.PI * radius - tip,
            INTACT_GRADING * scale,
            (int) Math.round(INTACT_SPANS * refinement));
    double[] hoopEnds =
        DoubleStream.concat(
                IntStream.range(0, flawSpans).mapToDouble(end -> tip - inwards[flawSpans - end]),
                DoubleStream.of(outwards).map(distance -> tip + distance))
            .toArray();
    double[] axialEnds =
        graded(
            LENGTH * pipe.diameter(),
            AXIAL_GRADING * scale,
            (int) Math.round(AXIAL_SPANS * refinement));
    return new Mesh(radius, axialEnds, hoopEnds, flawSpans);
  }

  /** A narrow sector of a pipe of this length whose flaw runs all round it. */
  static Mesh ofRing(CrackedPipe pipe, double length) {
    double radius = pipe.meanRadius();
    double[] axialEnds = graded(length, AXIAL_GRADING * pipe.thickness(), AXIAL_SPANS);
    return new Mesh(radius, axialEnds, new double[] {0, RING_ANGLE * radius}, 1);
  }

  /** The wall's thickness, or less for a short flaw. */
  private static double gradingLength(double thickness, double halfLength) {
    return thickness * halfLength / Math.hypot(thickness, halfLength);
  }

  /** Ends of spans whose size is proportional to {@code scale} plus their distance from 0. */
  private static double[] graded(double length, double scale, int spans) {
    double rate = Math.log1p(length / scale) / spans;
    return IntStream.rangeClosed(0, spans)
        .mapToDouble(end -> end == spans ? length : scale * Math.expm1(rate * end))
        .toArray();
  }

  double radius() {
    return radius;
  }

  Spline axial() {
    return axial;
  }

  Spline hoop() {
    return hoop;
  }

  double length() {
    return axial.start(axial.spans());
  }

  /** The arc that is modelled. */
  double width() {
    return hoop.start(hoop.spans());
  }

  int rows() {
    return points.length;
  }

  int columns() {
    return hoop.spans();
  }

  int size() {
    return rows() * columns();
  }

  /** How many spans from y = 0 have line-springs. */
  int flawSpans() {
    return flawSpans;
  }

  /** Whether the flaw runs all round. */
  boolean isRing() {
    return flawSpans == columns();
  }

  /** The first of the points that the line-springs act on; they are numbered last. */
  int firstFlawPoint() {
    return size() - 2 * Math.min(flawSpans + 1, columns());
  }

  /** A point's number. A column beyond a plane of symmetry is the mirror of the one inside it. */
  int point(int row, int column) {
    return points[row][Math.max(0, Math.min(column, columns() - 1))];
  }

  /** −1 for a mirrored column, where v changes sign; otherwise 1. */
  double hoopSign(int column) {
    return column < 0 || column >= columns() ? -1 : 1;
  }

  /** The movements that are held at zero: symmetry beyond the flaw, and one against drifting. */
  int[] supports() {
    IntStream symmetry =
        IntStream.range(isRing() ? columns() : flawSpans - 1, columns())
            .flatMap(column -> IntStream.of(3 * point(0, column) + U, 3 * point(0, column) + W));
    return IntStream.concat(symmetry, IntStream.of(3 * point(rows() - 1, columns() - 1) + V))
        .toArray();
  }

  /** The axial movements of the loaded end, which stays plane. */
  int[] loadedEnd() {
    return IntStream.range(0, columns()).map(column -> 3 * point(rows() - 1, column) + U).toArray();
  }
}
