package org.ligament.solver.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A POSIX script that launches a run's commands and notes how they ended, so that a run which
 * nobody watched can still be judged. Every argument is quoted, so none is interpreted.
 */
public final class RunScript {
  public static final String NAME = "ligament-run.sh";

  /**
   * Empty while the commands run; then their exit status and any {@link Receipt}, or one of two
   * words.
   */
  public static final String EXIT_FILE = "ligament-exit";

  private static final String TIMED_OUT = "timeout";

  private static final String STOPPED = "stopped";
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./=:,+-]+");
  private static final Pattern STATUS = Pattern.compile("\\d{1,3}\n");

  private static final String AWAIT_CHILDREN =
      """
      # A launcher may return while its solver is still writing. Daemons leave the folder.
      at_work() {
        for file in $(grep -lsF LIGAMENT_JOB=$$. /proc/[0-9]*/environ); do
          case $(readlink "${file%environ}cwd")/ in "$(pwd -P)"/*) return 0 ;; esac
        done
        return 1
      }
      while [ $status = 0 ] && at_work; do sleep 0.2; done
      """;

  private static final String UNCHANGED =
      """
      # unchanged FILE SHA256 COMPLAINT: a file outside this folder is as the run's key has it.
      unchanged() {
        [ -r "$1" ] && command -v sha256sum > /dev/null || return 0
        [ "$(sha256sum < "$1")" = "$2  -" ] || { printf '%s\\n' "$3"; return 1; }
      }
      """;

  private RunScript() {}

  /** The script as a file of the deck, which can be run from any folder, and more than once. */
  static DeckFile file(ExternalSolver solver, List<Command> commands, String key) {
    List<String> checks =
        solver.outsideFiles().stream()
            .map(
                file ->
                    words(
                        List.of(
                            "unchanged", file.path().toString(), file.hash(), file.complaint())))
            .toList();
    List<String> steps = new ArrayList<>(checks);
    commands.forEach(command -> steps.add(line(command)));
    steps.addAll(checks);
    List<String> stale = new ArrayList<>(solver.resultFiles());
    stale.add(RunFolder.SOLVERS_CURVE);
    String text =
        "#!/bin/sh\n"
            + "# Solves this run. Afterwards, ligament run collects the result.\n"
            + "cd \"$(dirname \"$0\")\" || exit\n"
            + ("rm -f -- " + words(stale) + "\n")
            + ("exec < /dev/null > " + RunFolder.LOG + " 2>&1\n")
            + (checks.isEmpty() ? "" : UNCHANGED)
            + body(
                steps,
                "\"$(\n  echo $status\n" + Receipt.script(key, solver.resultFiles()) + ")\"");
    return DeckFile.text(NAME, text).executable();
  }

  /** For a run on this machine. */
  static String body(List<Command> commands) {
    return body(commands.stream().map(RunScript::line).toList(), "$status");
  }

  /** A solver may catch a signal and exit with 0, so the script notes signals for itself. */
  private static String body(List<String> steps, String note) {
    return ("trap 'echo " + STOPPED + " > " + EXIT_FILE + "; exit 143' HUP INT TERM\n")
        + (": > " + EXIT_FILE + "\n")
        + String.join(" &&\n", steps)
        + "\nstatus=$?\n"
        + AWAIT_CHILDREN
        + ("printf '%s\\n' " + note + " > " + EXIT_FILE + "\n")
        + "exit $status\n";
  }

  private static String line(Command command) {
    StringBuilder line = new StringBuilder("(export LIGAMENT_JOB=$$.");
    new TreeMap<>(command.environment())
        .forEach((name, value) -> line.append(' ').append(quote(name + "=" + value)));
    return line + "; exec " + words(command.arguments()) + ")";
  }

  private static String words(List<String> words) {
    return words.stream().map(RunScript::quote).collect(Collectors.joining(" "));
  }

  /** The text as one word of a POSIX shell. */
  static String quote(String text) {
    return PLAIN_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Whether the script has started in this folder; it may have ended too. */
  public static boolean hasStarted(Path folder) {
    return Files.exists(folder.resolve(EXIT_FILE));
  }

  /** The exit status that the script noted, if its commands ended by themselves. */
  public static Optional<Exit.Status> status(Path folder) {
    Matcher status = STATUS.matcher(note(folder));
    return status.lookingAt()
        ? Optional.of(new Exit.Status(Integer.parseInt(status.group().strip())))
        : Optional.empty();
  }

  public static boolean wasStopped(Path folder) {
    return note(folder).strip().equals(STOPPED);
  }

  public static boolean timedOut(Path folder) {
    return note(folder).strip().equals(TIMED_OUT);
  }

  /** Withdraws the script's note, so that a later command takes the run as cut off. */
  public static void forgetExit(Path folder) {
    try {
      Files.deleteIfExists(folder.resolve(EXIT_FILE));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot delete " + folder.resolve(EXIT_FILE), e);
    }
  }

  static String note(Path folder) {
    try {
      return Files.readString(folder.resolve(EXIT_FILE));
    } catch (IOException e) {
      return "";
    }
  }
}
