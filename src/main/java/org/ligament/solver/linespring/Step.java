package org.ligament.solver.linespring;

/**
 * The pipe at the end of one step, in mm and N; the flaw's values are at its middle.
 *
 * @param opening the line-spring's opening at the middle of the wall
 * @param ligament the share of the original wall that is left under the crack
 */
record Step(
    double endMovement,
    double opening,
    double strain,
    double force,
    double ctod,
    double cmod,
    double growth,
    double j,
    double ligament) {

  /** Reads a model that is in equilibrium. */
  static Step of(PipeModel model) {
    SpringPoint centre = model.centre;
    centre.update(model.movements);
    return new Step(
        model.endMovement(),
        centre.opening(model.movements),
        model.gaugeStrain(),
        model.wallForce(),
        centre.state().ctod,
        centre.mouthOpening(),
        centre.state().growth,
        centre.state().j,
        centre.ligamentLeft());
  }

  /** The length of the path to a later step, in relative changes of end movement and CTOD. */
  double distanceTo(Step later, double thickness) {
    return Math.hypot(
        (later.endMovement - endMovement) / (later.endMovement + endMovement + 0.3 * thickness),
        (later.ctod - ctod) / (later.ctod + ctod + 0.02 * thickness));
  }
}
