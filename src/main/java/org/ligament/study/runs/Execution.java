package org.ligament.study.runs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.study.toml.Section;

/** Where and how a study's runs are solved. None of it changes a result or a run's key. */
public final class Execution {
  private static final int MOST_JOBS = 4096;
  private static final int MOST_RETRIES = 100;
  private static final double LONGEST_TIMEOUT_SECONDS = 1e8;

  /** The values of {@code solver.executor}. */
  enum Executor {
    LOCAL,
    SLURM,
    MANUAL;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Executor> named(String word) {
      return Arrays.stream(values()).filter(value -> value.word().equals(word)).findFirst();
    }
  }

  private final Executor executor;
  private final Optional<Integer> jobs;
  private final int cpus;
  private final int retries;
  private final Optional<Duration> timeout;
  private final SlurmSettings slurm;
  private final List<String> studyArguments = new ArrayList<>();

  private Execution(Section table) {
    List<String> words = Arrays.stream(Executor.values()).map(Executor::word).toList();
    executor = table.choice("executor", words).flatMap(Executor::named).orElse(Executor.LOCAL);
    jobs = table.integer("jobs", 1, MOST_JOBS).map(Long::intValue);
    cpus = table.integer("cpus", 1, MOST_JOBS).orElse(1L).intValue();
    retries = table.integer("retries", 0, MOST_RETRIES).orElse(0L).intValue();
    timeout =
        table
            .number(
                "timeout",
                seconds -> seconds >= 0.001 && seconds <= LONGEST_TIMEOUT_SECONDS,
                "from 0.001 to 1e8 seconds")
            .map(seconds -> Duration.ofMillis(Math.round(1000 * seconds)));
    slurm = SlurmSettings.read(table.tableOrEmpty("slurm"));
  }

  private Execution(Execution other, int jobs) {
    this.executor = other.executor;
    this.jobs = Optional.of(jobs);
    this.cpus = other.cpus;
    this.retries = other.retries;
    this.timeout = other.timeout;
    this.slurm = other.slurm;
    this.studyArguments.addAll(other.studyArguments);
  }

  /**
   * Reads the execution keys of {@code [solver]}.
   *
   * @param study the study file, from which a cluster task rebuilds a built-in solver
   * @param settings its overrides, each as {@code table.key=value}
   */
  public static Execution read(Section solverTable, Path study, List<String> settings) {
    Execution execution = new Execution(solverTable);
    execution.studyArguments.add(study.toAbsolutePath().toString());
    settings.forEach(setting -> execution.studyArguments.add("--set=" + setting));
    return execution;
  }

  /** The value of {@code --jobs}, if it is in range. */
  public static int checkedJobs(int most) {
    if (most < 1 || most > MOST_JOBS) {
      throw new InputException("--jobs must be from 1 to " + MOST_JOBS + ", not " + most + ".");
    }
    return most;
  }

  /** With the user's own limit on runs at once. On Slurm there is otherwise none. */
  public Execution withJobs(int most) {
    return new Execution(this, checkedJobs(most));
  }

  Executor executor() {
    return executor;
  }

  Optional<Integer> jobs() {
    return jobs;
  }

  /** The runs that this machine solves at once. */
  int localJobs() {
    return jobs.orElse(Math.max(1, Runtime.getRuntime().availableProcessors() / cpus));
  }

  int cpus() {
    return cpus;
  }

  int retries() {
    return retries;
  }

  Optional<Duration> timeout() {
    return timeout;
  }

  SlurmSettings slurm() {
    return slurm;
  }

  List<String> studyArguments() {
    return List.copyOf(studyArguments);
  }
}
