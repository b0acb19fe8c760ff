package org.ligament.solver.linespring;

/** What one point of the line-spring has been through, and what it carries now. */
final class SpringState {
  /** The force N per unit of original length, N/mm. */
  double force;

  /** The moment M about the middle of the wall, positive where it opens the crack, N. */
  double moment;

  double plasticOpening;
  double plasticRotation;

  /** The ligament's equivalent plastic strain. */
  double strain;

  /** Its plastic strain along the flaw. */
  double hoopStrain;

  /** The plastic opening of the crack's flanks, extended to the tip. */
  double flankOpening;

  /** The logarithm of the share of the ligament's area that thinning has left. */
  double logArea;

  double plasticJ;
  double j;
  double ctod;
  double growth;

  void set(SpringState other) {
    force = other.force;
    moment = other.moment;
    plasticOpening = other.plasticOpening;
    plasticRotation = other.plasticRotation;
    strain = other.strain;
    hoopStrain = other.hoopStrain;
    flankOpening = other.flankOpening;
    logArea = other.logArea;
    plasticJ = other.plasticJ;
    j = other.j;
    ctod = other.ctod;
    growth = other.growth;
  }
}
