package org.ligament.study.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Exit;
import org.ligament.study.runs.Execution.Executor;

/** Finds out what became of the runs of earlier commands, and stores those that ended well. */
final class Recovery {
  private final Collector collector;
  private final ByHand byHand;
  private final Unwatched unwatched;

  Recovery(Collector collector, ByHand byHand, Unwatched unwatched) {
    this.collector = collector;
    this.byHand = byHand;
    this.unwatched = unwatched;
  }

  Found find(Task task) {
    Path folder = task.folder();
    if (!folder.toFile().exists()) {
      return Found.Unsolved.SIMPLY;
    }
    if (Files.exists(folder.resolve(RunRecord.FILE))) {
      return RunRecord.read(folder, task.key())
          .map(stored -> reuse(task, stored))
          .orElse(Found.Unsolved.since("its stored files were damaged"));
    }
    return Ticket.read(folder)
        .filter(ticket -> ticket.key().equals(task.key()))
        .map(ticket -> unfinished(task, ticket))
        .orElse(Found.Unsolved.SIMPLY);
  }

  private Found reuse(Task task, RunRecord stored) {
    if (Collector.hasGrown(task, stored)) {
      Optional<Ticket> ticket =
          Ticket.read(task.folder()).filter(own -> own.executor() == Executor.MANUAL);
      if (ticket.isPresent()) {
        return byHand.find(task, ticket.get());
      }
    }
    return collector
        .reuse(task, stored)
        .<Found>map(outcome -> new Found.Settled(outcome, true))
        .orElse(Found.Unsolved.SIMPLY);
  }

  private Found unfinished(Task task, Ticket ticket) {
    if (ticket.executor() == Executor.MANUAL) {
      return byHand.find(task, ticket);
    }
    if (unwatched.isRunning(task.folder(), ticket)) {
      return new Found.Running(ticket);
    }
    Optional<Exit> exit = unwatched.exit(task.folder(), ticket);
    if (exit.isEmpty()) {
      return Found.Unsolved.SIMPLY;
    }
    Outcome outcome = collector.finish(task, exit.get());
    return outcome instanceof Outcome.Failed failed
        ? Found.Unsolved.since(failed.cause())
        : new Found.Settled(outcome, false);
  }
}
