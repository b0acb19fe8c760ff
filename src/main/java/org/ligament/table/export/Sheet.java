package org.ligament.table.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.common.Numbers;

/**
 * A table to publish.
 *
 * @param notes what its reader must know, each under a heading, in order
 */
public record Sheet(
    String title, List<String> header, List<List<Cell>> rows, Map<String, String> notes) {
  static final int FORMAT = 1;

  /** Text, or a number as it is to be printed. */
  public record Cell(String text, boolean isNumber) {
    public static final Cell EMPTY = text("");

    public static Cell text(String text) {
      return new Cell(text, false);
    }

    /**
     * With at most these significant digits, and no more than give it back; empty if not finite.
     */
    public static Cell number(double value, int digits) {
      return Double.isFinite(value)
          ? new Cell(Numbers.exact(Double.parseDouble(Numbers.rounded(value, digits))), true)
          : EMPTY;
    }

    double value() {
      return Double.parseDouble(text);
    }
  }

  /** Whether a stored document is a sheet. */
  public static boolean isSheet(JsonNode document) {
    return document.has("columns") && document.has("rows");
  }

  /** Reads what {@link SheetFormat#JSON} wrote, rounding its numbers to these digits. */
  public static Sheet read(String source, JsonNode document, int digits) {
    List<String> header = document.path("columns").valueStream().map(JsonNode::asText).toList();
    List<List<Cell>> rows =
        document
            .path("rows")
            .valueStream()
            .map(
                row ->
                    row.valueStream()
                        .map(
                            cell ->
                                cell.isNumber()
                                    ? Cell.number(cell.doubleValue(), digits)
                                    : Cell.text(cell.asText("")))
                        .toList())
            .toList();
    if (header.isEmpty() || rows.stream().anyMatch(row -> row.size() != header.size())) {
      throw new InputException(
          source, 0, "not a sound table: each row needs a cell for each column.");
    }
    Map<String, String> notes = new LinkedHashMap<>();
    document.path("notes").forEachEntry((heading, note) -> notes.put(heading, note.asText()));
    return new Sheet(document.path("title").asText(), header, rows, notes);
  }

  ObjectNode toJson() {
    ObjectNode node = Json.object().put("format", FORMAT).put("title", title);
    header.forEach(node.putArray("columns")::add);
    ArrayNode all = node.putArray("rows");
    for (List<Cell> row : rows) {
      ArrayNode cells = all.addArray();
      for (Cell cell : row) {
        if (cell.isNumber()) {
          cells.add(cell.value());
        } else {
          cells.add(cell.text().isEmpty() ? null : cell.text());
        }
      }
    }
    notes.forEach(node.putObject("notes")::put);
    return node;
  }

  /** Whether any cell of the column is a number. */
  boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isNumber());
  }
}
