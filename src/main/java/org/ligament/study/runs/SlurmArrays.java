package org.ligament.study.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ligament.common.AnalysisException;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.solver.external.Exit;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.external.RunScript;

/**
 * The job arrays of one output folder. Each has a name of its own and a folder under {@code
 * slurm/}, made before it is submitted, so no kill can leave a job that a later command cannot
 * find.
 */
final class SlurmArrays {
  static final Exit.Aborted CANCELLED = new Exit.Aborted("cancelled in Slurm");

  private static final String PREFIX = "ligament-";
  private static final String SCRIPT = "job.sh";
  private static final String FOLDERS = "folders.txt";
  private static final int MOST_OUTPUT_BYTES = 1 << 20;
  private static final Duration CANCEL_WAIT = Duration.ofMinutes(2);
  private static final Duration CANCEL_POLL = Duration.ofMillis(250);

  /** Slurm forgets a job within minutes, but its last words stay in the job's output. */
  private static final Pattern LAST_WORDS =
      Pattern.compile("\\*\\*\\* JOB \\d+ ON \\S+ CANCELLED AT \\S+(?: DUE TO ([A-Z ]+))?");

  private static final Map<String, String> STATE_BY_WORDS =
      Map.of("TIME LIMIT", "TIMEOUT", "NODE FAILURE", "NODE_FAIL", "PREEMPTION", "PREEMPTED");

  private static final String FIND_RUN =
      """
      #!/bin/bash
      ligament_folder=$PWD/$(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" slurm/ARRAY_NAME/folders.txt)
      cd "$ligament_folder" || exit
      # The folder may since have gone to another run or another task.
      grep -q "\\"ARRAY_NAME_$SLURM_ARRAY_TASK_ID\\"" ligament-ticket.json || exit
      """;

  /** Commands inside a sourced file may fail harmlessly, so only the user's own lines count. */
  private static final String STOP_ON_ERROR =
      """
      trap '((${#BASH_SOURCE[@]} > 1)) || { echo "a line of setup failed: $BASH_COMMAND"; exit 1; }' ERR
      """;

  /** A solver may exit with 124 by itself, but then its script has noted that number. */
  private static final String WITH_TIMEOUT =
      """
      timeout -k 2 SECONDS sh ligament-run.sh && exit
      status=$?
      if [[ $status =~ ^(124|137)$ ]] && ! grep -q '^[0-9]' ligament-exit; then
        echo timeout > ligament-exit
      fi
      exit $status
      """;

  private final Path root;
  private final Path home;

  SlurmArrays(Path root) {
    this.root = root;
    this.home = root.resolve("slurm");
  }

  /** Makes the folder of a new array, with its script, and gives its name. */
  String create(List<Task> tasks, Execution execution) {
    if (root.toString().contains("\\")) {
      throw new InputException("Slurm cannot write to " + root + ", whose path has a backslash.");
    }
    String name = PREFIX + UUID.randomUUID().toString().replace("-", "").substring(0, 12);
    String folders = tasks.stream().map(task -> task.place() + "\n").collect(Collectors.joining());
    AtomicFiles.write(home.resolve(name).resolve(FOLDERS), folders);
    AtomicFiles.write(home.resolve(name).resolve(SCRIPT), script(name, execution));
    return name;
  }

  private static String script(String name, Execution execution) {
    String launch =
        execution
            .timeout()
            .map(limit -> WITH_TIMEOUT.replace("SECONDS", Numbers.fixed(limit.toMillis() / 1e3, 3)))
            .orElse("exec sh ligament-run.sh\n");
    return FIND_RUN.replace("ARRAY_NAME", name)
        + STOP_ON_ERROR
        + execution.slurm().setup().stream().map(line -> line + "\n").collect(Collectors.joining())
        + "trap - ERR\n"
        + "cd \"$ligament_folder\" || exit\n"
        + launch;
  }

  /**
   * Submits an array that {@link #create} made.
   *
   * @param after the jobs that must end first, since Slurm caps each array on its own
   */
  void submit(String name, int size, Execution execution, Set<String> after) throws Slurm.Refusal {
    List<String> line = new ArrayList<>(List.of("sbatch", "--no-requeue", "--ntasks=1"));
    line.add("--cpus-per-task=" + execution.cpus());
    if (!execution.slurm().hasTime()) {
      // One minute more lets the task's own timeout act first.
      execution.timeout().ifPresent(t -> line.add("--time=" + ((t.toSeconds() + 59) / 60 + 1)));
    }
    line.addAll(execution.slurm().options());
    line.add("--job-name=" + name);
    line.add("--array=0-" + (size - 1) + execution.jobs().map(cap -> "%" + cap).orElse(""));
    line.add("--chdir=" + root);
    line.add("--output=" + home.resolve(name).toString().replace("%", "%%") + "/%a.out");
    if (execution.jobs().isPresent() && !after.isEmpty()) {
      line.add("--dependency=afterany:" + String.join(":", after));
    }
    line.add(home.resolve(name).resolve(SCRIPT).toString());
    Slurm.call(line);
  }

