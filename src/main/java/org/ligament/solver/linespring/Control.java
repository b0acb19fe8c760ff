package org.ligament.solver.linespring;

/**
 * The equation that fixes a step: a line in the plane of the end's movement and the opening at the
 * middle of the flaw, both in mm. By turning the line, a path passes maximum load and snap-back.
 */
record Control(double endWeight, double openingWeight, double target) {
  static Control endMovement(double movement) {
    return new Control(1, 0, movement);
  }

  double gap(double endMovement, double opening) {
    return target - endWeight * endMovement - openingWeight * opening;
  }
}
