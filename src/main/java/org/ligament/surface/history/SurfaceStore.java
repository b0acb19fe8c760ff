package org.ligament.surface.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Json;
import org.ligament.common.Sha256;
import org.ligament.common.Spelling;
import org.ligament.surface.Fit;
import org.ligament.surface.Observations;
import org.ligament.surface.Surface;
import org.ligament.surface.SurfaceJson;
import org.ligament.table.Table;
import org.ligament.table.TextFiles;

/**
 * The surfaces of an output folder: the newest of each as {@code surfaces/NAME.json}, and every
 * version with its results in {@code surfaces/history/NAME}. A version is never rewritten.
 */
public final class SurfaceStore {
  private static final String SUFFIX = ".json";
  private static final int MOST_BYTES = 1 << 30;

  /** What makes one version differ from another. */
  private static final List<String> CONTENT =
      List.of("response", "unit", "transform", "factors", "coefficients", "data_sha256");

  private static final List<String> RECIPE = List.of("options", "weights", "where", "study_key");

  private final Path folder;

  public SurfaceStore(Path outputFolder) {
    this.folder = outputFolder.resolve("surfaces");
  }

  /** The names of the stored surfaces, sorted; an error if there are none. */
  public List<String> names() {
    List<String> names =
        list(folder).stream()
            .filter(file -> file.matches("(?:[^%]|%\\p{XDigit}{2})++") && file.endsWith(SUFFIX))
            .map(file -> file.substring(0, file.length() - SUFFIX.length()))
            .map(stem -> URLDecoder.decode(stem, StandardCharsets.UTF_8))
            .toList();
    if (names.isEmpty()) {
      throw new InputException(
          String.valueOf(folder.getParent()),
          0,
          "no surface is stored here. Name the output folder of a fit or a run.");
    }
    return names;
  }

  /** The names that were asked for, checked; or all, if none was. */
  public List<String> select(List<String> asked) {
    List<String> all = names();
    for (String name : asked) {
      if (!all.contains(name)) {
        throw new InputException(
            folder.toString(),
            0,
            "there is no surface \"" + name + "\"." + Spelling.hint(name, all));
      }
    }
    return asked.isEmpty() ? all : asked.stream().distinct().toList();
  }

  public Surface newest(String name) {
    return Surface.read(newestFile(name));
  }

  public Surface version(String name, int version) {
    if (!numbers(name).contains(version)) {
      throw new InputException(
          name + " has no version " + version + ". It has " + numbers(name) + ".");
    }
    return Surface.read(versionFile(name, version, SUFFIX));
  }

  /** The numbers of a surface's versions, rising. */
  public List<Integer> numbers(String name) {
    return list(history(name)).stream()
        .filter(file -> file.matches("v[1-9]\\d{0,8}\\.json"))
        .map(file -> Integer.parseInt(file.replaceAll("\\D", "")))
        .sorted()
        .toList();
  }

  /** Every version that can be read, oldest first. */
  public List<Surface> versions(String name) {
    return read(name, numbers(name).stream()).toList();
  }

  /** The versions before this one that can be read, then itself. */
  @Internal
  public List<Surface> versionsUpTo(Surface last) {
    Stream<Integer> earlier =
        numbers(last.name()).stream().filter(number -> number < last.version());
    return Stream.concat(read(last.name(), earlier), Stream.of(last)).toList();
  }

  private Stream<Surface> read(String name, Stream<Integer> numbers) {
    return numbers
        .flatMap(number -> readable(name, number).stream())
        .map(document -> SurfaceJson.read(name, document));
  }

  /** How a version was fitted; empty if it was imported. */
  public Optional<Recipe> recipe(Surface version) {
    Path file = versionFile(version.name(), version.version(), SUFFIX);
    return Optional.of(document(file))
        .filter(document -> document.has("options"))
        .map(
            document ->
                new Recipe(
                    version.response(),
                    version.parameters(),
                    SurfaceJson.options(document),
                    Optional.ofNullable(document.path("weights").textValue()),
                    Optional.ofNullable(document.path("where").textValue()),
                    Optional.ofNullable(document.path("study_key").textValue())));
  }

