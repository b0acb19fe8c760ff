package org.ligament.table.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.Json;
import org.ligament.table.CsvWriter;

/** The formats of a sheet. In each, the user's text stays text. */
public enum SheetFormat {
  CSV,
  JSON,
  XLSX,
  MARKDOWN,
  LATEX;

  public byte[] write(Sheet sheet) {
    return switch (this) {
      case CSV -> utf8(csv(sheet));
      case JSON -> utf8(Json.write(sheet.toJson()));
      case XLSX -> SheetWorkbook.write(sheet, workbook -> {});
      case MARKDOWN -> utf8(markdown(sheet));
      case LATEX -> utf8(Latex.write(sheet));
    };
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The notes come last, as comments, so that the first line is the header for any program. */
  private static String csv(Sheet sheet) {
    CsvWriter csv = new CsvWriter().row(sheet.header());
    sheet.rows().forEach(row -> csv.row(row.stream().map(Sheet.Cell::text).toList()));
    csv.comment(sheet.title());
    sheet.notes().forEach((heading, note) -> csv.comment(heading + ": " + note));
    return csv.toString();
  }

  private static String markdown(Sheet sheet) {
    StringBuilder text = new StringBuilder("**" + escaped(sheet.title()) + "**\n\n");
    text.append(markdownRow(sheet.header(), SheetFormat::escaped));
    List<Integer> columns = IntStream.range(0, sheet.header().size()).boxed().toList();
    text.append(markdownRow(columns, column -> sheet.isNumeric(column) ? "---:" : "---"));
    sheet.rows().forEach(row -> text.append(markdownRow(row, cell -> escaped(cell.text()))));
    text.append('\n');
    sheet
        .notes()
        .forEach((heading, note) -> text.append("- " + escaped(heading + ": " + note) + "\n"));
    return text.toString();
  }

  private static <T> String markdownRow(List<T> cells, Function<T, String> text) {
    return cells.stream().map(text).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** An underscore within a word starts no emphasis, and nor does a star without a partner. */
  private static String escaped(String text) {
    String safe =
        text.replaceAll("\\p{Cntrl}", " ")
            .replaceAll("[\\\\`|<>\\[\\]&$~]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])", "\\\\$0");
    return safe.matches("[^*]+\\*[^*]+") ? safe : safe.replace("*", "\\*");
  }
}
