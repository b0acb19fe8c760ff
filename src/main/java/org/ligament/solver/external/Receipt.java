package org.ligament.solver.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The lines below a run's exit status: its key and the size of each result. They show when results
 * that come back from another machine are another run's, or are cut short.
 */
public final class Receipt {
  private static final Pattern KEY = Pattern.compile("(?m)^key (\\S++)\\n");
  private static final Pattern SIZE = Pattern.compile("(?m)^bytes (\\d{1,18}) (.++)\\n");

  private Receipt() {}

  /** Shell lines that print the receipt. */
  static String script(String key, List<String> resultFiles) {
    return ("  echo key " + RunScript.quote(key) + "\n")
        + resultFiles.stream()
            .map(RunScript::quote)
            .map(
                name ->
                    "  [ -f NAME ] && printf 'bytes %d %s\\n' $(wc -c < NAME) NAME\n"
                        .replace("NAME", name))
            .collect(Collectors.joining());
  }

  /** What in a folder contradicts its receipt, if it has one. */
  public static Optional<String> contradiction(Path folder, String key) {
    String note = RunScript.note(folder);
    Matcher owner = KEY.matcher(note);
    if (owner.find() && !owner.group(1).equals(key)) {
      return Optional.of(
          "its results are another run's. The rows have shifted, so copy back whole folders.");
    }
    for (Matcher size = SIZE.matcher(note); size.find(); ) {
      String name = size.group(2);
      long bytes = RunFolder.isInside(name) ? RunFolder.result(folder, name).toFile().length() : 0;
      if (bytes != Long.parseLong(size.group(1))) {
        return Optional.of(
            (name + " has " + bytes + " bytes, but the job left " + size.group(1) + ". Copy it")
                + (" again or, if you solved again without the script, delete "
                    + RunScript.EXIT_FILE
                    + "."));
      }
    }
    return Optional.empty();
  }
}
