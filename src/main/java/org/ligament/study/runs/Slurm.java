package org.ligament.study.runs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunFolder;

/** Slurm's client commands. Accounting is not among them, since many sites have none. */
final class Slurm {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int USUAL_ARRAY_LIMIT = 1000;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /** Slurm refused a request, or did not answer. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  private Slurm() {}

  static boolean isInstalled() {
    return Launcher.isInstalled("sbatch") && Launcher.isInstalled("squeue");
  }

  /** The most tasks that the site allows in one array. */
  static int arrayLimit() {
    try {
      return ARRAY_LIMIT
          .matcher(call(List.of("scontrol", "show", "config")))
          .results()
          .mapToInt(match -> Integer.parseInt(match.group(1)))
          .min()
          .orElse(USUAL_ARRAY_LIMIT);
    } catch (Refusal e) {
      return USUAL_ARRAY_LIMIT;
    }
  }

  /** The tasks that Slurm still remembers of the named arrays, by {@link Ticket#task()}. */
  static Map<String, SlurmTask> queue(Set<String> arrays) throws Refusal {
    Map<String, SlurmTask> tasks = new HashMap<>();

    String listing =
        call(
            List.of("squeue", "--me", "--all", "-h", "-r", "--states=all", "--format=%F|%K|%T|%j"));
    for (String line : listing.lines().toList()) {
      String[] fields = line.strip().split("\\|", 4);
      if (fields.length == 4 && arrays.contains(fields[3])) {
        tasks.put(fields[3] + "_" + fields[1], new SlurmTask(fields[0], fields[1], fields[2]));
      }
    }
    return tasks;
  }

  /** What a command prints. */
  static String call(List<String> arguments) throws Refusal {
    CommandLine line = new CommandLine(arguments.get(0));
    arguments.stream().skip(1).forEach(argument -> line.addArgument(argument, false));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    DefaultExecutor executor = DefaultExecutor.builder().get();
    executor.setStreamHandler(new PumpStreamHandler(output, errors));
    executor.setWatchdog(ExecuteWatchdog.builder().setTimeout(PATIENCE).get());
    // The user's defaults for these commands would hide our tasks, or spare them.
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SBATCH_WAIT"));
    try {
      executor.execute(line, environment);
      return output.toString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      String words = RunFolder.quoted(errors.toString(StandardCharsets.UTF_8));
      throw new Refusal(words.isEmpty() ? arguments.get(0) + ": " + e.getMessage() : words);
    }
  }
}
