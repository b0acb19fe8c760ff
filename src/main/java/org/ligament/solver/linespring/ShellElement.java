package org.ligament.solver.linespring;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One rectangle of the shell, with 2 × 2 integration points. */
final class ShellElement {
  private final Patch patch;
  private final Wall wall;
  private final ShellPoint[] points = new ShellPoint[4];
  private final double[] movements = new double[3 * Patch.POINTS];
  private final double[] forces = new double[3 * Patch.POINTS];

  ShellElement(Patch patch, Wall wall, double radius) {
    this.patch = patch;
    this.wall = wall;
    for (int point = 0; point < points.length; point++) {
      points[point] =
          new ShellPoint(
              patch, Patch.GAUSS[point / 2], Patch.GAUSS[point % 2], radius, wall.stateSize());
    }
  }

  Patch patch() {
    return patch;
  }

  /** Adds the element's out-of-balance forces, and its stiffness if there is a place for it. */
  void assemble(
      double[] allMovements,
      double pressure,
      double[] residual,
      @Nullable ShellStiffness stiffness) {
    patch.gather(allMovements, movements);
    Arrays.fill(forces, 0);
    for (int index = 0; index < points.length; index++) {
      ShellPoint point = points[index];
      point.move(movements);
      wall.update(point.deformation, point.before, point.after, stiffness != null);
      point.addForces(wall.forces, pressure, forces);
      if (stiffness != null) {
        stiffness.setPoint(index, point, wall, pressure);
      }
    }
    patch.scatter(forces, residual);
    if (stiffness != null) {
      stiffness.assemble(patch);
    }
  }

  void commit() {
    for (ShellPoint point : points) {
      point.commit();
    }
  }
}
