package org.ligament.study.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.ExternalSolver;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.OutsideFile;
import org.ligament.solver.external.RunFolder;
import org.ligament.study.runs.Execution.Executor;

/** Launches an external solver on this machine. */
final class LocalRunner implements Runner {
  private static final int MANY_RUNS = 200;

  private final Collector collector;
  private final RunStore store;
  private final Workers workers;
  private final Execution execution;
  private final Launcher launcher;

  LocalRunner(Collector collector, RunStore store, Workers workers, Execution execution) {
    this.collector = collector;
    this.store = store;
    this.workers = workers;
    this.execution = execution;
    this.launcher = new Launcher(execution.timeout());
  }

  /** Runs that are still going come first, so that they count against the limit on jobs. */
  @Override
  public void solve(
      Map<Task, Ticket> running, List<Task> unsolved, BiConsumer<Task, Outcome> done) {
    List<Task> tasks = Stream.concat(running.keySet().stream(), unsolved.stream()).toList();
    Runnable work =
        () ->
            workers.forEach(
                tasks,
                task -> done.accept(task, solve(task, Optional.ofNullable(running.get(task)))));
    if (tasks.size() < MANY_RUNS) {
      work.run();
    } else {
      OptimiserPause.during(work);
    }
  }

  private Outcome solve(Task task, Optional<Ticket> running) {
    Exit first =
        running
            .flatMap(ticket -> launcher.adopt(task.folder(), ticket.issued()))
            .filter(exit -> exit instanceof Exit.Status status && endedWell(status.code()))
            .orElseGet(() -> launch(task));
    Outcome outcome = collector.finish(task, first);
    for (int retry = 0; retry < execution.retries() && outcome instanceof Outcome.Failed; retry++) {
      outcome = collector.finish(task, launch(task));
    }
    return outcome;
  }

  /** Whatever killed the earlier command may have caused any other ending. */
  private boolean endedWell(int status) {
    return status == 0 || collector.solver().judgesExit(status);
  }

  private Exit launch(Task task) {
    ExternalSolver solver = collector.solver();
    store.clear(task);
    Ticket.issue(task, Executor.LOCAL).write(task.folder());
    RunFolder.write(solver.deck(task.inputs()), task.folder());
    Optional<Exit> before = edit();
    if (before.isPresent()) {
      return before.get();
    }
    Exit exit = launcher.run(solver.commands(task.inputs(), execution.cpus()), task.folder());
    return edit().orElse(exit);
  }

  private Optional<Exit> edit() {
    return collector.solver().outsideFiles().stream()
        .filter(OutsideFile::hasChanged)
        .findFirst()
        .map(file -> new Exit.Aborted(file.complaint()));
  }
}
