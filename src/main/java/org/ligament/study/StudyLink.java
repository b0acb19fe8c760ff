package org.ligament.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.table.TextFiles;

/** The note in an output folder that leads back to its study, so that a refit can update pf. */
final class StudyLink {
  private static final String FILE = "study.json";
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 1 << 24;

  private StudyLink() {}

  static void write(StudySource source, Path folder) {
    Path study = source.file().toAbsolutePath().normalize();
    Path from = folder.toAbsolutePath().normalize();
    ObjectNode link = Json.object().put("format", FORMAT).put("path", study.toString());
    if (Objects.equals(study.getRoot(), from.getRoot())) {
      link.put("relative_path", from.relativize(study).toString());
    }
    source.settings().forEach(link.putArray("settings")::add);
    source.hashes().forEach(link.putObject("inputs")::put);
    AtomicFiles.write(folder.resolve(FILE), Json.write(link));
  }

  /**
   * The study that filled the folder; nothing if no study did.
   *
   * @throws InputException if it is gone or has changed since
   */
  static Optional<Study> follow(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    ObjectNode link = Json.read(file.toString(), TextFiles.read(file, MOST_BYTES), FORMAT);
    Path path =
        Stream.of(
                folder.resolve(link.path("relative_path").asText()).normalize(),
                Path.of(link.path("path").asText()))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        0,
                        "the study of this folder, "
                            + link.path("path").asText()
                            + ", is gone. Run it from its new place with --out "
                            + folder
                            + " first."));
    Study study =
        Study.read(path, link.path("settings").valueStream().map(JsonNode::asText).toList());
    if (!Set.copyOf(study.source().hashes().values())
        .equals(
            link.path("inputs").valueStream().map(JsonNode::asText).collect(Collectors.toSet()))) {
      throw new InputException(
          path.toString(),
          0,
          "the study or a file that it names has changed since it filled "
              + folder
              + ". Run it first, so that the refit shows the effect of the new results alone.");
    }
    return Optional.of(study);
  }
}
