package org.ligament.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import picocli.CommandLine.Option;

/** The {@code --out DIR} option. */
final class OutputFolder {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go. Default: fit-results/<file's stem>.")
  private @Nullable Path folder;

  /** The folder for the results of this input file. */
  Path of(Path input) {
    Path chosen = folder != null ? folder : Path.of("fit-results", stem(input));
    if (Files.exists(chosen) && !Files.isDirectory(chosen)) {
      throw new InputException(chosen.toString(), 0, "results need a folder, and this is a file.");
    }
    return chosen;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
