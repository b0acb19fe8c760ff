package org.ligament.solver.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ligament.common.Warning;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;

/**
 * A solver that is another program. It only describes a run, so that the same run can be launched
 * here, on a cluster or by hand. {@link RunFolder} writes the deck and guards against stale files.
 */
public interface ExternalSolver extends Solver {
  /** The files that a run needs in its folder. The same inputs always give the same bytes. */
  List<DeckFile> deck(Map<String, Double> inputs);

  /** Doubts about a deck that need no solving. {@link #collect} repeats them for each run. */
  default List<Warning> deckWarnings(Map<String, Double> inputs) {
    return List.of();
  }

  /**
   * What to launch in the run's folder, in order. The first that exits with an error fails the run.
   *
   * @param cpus the processors that one run may use
   */
  List<Command> commands(Map<String, Double> inputs, int cpus);

  /** What the commands read from outside the run's folder, as far as the key covers it. */
  default List<OutsideFile> outsideFiles() {
    return List.of();
  }

  /** The files that every finished run leaves, relative to its folder; at least one. */
  List<String> resultFiles();

  /**
   * Reads and judges a run. Every {@link #resultFiles() result file} exists, has content and is
   * fresh, but may be cut short. {@link RunFolder#LOG} holds what the commands printed; it may be
   * absent after a run by hand.
   *
   * @throws org.ligament.common.InputException if a result is unreadable, which fails the run
   */
  Outcome collect(Map<String, Double> inputs, Path folder);

  /**
   * The settings that decide only how result files are read, which {@link #fingerprint} leaves out.
   * When they change, stored runs are collected again and need no new solve.
   */
  default String readingFingerprint() {
    return "";
  }

  /** Whether {@link #collect} decides on a run that ended with this status other than 0. */
  default boolean judgesExit(int status) {
    return false;
  }

  /** The solver's own words on why a run ended in an error or left no results, or nothing. */
  default String diagnose(Path folder) {
    return RunFolder.lastLogLine(folder);
  }
}
