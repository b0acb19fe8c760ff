package org.ligament.solver.linespring;

/** What ended a run. */
enum Ending {
  /** The force passed its peak while the pipe's body was still hardening. */
  FLAW("flaw"),
  /** The force passed its peak because the body had all but stopped hardening. */
  NECKING("pipe-body-necking"),
  /** The crack used up its ligament while the force was still rising. */
  PENETRATION("wall-penetration"),
  STRAIN_LIMIT("strain-limit");

  private final String label;

  Ending(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }
}
