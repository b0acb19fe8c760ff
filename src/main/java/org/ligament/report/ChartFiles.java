package org.ligament.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Warning;
import org.ligament.common.Words;

/** Draws a report's figures on every core, and saves each in the {@code charts} folder. */
final class ChartFiles {
  private static final String FOLDER = "charts";

  /** Lists the files of the last report, so that stale ones can go and the user's own stay. */
  private static final String INDEX = ".drawn";

  private ChartFiles() {}

  /** Gives a warning if any chart could not be drawn. */
  static Optional<Warning> draw(List<Figure> figures, Path outputFolder) {
    Path folder = outputFolder.resolve(FOLDER);
    removeEarlier(outputFolder);
    Map<String, Figure> files = new LinkedHashMap<>();
    for (Figure figure : figures) {
      String file = figure.stem() + ".png";
      files.put(
          files.containsKey(file) ? figure.stem() + "-" + files.size() + ".png" : file, figure);
    }
    if (!files.isEmpty()) {
      AtomicFiles.write(folder.resolve(INDEX), String.join("\n", files.keySet()));
    }
    List<Throwable> failures =
        List.copyOf(files.entrySet()).parallelStream()
            .flatMap(entry -> draw(entry.getValue(), folder.resolve(entry.getKey())).stream())
            .toList();
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    String cause =
        failures.size() == figures.size()
            ? "This machine's Java probably has no fonts: install fontconfig and a font, such as DejaVu, and run again."
            : "The cause: " + failures.get(0) + ".";
    return Optional.of(
        new Warning(
            "charts-not-drawn",
            Words.count(failures.size(), "chart")
                + " could not be drawn; all numbers are saved. "
                + cause));
  }

  private static Optional<Throwable> draw(Figure figure, Path file) {
    byte[] png;
    try {
      png = figure.draw();
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Java reports missing fonts or graphics libraries as any of these.
      return Optional.of(e);
    }
    AtomicFiles.write(file, png);
    return Optional.empty();
  }

  /** Removes the charts of the last report. */
  static void removeEarlier(Path outputFolder) {
    Path folder = outputFolder.resolve(FOLDER);
    Path index = folder.resolve(INDEX);
    try {
      for (String file : Files.exists(index) ? Files.readAllLines(index) : List.<String>of()) {
        if (file.matches("[a-z0-9_-]+\\.png")) {
          Files.deleteIfExists(folder.resolve(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot replace the charts in " + folder, e);
    }
  }
}
