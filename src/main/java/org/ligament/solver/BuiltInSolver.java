package org.ligament.solver;

import java.util.Map;

/** A solver that runs inside this process and needs no files. */
public interface BuiltInSolver extends Solver {
  /** Solves one point. Inputs that {@link #check} refuses give {@link Outcome.Failed}. */
  Outcome solve(Map<String, Double> inputs);

  /**
   * Whether a run is a formula that takes microseconds and has no numerical noise, so that a limit
   * state may sample it freely without storing runs.
   */
  default boolean isClosedForm() {
    return false;
  }
}
