package org.ligament.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Bundled;
import org.ligament.common.Json;
import org.ligament.common.Warning;
import org.ligament.study.stage.StageResult;

/**
 * Everything that one command found.
 *
 * @param study the study, unless the command fitted a bare table
 * @param inputs the SHA-256 of each input file, by its name
 */
public record Results(
    String title, Optional<Study> study, Map<String, String> inputs, List<StageResult> stages) {
  /** The file's name in an output folder. */
  public static final String FILE = "result.json";

  static final int FORMAT = 1;

  /** The results of a command that has no study. */
  public static Results of(String title, List<Path> inputs, List<? extends StageResult> stages) {
    return new Results(title, Optional.empty(), InputHashes.of(inputs), List.copyOf(stages));
  }

  static Results of(Study study, List<StageResult> stages) {
    return new Results(
        study.title(), Optional.of(study), study.source().hashes(), List.copyOf(stages));
  }

  /** These results and one more stage. */
  public Results with(StageResult stage) {
    return new Results(
        title, study, inputs, Stream.concat(stages.stream(), Stream.of(stage)).toList());
  }

  /** The stages of one type. */
  public <T> List<T> stages(Class<T> type) {
    return stages.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Warning> warnings() {
    return Stream.concat(
            study.stream().flatMap(own -> own.warnings().stream()),
            stages.stream().flatMap(stage -> stage.warnings().stream()))
        .distinct()
        .toList();
  }

  /** Why stages gave no usable answer. */
  public List<String> failures() {
    return stages.stream().flatMap(stage -> stage.failure().stream()).toList();
  }

  /** The title, then a paragraph for each stage. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(title));
    for (StageResult stage : stages) {
      List<String> own = stage.summary();
      if (!own.isEmpty()) {
        lines.add("");
        lines.addAll(own);
      }
    }
    return lines;
  }

  /** The text of {@code result.json}. It has no times, so that equal results give equal files. */
  public String json() {
    ObjectNode root = Json.object().put("format", FORMAT).put("ligament", Bundled.version());
    root.put("title", title);
    root.putObject("runs").put("total", 0).put("solved", 0).put("reused", 0).put("failed", 0);
    root.putObject("surfaces");
    root.putArray("reliability");
    stages.forEach(stage -> stage.addTo(root));
    ArrayNode warnings = root.putArray("warnings");
    warnings().forEach(w -> warnings.addObject().put("code", w.code()).put("message", w.message()));
    failures().forEach(root.putArray("errors")::add);
    inputs.forEach(root.putObject("inputs")::put);
    study.ifPresent(own -> own.source().settings().forEach(root.putArray("settings")::add));
    return Json.write(root);
  }
}