  /** The results to which a version was fitted, checked against their hash. */
  public Observations observations(Surface version, Recipe recipe) {
    Path file = versionFile(version.name(), version.version(), ".csv");
    byte[] content = TextFiles.bytes(file, MOST_BYTES);
    // A version-control system may have changed the line ends, and nothing else.
    if (!Sha256.of(content).equals(version.dataHash())
        && !Sha256.of(TextFiles.decode(file.toString(), content)).equals(version.dataHash())) {
      throw new InputException(
          file.toString(),
          0,
          "these results have changed since they were fitted. Restore the file, or start again with fit.");
    }
    Map<String, String> units = new HashMap<>(Map.of(version.response(), version.unit()));
    version.axes().forEach(axis -> units.put(axis.name(), axis.unit()));
    int[] columns = IntStream.range(0, recipe.factors().size() + 2).toArray();
    return ObservationFile.read(Table.parse(file.toString(), content).numbersAt(columns), recipe)
        .withUnits(units)
        .withSource(version.source())
        .withLabels(row -> "line " + (row + 2) + " of " + file.getFileName());
  }

  /** Stores a fit as the next version, unless it is the newest again, and returns it numbered. */
  public Fit save(Fit made, Recipe recipe) {
    Fit fit = recipe.weights().map(made::weightedBy).orElse(made);
    Path data = history(fit.surface().name()).resolve(".results.partial");
    String hash = ObservationFile.write(fit.results(), data);
    ObjectNode how = SurfaceJson.diagnostics(fit);
    recipe.weights().ifPresent(weights -> how.put("weights", weights));
    recipe.where().ifPresent(condition -> how.put("where", condition));
    recipe.studyKey().ifPresent(key -> how.put("study_key", key));
    return fit.with(save(fit.surface().stored(1, hash), how, Optional.of(data)));
  }

  /** The same for a surface that was fitted elsewhere. */
  public Surface save(Surface imported) {
    return save(imported, Json.object(), Optional.empty());
  }

  private Surface save(Surface surface, ObjectNode how, Optional<Path> data) {
    String name = surface.name();
    ObjectNode document = SurfaceJson.write(surface).setAll(how);
    int last = numbers(name).stream().reduce(0, Math::max);
    boolean same =
        readable(name, last)
            .filter(
                old ->
                    agree(old, document, CONTENT)
                        && (data.isEmpty() || agree(old, document, RECIPE)))
            .isPresent();
    int version = same ? last : last + 1;
    Path file = versionFile(name, version, SUFFIX);
    // The results go first and the newest copy last, so that a kill leaves no version incomplete.
    data.ifPresent(partial -> move(partial, versionFile(name, version, ".csv")));
    if (!same) {
      AtomicFiles.write(file, Json.write(document.put("version", version)));
    }
    AtomicFiles.write(newestFile(name), TextFiles.bytes(file, MOST_BYTES));
    return surface.stored(version, surface.dataHash());
  }

  private static void move(Path from, Path to) {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + to, e);
    }
  }

  private static boolean agree(JsonNode old, JsonNode fresh, List<String> fields) {
    return fields.stream().allMatch(field -> old.path(field).equals(fresh.path(field)));
  }

  /** A damaged version is passed over, so that it does not stop every later fit. */
  private Optional<JsonNode> readable(String name, int version) {
    try {
      JsonNode document = document(versionFile(name, version, SUFFIX));
      SurfaceJson.read(name, document);
      return Optional.of(document);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static JsonNode document(Path file) {
    return Json.read(file.toString(), TextFiles.read(file, MOST_BYTES), SurfaceJson.FORMAT);
  }

  Path history(String name) {
    return folder.resolve("history").resolve(fileName(name));
  }

  private Path newestFile(String name) {
    return folder.resolve(fileName(name) + SUFFIX);
  }

  private Path versionFile(String name, int version, String suffix) {
    return history(name).resolve("v" + version + suffix);
  }

  /** The name with all that a file system might refuse or misread written as %XX. */
  private static String fileName(String name) {
    StringBuilder safe = new StringBuilder();
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      char character = (char) (bytes[i] & 0xFF);
      boolean inner = i > 0 && i < bytes.length - 1;
      if (character < 0x80
          && (Character.isLetterOrDigit(character)
              || character == '_'
              || (inner && "-. ".indexOf(character) >= 0))) {
        safe.append(character);
      } else {
        safe.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
      }
    }
    return safe.toString();
  }

  static List<String> list(Path directory) {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> !file.startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + directory, e);
    }
  }
}
