package org.ligament.study.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ligament.common.Words;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Command;
import org.ligament.solver.external.ExternalSolver;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunScript;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.runs.Execution.Executor;

/** Takes tasks to their outcomes: from the store where it can, and otherwise from the solver. */
final class Dispatcher {
  private static final int MOST_SETBACKS_SHOWN = 10;

  private final Experiment experiment;
  private final Execution execution;
  private final Progress progress;
  private final RunStore store;
  private final Workers workers;
  private final ExternalSolver external;
  private final ByHand byHand;
  private final Recovery recovery;
  private final Runner runner;
  private final AtomicInteger setbacks = new AtomicInteger();

  Dispatcher(Experiment experiment, Execution execution, Path root, Progress progress) {
    this.experiment = experiment;
    this.execution = execution;
    this.progress = progress;
    SlurmArrays arrays = new SlurmArrays(root);
    Unwatched unwatched = new Unwatched(arrays, progress);
    store = new RunStore(root, unwatched::vacate, unwatched::renumber);
    workers = new Workers(execution.localJobs());
    external =
        experiment.solver() instanceof ExternalSolver own
            ? own
            : new DetachedSolver(experiment.solver(), execution.studyArguments());
    Collector collector = new Collector(external);
    byHand = new ByHand(collector, store, execution.cpus());
    recovery = new Recovery(collector, byHand, unwatched);
    if (execution.executor() == Executor.SLURM) {
      runner = new SlurmRunner(collector, store, arrays, execution, progress);
    } else if (experiment.solver() instanceof BuiltInSolver builtIn) {
      runner = new BuiltInRunner(builtIn, store, workers);
    } else {
      runner = new LocalRunner(collector, store, workers, execution);
    }
  }

  RunStore store() {
    return store;
  }

  /** Writes a deck for each task that is neither solved nor running, and counts them. */
  int offer(List<Task> tasks) {
    if (external instanceof DetachedSolver && execution.executor() != Executor.MANUAL) {
      return 0;
    }
    AtomicInteger decks = new AtomicInteger();
    workers.forEach(
        tasks,
        task -> {
          if (find(task) instanceof Found.Unsolved) {
            byHand.offer(task, true);
            decks.incrementAndGet();
          }
        });
    return decks.get();
  }

  /** Hands every task to {@code done} exactly once, from whichever thread. */
  void settle(List<Task> tasks, boolean showBar, BiConsumer<Task, Found.Settled> done) {
    Map<Task, Found> open = new ConcurrentHashMap<>();
    workers.forEach(
        tasks,
        task -> {
          Found found = find(task);
          if (found instanceof Found.Settled settled) {
            done.accept(task, settled);
          } else {
            open.put(task, found);
          }
        });
    List<Task> left = tasks.stream().filter(open::containsKey).toList();
    if (left.isEmpty()) {
      return;
    }
    Optional<String> obstacle = obstacle(left.get(0));
    Map<Task, Ticket> running = new LinkedHashMap<>();
    List<Task> unsolved = new ArrayList<>();
    for (Task task : left) {
      if (open.get(task) instanceof Found.Running found) {
        if (found.ticket().executor() == execution.executor()) {
          running.put(task, found.ticket());
        } else {
          done.accept(task, failed("still running under another executor; see ligament cancel"));
        }
      } else if (open.get(task) instanceof Found.Unsolved found) {
        if (obstacle.isPresent()) {
          byHand.offer(task, false);
          done.accept(task, failed(found.setback().orElse(obstacle.get())));
        } else {
          found.setback().ifPresent(setback -> tell(task, setback));
          unsolved.add(task);
        }
      }
    }
    solve(running, unsolved, showBar, done);
  }

  private void solve(
      Map<Task, Ticket> running,
      List<Task> unsolved,
      boolean showBar,
      BiConsumer<Task, Found.Settled> done) {
    if (!running.isEmpty()) {
      progress.note(
          "Reattaching to " + Words.count(running.size(), "run") + " of an earlier command.");
    }
    progress.begin(showBar ? running.size() + unsolved.size() : 0);
    try {
      runner.solve(
          running,
          unsolved,
          (task, outcome) -> {
            done.accept(task, new Found.Settled(outcome, false));
            progress.step(outcome);
          });
    } finally {
      progress.end();
    }
  }

  private Found find(Task task) {
    Found found = recovery.find(task);
    if (found instanceof Found.Unsolved) {
      List<InputFault> faults = experiment.faults(task.inputs());
      if (!faults.isEmpty()) {
        return failed(faults.stream().map(InputFault::message).collect(Collectors.joining(" ")));
      }
    }
    return found;
  }

  /** Why nothing can be launched from here, so that the decks are left for the user. */
  private Optional<String> obstacle(Task sample) {
    String cure = "Run " + RunScript.NAME + " in the run's folder, then this command again.";
    if (execution.executor() == Executor.MANUAL) {
      return Optional.of("not run yet. " + cure);
    }
    if (!(runner instanceof LocalRunner)) {
      return Optional.empty();
    }
    return external.commands(sample.inputs(), execution.cpus()).stream()
        .map(Command::program)
        .filter(program -> !Launcher.isInstalled(program))
        .findFirst()
        .map(
            program ->
                ("the program \"" + program + "\" was not found, or may not be executed.")
                    + " The deck is in the run's folder, for running elsewhere.");
  }

  private void tell(Task task, String setback) {
    if (setbacks.incrementAndGet() <= MOST_SETBACKS_SHOWN) {
      progress.note("Solving " + task.place() + " again: " + setback);
    }
  }

  private static Found.Settled failed(String cause) {
    return new Found.Settled(new Outcome.Failed(cause), false);
  }
}
