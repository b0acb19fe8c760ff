package org.ligament.study.runs;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.RunFolder;
import org.ligament.study.runs.Execution.Executor;

/** Submits runs as job arrays and follows them. The jobs outlive this program. */
final class SlurmRunner implements Runner {
  private static final Duration SHORTEST_POLL = Duration.ofMillis(500);
  private static final Duration LONGEST_POLL = Duration.ofSeconds(30);

  /** A restart of the controller is waited out. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(30);

  /** A network file system may show a finished task's files this late. */
  private static final Duration FILE_DELAY = Duration.ofSeconds(90);

  private final Collector collector;
  private final RunStore store;
  private final SlurmArrays arrays;
  private final Execution execution;
  private final Progress progress;
  private final String cancelRequestAtStart;
  private int arraySize;

  SlurmRunner(
      Collector collector,
      RunStore store,
      SlurmArrays arrays,
      Execution execution,
      Progress progress) {
    this.collector = collector;
    this.store = store;
    this.arrays = arrays;
    this.execution = execution;
    this.progress = progress;
    this.cancelRequestAtStart = arrays.lastCancelRequest();
  }

  @Override
  public void solve(
      Map<Task, Ticket> running, List<Task> unsolved, BiConsumer<Task, Outcome> done) {
    new Batch(running, unsolved, done).follow();
  }

  private boolean isCancelled() {
    return !arrays.lastCancelRequest().equals(cancelRequestAtStart);
  }

  private synchronized int arraySize() {
    if (arraySize == 0) {
      if (!Slurm.isInstalled()) {
        throw new InputException(
            "solver.executor is \"slurm\", but sbatch and squeue are not on the PATH.");
      }
      arraySize = Math.min(Slurm.arrayLimit(), execution.slurm().arraySize().orElse(1 << 30));
      if (arraySize == 0) {
        throw new InputException("this Slurm site allows no job arrays.");
      }
      progress.note(
          "Submitting to Slurm. The jobs go on if this command ends: run it again to reattach,"
              + " or stop them with ligament cancel.");
    }
    return arraySize;
  }

  /** Synchronized, so that each array knows of all that came before it. */
  private synchronized void submit(String array, int size) throws Slurm.Refusal {
    Map<String, SlurmTask> queue = arrays.poll();
    // Slurm may have accepted an earlier try whose answer was lost.
    if (!queue.containsKey(array + "_" + (size - 1))) {
      arrays.submit(array, size, execution, SlurmArrays.liveJobs(queue));
    }
    if (isCancelled()) {
      arrays.cancelAll();
    }
  }

  /** The tasks of one call, from submission to their outcomes. */
  private final class Batch {
    private final Deque<Task> waiting;
    private final Map<Task, Ticket> submitted;
    private final Map<Task, Integer> failures = new HashMap<>();
    private final Map<Task, Instant> completed = new HashMap<>();
    private final BiConsumer<Task, Outcome> done;

    /** An array whose decks are written, and that Slurm has yet to accept. */
    private final Map<Task, Ticket> prepared = new LinkedHashMap<>();

    Batch(Map<Task, Ticket> running, List<Task> unsolved, BiConsumer<Task, Outcome> done) {
      this.waiting = new ArrayDeque<>(unsolved);
      this.submitted = new LinkedHashMap<>(running);
      this.done = done;
    }

    void follow() {
      Instant start = Instant.now();
      Instant answered = start;
      submitWaiting();
      while (!submitted.isEmpty()) {
        LockSupport.parkNanos(pause(start).toNanos());
        try {
          Map<String, SlurmTask> queue = arrays.poll();
          answered = Instant.now();
          int before = submitted.size();
          new LinkedHashMap<>(submitted).forEach((task, ticket) -> review(task, ticket, queue));
          if (submitted.size() < before) {
            submitWaiting();
          }
        } catch (Slurm.Refusal e) {
          if (Instant.now().isAfter(answered.plus(LONGEST_SILENCE))) {
            throw new AnalysisException(
                "Slurm has stopped answering: " + e.getMessage() + ". Run again to reattach.", e);
          }
        }
      }
    }

    /** A twentieth of the time so far, which spares the controller on long studies. */
    private Duration pause(Instant start) {
      long millis = Duration.between(start, Instant.now()).toMillis() / 20;
      return Duration.ofMillis(
          Math.max(SHORTEST_POLL.toMillis(), Math.min(LONGEST_POLL.toMillis(), millis)));
    }

    /** A site may limit a user's queued jobs, so a refusal is final only when none is ours. */
    private void submitWaiting() {
      while (!prepared.isEmpty() || !waiting.isEmpty()) {
        if (isCancelled()) {
          Outcome cancelled = new Outcome.Failed(SlurmArrays.CANCELLED.cause());
          waiting.addAll(prepared.keySet());
          prepared.clear();
          waiting.forEach(task -> done.accept(task, cancelled));
          waiting.clear();
          return;
        }
        if (prepared.isEmpty()) {
          prepare();
        }
        try {
          submit(prepared.values().iterator().next().array(), prepared.size());
        } catch (Slurm.Refusal e) {
          if (submitted.isEmpty()) {
            throw new InputException("Slurm refused the jobs: " + e.getMessage());
          }
          return;
        }
        submitted.putAll(prepared);
        prepared.clear();
      }
    }

    private void prepare() {
      List<Task> tasks =
          Stream.generate(waiting::remove).limit(Math.min(arraySize(), waiting.size())).toList();
      String array = arrays.create(tasks, execution);
      for (Task task : tasks) {
        Ticket ticket =
            new Ticket(task.key(), Executor.SLURM, Instant.now(), array, prepared.size());
        store.clear(task);
        ticket.write(task.folder());
        RunFolder.write(
            RunFolder.deckWithScript(
                collector.solver(), task.inputs(), task.key(), execution.cpus()),
            task.folder());
        prepared.put(task, ticket);
      }
    }

    private void review(Task task, Ticket ticket, Map<String, SlurmTask> queue) {
      Optional<SlurmTask> last = Optional.ofNullable(queue.get(ticket.task()));
      if (last.filter(SlurmTask::isLive).isPresent()) {
        return;
      }
      Optional<Exit> known = arrays.exit(task.folder(), ticket, last);
      if (known.isEmpty() && last.filter(SlurmTask::isCompleted).isPresent()) {
        Instant since = completed.computeIfAbsent(task, unused -> Instant.now());
        if (Instant.now().isBefore(since.plus(FILE_DELAY))) {
          return;
        }
      }
      submitted.remove(task);
      completed.remove(task);
      Exit exit = known.orElseGet(() -> arrays.disappearance(task.folder(), ticket, last));
      Outcome outcome = collector.finish(task, exit);
      if (outcome instanceof Outcome.Failed
          && !exit.equals(SlurmArrays.CANCELLED)
          && failures.merge(task, 1, Integer::sum) <= execution.retries()) {
        waiting.add(task);
      } else {
        done.accept(task, outcome);
      }
    }
  }
}
