package org.ligament.study.runs;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Sha256;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.ExternalSolver;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.external.RunScript;

/** Turns an external solver's files into a stored run. */
final class Collector {
  /** With less room than this, a solver has probably lost output, and few say so. */
  private static final long FULL_BELOW_BYTES = 16 * 1024;

  private final ExternalSolver solver;
  private final String reading;

  Collector(ExternalSolver solver) {
    this.solver = solver;
    String settings = solver.readingFingerprint();
    this.reading = settings.isEmpty() ? "" : Sha256.of(settings);
  }

  ExternalSolver solver() {
    return solver;
  }

  /** Judges and stores a run that has just ended. */
  Outcome finish(Task task, Exit exit) {
    File folder = task.folder().toFile();
    if (folder.getUsableSpace() < FULL_BELOW_BYTES && folder.getTotalSpace() > 0) {
      RunScript.forgetExit(task.folder());
      throw new UncheckedIOException(
          "cannot write " + folder, new IOException("No space left on device"));
    }
    Outcome outcome = exit.judge(solver, task.inputs(), task.folder());
    store(task, outcome, exit.equals(Exit.SUCCESS));
    return outcome;
  }

  /** Stores a run, and whether its result files are worth reading again. */
  void store(Task task, Outcome outcome, boolean endedWell) {
    Path curve = task.folder().resolve(RunFolder.CURVE);
    Path kept = task.folder().resolve(RunFolder.SOLVERS_CURVE);
    if (curve.toFile().exists() && !kept.toFile().exists()) {
      StoredFiles.change(kept, () -> Files.move(curve, kept));
    }
    new RunRecord(outcome, reading, endedWell ? results(task, solver.resultFiles()) : Map.of())
        .write(task);
  }

  /**
   * The outcome of a stored run by today's reading settings, or nothing if it must be solved again.
   * A good run that the new settings cannot read stays stored, since the settings may be at fault.
   */
  Optional<Outcome> reuse(Task task, RunRecord stored) {
    boolean solved = stored.outcome() instanceof Outcome.Solved;
    if (stored.reading().equals(reading)) {
      return solved ? Optional.of(stored.outcome()) : Optional.empty();
    }
    if (!hasItsFiles(task, stored)) {
      return Optional.empty();
    }
    Outcome outcome = RunFolder.collect(solver, task.inputs(), task.folder());
    if (outcome instanceof Outcome.Failed) {
      return solved ? Optional.of(outcome) : Optional.empty();
    }
    new RunRecord(outcome, reading, results(task, solver.resultFiles())).write(task);
    return Optional.of(outcome);
  }

  private boolean hasItsFiles(Task task, RunRecord stored) {
    boolean wouldReadOurOwnCurve =
        solver.resultFiles().contains(RunFolder.CURVE)
            && !Files.exists(task.folder().resolve(RunFolder.SOLVERS_CURVE));
    return !wouldReadOurOwnCurve
        && !stored.results().isEmpty()
        && stored.results().equals(results(task, stored.results().keySet()));
  }

  /** Whether a file is longer now than when it was read, as after a copy that was not finished. */
  static boolean hasGrown(Task task, RunRecord stored) {
    return stored.results().entrySet().stream()
        .anyMatch(
            file ->
                RunFolder.result(task.folder(), file.getKey()).toFile().length()
                    > file.getValue().bytes());
  }

  private static Map<String, ResultFile> results(Task task, Collection<String> names) {
    Map<String, ResultFile> results = new LinkedHashMap<>();
    names.forEach(name -> results.put(name, ResultFile.of(RunFolder.result(task.folder(), name))));
    return results;
  }
}
