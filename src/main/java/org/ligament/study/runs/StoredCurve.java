package org.ligament.study.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Json;
import org.ligament.common.Sha256;
import org.ligament.curve.Curve;
import org.ligament.solver.external.RunFolder;
import org.ligament.table.CsvWriter;

/** A run's {@code curve.csv}, which reads back as exactly the numbers that were solved. */
final class StoredCurve {
  private StoredCurve() {}

  /** Writes the file, and gives the description by which it is read back. */
  static ObjectNode write(Path folder, Curve curve) {
    List<double[]> columns = curve.names().stream().map(curve::column).toList();
    CsvWriter csv = new CsvWriter().row(curve.names());
    for (int row = 0; row < curve.size(); row++) {
      for (double[] column : columns) {
        csv.number(column[row]);
      }
      csv.endRow();
    }
    byte[] content = csv.toString().getBytes(StandardCharsets.UTF_8);
    // Needs no atomic write, since the record's hash shows a file that was cut short.
    Path file = folder.resolve(RunFolder.CURVE);
    StoredFiles.change(file, () -> Files.write(file, content));
    ObjectNode description = Json.object().put("rows", curve.size());
    curve.names().forEach(description.putArray("columns")::add);
    return description.put("sha256", Sha256.of(content));
  }

  /** The curve, unless a byte of the file has changed. */
  static Optional<Curve> read(Path folder, JsonNode description) {
    byte[] content;
    try {
      content = Files.readAllBytes(folder.resolve(RunFolder.CURVE));
    } catch (IOException e) {
      return Optional.empty();
    }
    if (!Sha256.of(content).equals(description.path("sha256").asText())) {
      return Optional.empty();
    }
    int rows = description.path("rows").intValue();
    JsonNode names = description.path("columns");
    List<String> lines = new String(content, StandardCharsets.UTF_8).lines().toList();
    double[][] values = new double[names.size()][rows];
    for (int row = 0; row < rows; row++) {
      String[] cells = lines.get(lines.size() - rows + row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        values[column][row] = Double.parseDouble(cells[column]);
      }
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int column = 0; column < values.length; column++) {
      columns.put(names.path(column).asText(), values[column]);
    }
    return Optional.of(new Curve(columns));
  }
}
