package org.ligament.study.runs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.DeckFile;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.ExternalSolver;
import org.ligament.solver.external.Receipt;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.external.RunProcesses;
import org.ligament.solver.external.RunScript;
import org.ligament.study.runs.Execution.Executor;

/** Decks for the user to run, and the judging of what comes back. */
final class ByHand {
  static final String UNDER_WAY =
      "a job started by hand has not ended there. If it has died, delete "
          + RunScript.EXIT_FILE
          + " and its partial results.";

  /** Some file systems keep times to two seconds. */
  private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

  private static final Warning NO_STATUS =
      new Warning(
          "run-without-exit-status",
          "collected from a job run by hand without "
              + RunScript.NAME
              + ", so the solver's exit status is unknown. Check that it ran to its end.");

  private final Collector collector;
  private final ExternalSolver solver;
  private final RunStore store;
  private final int cpus;

  ByHand(Collector collector, RunStore store, int cpus) {
    this.collector = collector;
    this.solver = collector.solver();
    this.store = store;
    this.cpus = cpus;
  }

  /**
   * Leaves the deck and its script in the task's folder.
   *
   * @param restore whether a deck that the user has edited is set aside and written anew
   */
  void offer(Task task, boolean restore) {
    Path folder = task.folder();
    boolean offered =
        Ticket.read(folder).filter(ticket -> ticket.executor() == Executor.MANUAL).isPresent()
            && !Files.exists(folder.resolve(RunRecord.FILE))
            && Files.exists(folder.resolve(RunScript.NAME));
    if (offered && !restore) {
      return;
    }
    List<DeckFile> deck = RunFolder.deckWithScript(solver, task.inputs(), task.key(), cpus);
    if (!offered || RunFolder.altered(deck, folder).isPresent()) {
      store.clear(task);
      Ticket.issue(task, Executor.MANUAL).write(folder);
      RunFolder.write(deck, folder);
    }
  }

  static boolean isUnderWay(Path folder) {
    boolean unended =
        RunScript.hasStarted(folder)
            && RunScript.status(folder).isEmpty()
            && !RunScript.wasStopped(folder);
    return unended || new RunProcesses(folder).isBeingWritten();
  }

  /** A failure is not stored, so that the user can run the job again in the same folder. */
  Found find(Task task, Ticket ticket) {
    Path folder = task.folder();
    if (isUnderWay(folder)) {
      return new Found.Settled(new Outcome.Failed(UNDER_WAY), false);
    }
    List<File> results =
        solver.resultFiles().stream()
            .map(name -> RunFolder.result(folder, name).toFile())
            .filter(File::exists)
            .toList();
    if (results.isEmpty() && !RunScript.hasStarted(folder)) {
      return Found.Unsolved.SIMPLY;
    }
    Optional<String> doubt = doubt(task, ticket, results);
    if (doubt.isPresent()) {
      return Found.Unsolved.since(doubt.get());
    }
    Optional<Exit> exit = exit(folder, results);
    Outcome outcome = exit.orElse(Exit.SUCCESS).judge(solver, task.inputs(), folder);
    if (outcome instanceof Outcome.Failed failed) {
      return Found.Unsolved.since(failed.cause());
    }
    if (exit.isEmpty() && outcome instanceof Outcome.Solved run) {
      List<Warning> warnings = new ArrayList<>(run.warnings());
      warnings.add(NO_STATUS);
      outcome = new Outcome.Solved(run.curve(), run.values(), run.ending(), warnings);
    }
    collector.store(task, outcome, true);
    return new Found.Settled(outcome, false);
  }

  /** Why the results may belong to other inputs, or be incomplete. */
  private Optional<String> doubt(Task task, Ticket ticket, List<File> results) {
    long earliest = ticket.issued().minus(CLOCK_SLACK).toEpochMilli();
    return RunFolder.altered(solver.deck(task.inputs()), task.folder())
        .map(name -> name + " is no longer the deck that the study gives")
        .or(() -> Receipt.contradiction(task.folder(), task.key()))
        .or(
            () ->
                results.stream()
                    .filter(file -> file.lastModified() < earliest)
                    .findFirst()
                    .map(file -> file.getName() + " is older than the deck"));
  }

  /** The script's note, unless the user has since run the solver again without the script. */
  private static Optional<Exit> exit(Path folder, List<File> results) {
    Optional<Exit> noted =
        RunScript.wasStopped(folder)
            ? Optional.of(new Exit.Aborted("the job was interrupted"))
            : RunScript.status(folder).map(Exit.class::cast);
    File note = folder.resolve(RunScript.EXIT_FILE).toFile();
    long latest = note.lastModified() + CLOCK_SLACK.toMillis();
    // A failure stands whatever the times say, since copying a folder changes them.
    return noted.filter(
        exit ->
            !exit.equals(Exit.SUCCESS)
                || results.stream().allMatch(file -> file.lastModified() <= latest));
  }
}
