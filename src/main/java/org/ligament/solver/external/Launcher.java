package org.ligament.solver.external;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Launches runs on this machine. Folders are given by their real paths. Thread-safe. */
public final class Launcher {
  private static final Path SHELL = Path.of("/bin/sh");
  private static final boolean HAS_SHELL = Files.isExecutable(SHELL);
  private static final Duration POLL = Duration.ofMillis(50);

  /** Guarding a run costs a few milliseconds, which only quicker runs than this would notice. */
  private static final Duration WORTH_GUARDING = Duration.ofMillis(100);

  private final Optional<Duration> timeout;
  private volatile boolean guarding = true;

  /** The timeout holds for all of a run's commands together. */
  public Launcher(Optional<Duration> timeout) {
    this.timeout = timeout;
  }

  /**
   * Runs the commands in order and waits for them. Unless runs have proved very quick, it guards
   * them: {@link RunScript} notes their exit in case this program is killed, and any child that
   * they leave at work in the background is waited for.
   */
  public Exit run(List<Command> commands, Path folder) {
    Instant start = Instant.now();
    RunProcesses processes = new RunProcesses(folder);
    Exit exit;
    if (guarding && HAS_SHELL) {
      Command script = new Command(List.of(SHELL.toString(), "-c", RunScript.body(commands)));
      exit = launch(script, folder, processes, start);
      if (!exit.equals(Exit.SUCCESS)) {
        processes.end();
      }
    } else {
      exit = Exit.SUCCESS;
      for (Command command : commands) {
        if (exit.equals(Exit.SUCCESS)) {
          exit = launch(command, folder, processes, start);
        }
      }
    }
    boolean quick = Duration.between(start, Instant.now()).compareTo(WORTH_GUARDING) < 0;
    guarding = !quick || !exit.equals(Exit.SUCCESS);
    return exit;
  }

  /**
   * Waits for a run that was launched before this program was killed.
   *
   * @return how it ended, or nothing if it was cut off too
   */
  public Optional<Exit> adopt(Path folder, Instant start) {
    return await(new RunProcesses(folder), start).or(() -> RunScript.status(folder));
  }

  private Exit launch(Command command, Path folder, RunProcesses processes, Instant start) {
    try {
      Optional<Integer> status = new Launch(folder, processes).run(command, timeLeft(start));
      Shutdown.HOOK.check();
      return status.isPresent()
          ? new Exit.Status(status.get())
          : Exit.Aborted.timedOut(timeout.orElseThrow());
    } catch (IOException e) {
      if (!Files.exists(folder.resolve(RunFolder.LOG))) {
        throw new UncheckedIOException("cannot write the log in " + folder, e);
      }
      Throwable reason = Objects.requireNonNullElse(e.getCause(), e);
      return new Exit.Aborted("cannot start " + command.program() + ": " + reason.getMessage());
    }
  }

  /** Waits until the folder is quiet, and gives an exit only if the time ran out first. */
  private Optional<Exit> await(RunProcesses processes, Instant start) {
    while (processes.areAtWork()) {
      if (timeout.isPresent() && Instant.now().isAfter(start.plus(timeout.get()))) {
        processes.end();
        return Optional.of(Exit.Aborted.timedOut(timeout.get()));
      }
      LockSupport.parkNanos(POLL.toNanos());
      Shutdown.HOOK.check();
    }
    return Optional.empty();
  }

  private Optional<Duration> timeLeft(Instant start) {
    return timeout
        .map(limit -> Duration.between(Instant.now(), start.plus(limit)))
        .map(left -> left.toMillis() < 1 ? Duration.ofMillis(1) : left);
  }

  /** Whether a program can be found. One named relative to a run's folder is taken on trust. */
  public static boolean isInstalled(String program) {
    try {
      Path path = Path.of(program);
      if (path.getParent() != null) {
        return !path.isAbsolute() || isProgram(path);
      }
      return Arrays.stream(variable("PATH"))
          .flatMap(
              folder ->
                  Stream.concat(Stream.of(""), Arrays.stream(variable("PATHEXT")))
                      .map(ending -> Path.of(folder, program + ending)))
          .anyMatch(Launcher::isProgram);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String[] variable(String name) {
    return System.getenv().getOrDefault(name, "").split(File.pathSeparator, -1);
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