  /** The tasks that Slurm still remembers, by {@link Ticket#task()}. */
  Map<String, SlurmTask> poll() throws Slurm.Refusal {
    Set<String> names = new HashSet<>();
    StoredFiles.list(home).forEach(folder -> names.add(folder.toFile().getName()));
    return names.isEmpty() ? Map.of() : Slurm.queue(names);
  }

  /** As {@link #poll}, for callers that cannot go on without an answer. */
  Map<String, SlurmTask> queue() {
    try {
      return poll();
    } catch (Slurm.Refusal e) {
      throw new AnalysisException("cannot ask Slurm about this study's jobs: " + e.getMessage(), e);
    }
  }

  /** The job numbers of the arrays that still have work. */
  static Set<String> liveJobs(Map<String, SlurmTask> queue) {
    return queue.values().stream()
        .filter(SlurmTask::isLive)
        .map(SlurmTask::job)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * How a task that has left the queue ended; nothing if it left no trace. Slurm's word comes
   * before the script's, since a solver may answer a signal by exiting with 0.
   */
  Optional<Exit> exit(Path folder, Ticket ticket, Optional<SlurmTask> last) {
    return last.flatMap(SlurmTask::mishap)
        .or(() -> mishapIn(output(ticket)))
        .or(() -> RunScript.status(folder))
        .or(
            () ->
                RunScript.timedOut(folder)
                    ? Optional.of(new Exit.Aborted("timed out (timeout)"))
                    : Optional.empty());
  }

  /** Why a task that has no {@link #exit} is gone. */
  Exit disappearance(Path folder, Ticket ticket, Optional<SlurmTask> last) {
    if (last.isEmpty() && !RunScript.hasStarted(folder) && !Files.exists(outputFile(ticket))) {
      return CANCELLED;
    }
    String words = output(ticket).strip().lines().reduce("", (earlier, later) -> later);
    return new Exit.Aborted(
        "the Slurm task ended without a result"
            + (words.isEmpty()
                ? ". Do the nodes see the output folder?"
                : ": " + RunFolder.quoted(words)));
  }

  static Optional<Exit> mishapIn(String output) {
    Matcher words = LAST_WORDS.matcher(output);
    if (!words.find()) {
      return output.contains("oom-kill") || output.contains("oom_kill")
          ? SlurmTask.mishap("OUT_OF_MEMORY")
          : Optional.empty();
    }
    String reason = Objects.requireNonNullElse(words.group(1), "").strip();
    return SlurmTask.mishap(STATE_BY_WORDS.getOrDefault(reason, "CANCELLED"));
  }

  private Path outputFile(Ticket ticket) {
    return home.resolve(ticket.array()).resolve(ticket.index() + ".out");
  }

  private String output(Ticket ticket) {
    try (InputStream stream = Files.newInputStream(outputFile(ticket))) {
      return new String(stream.readNBytes(MOST_OUTPUT_BYTES), StandardCharsets.UTF_8);
    } catch (IOException | InvalidPathException e) {
      return "";
    }
  }

  /** Cancels one task, and waits until it can write no more. */
  void cancel(SlurmTask task) {
    cancel(List.of(task.job() + "_" + task.index()));
    Instant deadline = Instant.now().plus(CANCEL_WAIT);
    while (queue().values().stream().anyMatch(task::lives)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AnalysisException("Slurm has not yet ended job " + task.job() + ". Try again.");
      }
      LockSupport.parkNanos(CANCEL_POLL.toNanos());
    }
  }

  /** Cancels every task, tells a driver to submit no more, and gives the number cancelled. */
  long cancelAll() {
    if (!Files.isDirectory(home) || !Slurm.isInstalled()) {
      return 0;
    }
    AtomicFiles.write(cancelRequest(), UUID.randomUUID().toString());
    Map<String, SlurmTask> queue = queue();
    Set<String> jobs = liveJobs(queue);
    if (!jobs.isEmpty()) {
      cancel(jobs);
    }
    return queue.values().stream().filter(SlurmTask::isLive).count();
  }

  /** Text that changes with each {@link #cancelAll}. */
  String lastCancelRequest() {
    try {
      return Files.readString(cancelRequest());
    } catch (IOException e) {
      return "";
    }
  }

  private Path cancelRequest() {
    return home.resolve("cancel-request");
  }

  private static void cancel(Collection<String> jobs) {
    try {
      Slurm.call(Stream.concat(Stream.of("scancel", "--quiet"), jobs.stream()).toList());
    } catch (Slurm.Refusal e) {
      throw new AnalysisException("Slurm did not cancel the jobs: " + e.getMessage(), e);
    }
  }
}
