package org.ligament.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.common.Sha256;
import org.ligament.common.Spelling;

/** The starter studies, which are the shipped examples, so that each is known to run. */
public final class Starters {
  private static final Map<String, String> EXAMPLES = examples();

  /** A quoted path with an extension, which may name a file that the example needs. */
  private static final Pattern FILE_NAME = Pattern.compile("\"((?:\\.\\./)?[\\w./-]+\\.\\w+)\"");

  private Starters() {}

  private static Map<String, String> examples() {
    Map<String, String> examples = new LinkedHashMap<>();
    examples.put("line-spring", "girth-weld");
    examples.put("strain-equations", "strain-equations");
    examples.put("command", "own-solver");
    examples.put("calculix", "calculix-stationary");
    examples.put("abaqus", "abaqus-tearing");
    examples.put("model", "rahman-pipe");
    examples.put("fit", "collapse-fit");
    examples.put("reliability", "hoop-stress");
    examples.put("calibration", "girth-weld-acceptance");
    return examples;
  }

  /** The kinds of study, the default first. */
  public static List<String> kinds() {
    return List.copyOf(EXAMPLES.keySet());
  }

  /**
   * Writes a starter, and beside it the tables and templates that it names. It replaces nothing.
   *
   * @return the files written
   */
  public static List<Path> write(String kind, Path study) {
    String example = EXAMPLES.get(kind);
    if (example == null) {
      throw new InputException(
          "there is no starter \"" + kind + "\"." + Spelling.hint(kind, kinds()));
    }
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(study, "");
    String text =
        FILE_NAME
            .matcher(Bundled.text("doe/" + example + ".toml"))
            .replaceAll(quoted -> beside(study, quoted.group(1), files));
    files.put(study, text);
    files
        .entrySet()
        .removeIf(file -> !file.getKey().equals(study) && holds(file.getKey(), file.getValue()));
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new InputException(
            file.toString(),
            0,
            "this file exists, and init replaces nothing. Choose another name or folder.");
      }
    }
    files.forEach(AtomicFiles::write);
    return List.copyOf(files.keySet());
  }

  /** Adds a bundled file to those to be written, and gives the quoted path that then reaches it. */
  private static String beside(Path study, String path, Map<Path, String> files) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    Optional<String> content =
        Bundled.find(
            path.startsWith("../") ? path.substring(3).replace("fit-results/", "") : "doe/" + path);
    content.ifPresent(text -> files.put(study.resolveSibling(name), text));
    return "\"" + (content.isPresent() ? name : path) + "\"";
  }

  private static boolean holds(Path file, String text) {
    return Files.isRegularFile(file) && Sha256.of(file).equals(Sha256.of(text));
  }
}
