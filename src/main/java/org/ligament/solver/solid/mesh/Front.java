package org.ligament.solver.solid.mesh;

import org.ligament.pipe.CrackedPipe;

/**
 * The rays along which a section is swept round the crack front. Each runs from the edge of a core
 * inside the flaw, through the front, to the edge of a box about the flaw.
 *
 * <p>Stations count from the flaw's centre. Up to the corner their rays end on the inner surface;
 * beyond it they end on the box's side, and the last lies in the outer surface.
 */
final class Front {
  /** The core's corner, in semi-axes of the flaw's end: far enough out to be a true corner. */
  private static final double CORE_CORNER = 0.43;

  private final double depth;
  private final double thickness;
  private final double straight;
  private final double end;
  private final double[] arcs;
  private final int beforeCorner;
  private final int afterCorner;

  Front(CrackedPipe pipe, PipeMesh.Density density) {
    depth = pipe.flaw().depth();
    thickness = pipe.thickness();
    double half = pipe.flaw().length() / 2;
    // A straight part too short for an element of its own goes to the curved end.
    end = half - pipe.flaw().endLength() < depth / 4 ? half : pipe.flaw().endLength();
    straight = half - end;
    double longest =
        Math.min(density.longestOnFront(), density.widestAngle() * pipe.diameter() / 2);
    double first = (density.growth() - 1) * 2 * depth;
    double[] fromEnd =
        straight == 0 ? new double[] {0} : Grading.of(straight, first, density.growth(), longest);
    arcs = new double[fromEnd.length];
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = straight - fromEnd[arcs.length - 1 - i];
    }
    afterCorner = density.throughWall();
    beforeCorner = Math.max(end > 2 * depth ? 2 * afterCorner : afterCorner, (int) (end / longest));
  }

  /** The station at the corner. */
  int corner() {
    return arcs.length - 1 + beforeCorner;
  }

  /** The station in the outer surface. */
  int last() {
    return corner() + afterCorner;
  }

  /** The arc at which the box ends. */
  double boxEnd() {
    return straight + end + thickness - depth;
  }

  /** A point of the section, at a whole station or between two. */
  Point at(double station, double u, double z) {
    double ligament = thickness - depth;
    Point tip;
    Point core;
    Point box;
    if (station <= arcs.length - 1) {
      int before = (int) station;
      double arc = (arcs[before] + arcs[(int) Math.ceil(station)]) / 2;
      tip = plan(arc, depth);
      core = plan(arc, depth / 2);
      box = plan(arc, thickness);
    } else {
      boolean bottom = station <= corner();
      double share =
          bottom ? 1 - (corner() - station) / beforeCorner : (station - corner()) / afterCorner;
      double angle = Math.PI / 4 * (bottom ? share : 1 + share);
      tip = plan(straight + end * Math.sin(angle), station == last() ? 0 : depth * Math.cos(angle));
      Point coreCorner = plan(straight + CORE_CORNER * end, CORE_CORNER * depth);
      Point boxCorner = plan(boxEnd(), thickness);
      core =
          bottom
              ? plan(straight, depth / 2).towards(coreCorner, share)
              : coreCorner.towards(plan(straight + end / 2, 0), share);
      box =
          bottom
              ? plan(straight, thickness).towards(boxCorner, share)
              : boxCorner.towards(plan(boxEnd(), 0), share);
    }
    Point target = u < 0 ? core : box;
    double span = u < 0 ? depth / 2 : ligament;
    double ray = Math.hypot(target.arc() - tip.arc(), target.depth() - tip.depth());
    // A ray longer than the section stretches at its far end, so that the tip keeps its size.
    double even = Math.min(1, span / ray);
    double share = Math.abs(u) / span;
    Point place = tip.towards(target, share * (even + (1 - even) * share));
    return new Point(place.arc(), place.depth(), z, u);
  }

  private static Point plan(double arc, double depth) {
    return new Point(arc, depth, 0, 0);
  }
}
