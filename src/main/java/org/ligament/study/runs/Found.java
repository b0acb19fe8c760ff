package org.ligament.study.runs;

import java.util.Optional;
import org.ligament.solver.Outcome;

/** What earlier commands left of a run. */
sealed interface Found {
  /**
   * A run that this command does not solve.
   *
   * @param reused whether an earlier command had stored it
   */
  record Settled(Outcome outcome, boolean reused) implements Found {}

  /** A run that an earlier command launched, and that has not ended. */
  record Running(Ticket ticket) implements Found {}

  /**
   * A run to solve.
   *
   * @param setback what went wrong with it while no command was watching
   */
  record Unsolved(Optional<String> setback) implements Found {
    static final Unsolved SIMPLY = new Unsolved(Optional.empty());

    static Unsolved since(String setback) {
      return new Unsolved(Optional.of(setback));
    }
  }
}
