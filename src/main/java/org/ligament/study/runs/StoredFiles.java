package org.ligament.study.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.Json;

/** Access to the store's own files, any of which may be absent or cut short. */
final class StoredFiles {
  static final int FORMAT = 1;

  private StoredFiles() {}

  /**
   * A document, or nothing if it is absent or damaged.
   *
   * @throws InputException if a newer release wrote it, since solving it again would cost hours
   */
  static Optional<ObjectNode> read(Path file) {
    ObjectNode document;
    try {
      document = Json.read(file.toString(), Files.readString(file), Integer.MAX_VALUE);
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
    return Optional.of(Json.refuseNewer(file.toString(), document, FORMAT));
  }

  static ObjectNode document() {
    return Json.object().put("format", FORMAT);
  }

  /** The finite numbers of a JSON object, in order. */
  static Map<String, Double> numbers(JsonNode object) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getValue().isNumber() && Double.isFinite(field.getValue().doubleValue())) {
        numbers.put(field.getKey(), field.getValue().doubleValue());
      }
    }
    return numbers;
  }

  /** The entries of a folder by name; none if it is absent. */
  static List<Path> list(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return Arrays.stream(names).sorted().map(folder::resolve).toList();
  }

  /** Processes are matched to run folders by paths without links. */
  static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new InputException("there is no output folder " + folder + ".");
    }
  }

  /** Changes the disk, naming the path if that fails. */
  static void change(Path path, Change change) {
    try {
      change.apply();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + path, e);
    }
  }

  /** A change to the disk. */
  interface Change {
    void apply() throws IOException;
  }
}
