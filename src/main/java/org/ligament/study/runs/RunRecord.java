package org.ligament.study.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Json;
import org.ligament.common.Sha256;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;
import org.ligament.solver.Outcome;

/**
 * A finished run as it is stored. The record is written last and atomically, and carries the hashes
 * of itself and of the curve, so a run is either whole or absent.
 *
 * @param reading the hash of the settings by which the solver's files were read
 * @param results each file that was read, by name; empty if the solver itself failed
 */
record RunRecord(Outcome outcome, String reading, Map<String, ResultFile> results) {
  static final String FILE = "ligament-run.json";

  private static final String CHECKSUM = "checksum";

  /** The key that a folder's record claims, whole or not. */
  static Optional<String> keyIn(Path folder) {
    return StoredFiles.read(folder.resolve(FILE)).map(json -> json.path("key").asText());
  }

  /** The run with this key, if the folder holds it undamaged. */
  static Optional<RunRecord> read(Path folder, String key) {
    return StoredFiles.read(folder.resolve(FILE))
        .filter(json -> json.path("key").asText().equals(key))
        .filter(json -> json.path(CHECKSUM).asText().equals(checksum(json.without(CHECKSUM))))
        .flatMap(
            json ->
                outcome(json, folder)
                    .map(
                        outcome ->
                            new RunRecord(outcome, json.path("reading").asText(), results(json))));
  }

  private static Map<String, ResultFile> results(ObjectNode json) {
    Map<String, ResultFile> results = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> file : json.path("results").properties()) {
      JsonNode facts = file.getValue();
      results.put(
          file.getKey(),
          new ResultFile(facts.path("bytes").longValue(), facts.path("sha256").asText()));
    }
    return results;
  }

  private static Optional<Outcome> outcome(ObjectNode json, Path folder) {
    if (!json.path("status").asText().equals("solved")) {
      return Optional.of(new Outcome.Failed(json.path("cause").asText()));
    }
    Optional<Curve> curve = Optional.empty();
    if (json.has("curve")) {
      curve = StoredCurve.read(folder, json.path("curve"));
      if (curve.isEmpty()) {
        return Optional.empty();
      }
    }
    List<Warning> warnings = new ArrayList<>();
    for (JsonNode warning : json.path("warnings")) {
      warnings.add(new Warning(warning.path("code").asText(), warning.path("message").asText()));
    }
    Map<String, Double> values = StoredFiles.numbers(json.path("values"));
    return Optional.of(new Outcome.Solved(curve, values, json.path("ending").asText(), warnings));
  }

  void write(Task task) {
    ObjectNode json = StoredFiles.document().put("key", task.key());
    json.set("inputs", Json.numbers(task.inputs()));
    if (outcome instanceof Outcome.Solved solved) {
      json.put("status", "solved").put("ending", solved.ending());
      json.set("values", Json.numbers(solved.values()));
      ArrayNode warnings = json.putArray("warnings");
      for (Warning warning : solved.warnings()) {
        warnings.addObject().put("code", warning.code()).put("message", warning.message());
      }
      solved.curve().ifPresent(curve -> json.set("curve", StoredCurve.write(task.folder(), curve)));
    } else if (outcome instanceof Outcome.Failed failed) {
      json.put("status", "failed").put("cause", failed.cause());
    }
    json.put("reading", reading);
    ObjectNode files = json.putObject("results");
    results.forEach(
        (name, file) ->
            files.putObject(name).put("bytes", file.bytes()).put("sha256", file.sha256()));
    json.put(CHECKSUM, checksum(json));
    AtomicFiles.write(task.folder().resolve(FILE), Json.write(json));
  }

  /** Hashes the values and not their text, since JDKs print some doubles differently. */
  private static String checksum(JsonNode json) {
    StringBuilder content = new StringBuilder();
    flatten(json, content);
    return Sha256.of(content.toString());
  }

  private static void flatten(JsonNode node, StringBuilder content) {
    node.fieldNames().forEachRemaining(name -> content.append(name).append('\n'));
    node.forEach(child -> flatten(child, content));
    content.append(node.isNumber() ? Double.toHexString(node.doubleValue()) : node.asText());
    content.append('\n');
  }
}
