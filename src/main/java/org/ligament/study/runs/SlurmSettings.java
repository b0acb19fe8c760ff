package org.ligament.study.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ligament.study.toml.Section;

/**
 * The table {@code [solver.slurm]}.
 *
 * @param options what it adds to {@code sbatch}
 * @param hasTime whether it sets the time limit
 * @param arraySize the most tasks in one array, where the site allows fewer than it says
 * @param setup shell lines that each task runs first, such as {@code module load}
 */
record SlurmSettings(
    List<String> options, boolean hasTime, Optional<Integer> arraySize, List<String> setup) {
  private static final Pattern TIME = Pattern.compile("(\\d{1,4}-)?\\d{1,6}(:\\d\\d?){0,2}");
  private static final Pattern MEMORY = Pattern.compile("\\d{1,9}[KMGT]?");

  /** Ligament finds its tasks and their endings through these. */
  private static final List<String> OWN_OPTIONS =
      List.of(
          "--array",
          "--job-name",
          "--output",
          "--error",
          "--chdir",
          "--wrap",
          "--wait",
          "--dependency",
          "--requeue",
          "--clusters",
          "--test-only");

  static SlurmSettings read(Section table) {
    List<String> options = new ArrayList<>();
    for (String key : List.of("partition", "account", "qos", "licenses")) {
      table.text(key).ifPresent(value -> options.add("--" + key + "=" + value));
    }
    matching(table, "memory", MEMORY, "a size such as \"8G\"")
        .ifPresent(size -> options.add("--mem=" + size));
    Optional<String> time =
        table.isText("time")
            ? matching(table, "time", TIME, "minutes, \"hours:mm:ss\" or \"days-hours\"")
            : table.integer("time", 1, 999_999).map(String::valueOf);
    time.ifPresent(limit -> options.add("--time=" + limit));
    for (String option : table.texts("options").orElse(List.of())) {
      String name = option.replaceFirst("=.*", "");
      if (!name.matches("--[\\w-]+")) {
        table.problem("options", "write \"" + option + "\" in its long form, as --name=value.");
      } else if (OWN_OPTIONS.contains(name)) {
        table.problem("options", "Ligament needs " + name + " for itself.");
      }
      options.add(option);
    }
    return new SlurmSettings(
        List.copyOf(options),
        time.isPresent(),
        table.integer("array_size", 1, 4_000_000).map(Long::intValue),
        table.texts("setup").orElse(List.of()));
  }

  private static Optional<String> matching(Section table, String key, Pattern form, String words) {
    Optional<String> text = table.text(key);
    if (text.isPresent() && !form.matcher(text.get()).matches()) {
      table.problem(key, "\"" + text.get() + "\" is not " + words + ".");
      return Optional.empty();
    }
    return text;
  }
}
