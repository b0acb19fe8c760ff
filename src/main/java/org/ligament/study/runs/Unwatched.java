package org.ligament.study.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.RunProcesses;
import org.ligament.solver.external.RunScript;
import org.ligament.study.runs.Execution.Executor;

/** Solvers that an earlier command launched and did not see end, on this machine or on Slurm. */
final class Unwatched {
  private final SlurmArrays arrays;
  private final Progress progress;
  private @Nullable Map<String, SlurmTask> queue;
  private boolean toldOfRenumbering;

  Unwatched(SlurmArrays arrays, Progress progress) {
    this.arrays = arrays;
    this.progress = progress;
  }

  boolean isRunning(Path folder, Ticket ticket) {
    if (ticket.executor() == Executor.SLURM) {
      return queued(ticket).filter(SlurmTask::isLive).isPresent();
    }
    return RunScript.hasStarted(folder) && new RunProcesses(folder).areAtWork();
  }

  /** How a run that is no longer running ended, if that is known. */
  Optional<Exit> exit(Path folder, Ticket ticket) {
    return ticket.executor() == Executor.SLURM
        ? arrays.exit(folder, ticket, queued(ticket))
        : RunScript.status(folder).map(Exit.class::cast);
  }

  /**
   * Frees a folder that is about to move. A solver that knows the old path could otherwise write
   * its results into another run.
   *
   * @throws InputException if the user's own job is at work there
   */
  void vacate(Path folder) {
    if (Files.exists(folder.resolve(RunRecord.FILE))) {
      return;
    }
    Ticket.read(folder).ifPresent(ticket -> vacate(folder, ticket));
  }

  private void vacate(Path folder, Ticket ticket) {
    if (ticket.executor() == Executor.MANUAL) {
      if (ByHand.isUnderWay(folder)) {
        throw new InputException(
            folder + " must move, since the study has changed, but " + ByHand.UNDER_WAY);
      }
      return;
    }
    if (isRunning(folder, ticket)) {
      progress.note("Stopping the solver in " + folder + ", since the study has changed.");
      if (ticket.executor() == Executor.SLURM) {
        arrays.cancel(queued(ticket).orElseThrow());
        forget(ticket);
      }
    }
    if (ticket.executor() == Executor.LOCAL) {
      new RunProcesses(folder).end();
    }
  }

  /** Warns, once, when a deck that the user may be solving elsewhere loses its number. */
  synchronized void renumber(Path folder) {
    if (!toldOfRenumbering
        && !Files.exists(folder.resolve(RunRecord.FILE))
        && Ticket.read(folder).filter(ticket -> ticket.executor() == Executor.MANUAL).isPresent()) {
      toldOfRenumbering = true;
      progress.note(
          "The study has changed, so decks that await results have moved. If copies of them are"
              + " being solved elsewhere, copy back whole folders, not single files.");
    }
  }

  private synchronized void forget(Ticket ticket) {
    Objects.requireNonNull(queue).remove(ticket.task());
  }

  /** One look at the queue serves all runs: a task that has ended since is caught by the runner. */
  private synchronized Optional<SlurmTask> queued(Ticket ticket) {
    if (queue == null) {
      queue = new HashMap<>(Slurm.isInstalled() ? arrays.queue() : Map.of());
    }
    return Optional.ofNullable(queue.get(ticket.task()));
  }
}
