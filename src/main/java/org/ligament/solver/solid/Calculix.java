package org.ligament.solver.solid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.solver.external.RunFolder;
import org.ligament.table.TextFiles;

/** CalculiX's files, and what its log says. Its exit status alone proves nothing. */
public final class Calculix {
  /** The usual name of the program. */
  public static final String PROGRAM = "ccx";

  /** CalculiX cuts a job's name at a space and at 127 characters, so every job has this one. */
  static final String JOB = "job";

  public static final String DECK = JOB + ".inp";
  public static final String RESULTS = JOB + ".dat";

  private static final int LONGEST_LOG = 64 << 20;
  private static final int MOST_WARNINGS = 5;
  private static final int MOST_LINES = 4;

  private Calculix() {}

  /** The first error in the log. */
  public static Optional<String> error(Path folder) {
    return messages(folder, "*ERROR").stream().findFirst();
  }

  /** The log's warnings, such as that of a keyword which CalculiX skipped. */
  public static List<Warning> warnings(Path folder) {
    return messages(folder, "*WARNING").stream()
        .distinct()
        .limit(MOST_WARNINGS)
        .map(message -> new Warning("solver-warning", "CalculiX says: " + message))
        .toList();
  }

  /** A message runs from its marker to a blank line or the next marker. */
  private static List<String> messages(Path folder, String marker) {
    Path log = folder.resolve(RunFolder.LOG);
    if (!Files.isRegularFile(log) || log.toFile().length() == 0) {
      return List.of();
    }
    List<String> lines = TextFiles.read(log, LONGEST_LOG).lines().map(String::strip).toList();
    List<String> messages = new ArrayList<>();
    for (int first = 0; first < lines.size(); first++) {
      if (lines.get(first).startsWith(marker)) {
        int end = first + 1;
        while (end < Math.min(lines.size(), first + MOST_LINES) && continues(lines.get(end))) {
          end++;
        }
        messages.add(String.join(" ", lines.subList(first, end)).replaceAll("\\s+", " "));
      }
    }
    return messages;
  }

  private static boolean continues(String line) {
    return !line.isEmpty() && !line.startsWith("*ERROR") && !line.startsWith("*WARNING");
  }
}
