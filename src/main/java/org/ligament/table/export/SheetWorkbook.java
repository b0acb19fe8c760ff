package org.ligament.table.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a sheet as an xlsx workbook, with the table at A1 of the first worksheet. */
public final class SheetWorkbook {
  /** The name of the first worksheet. */
  public static final String TABLE = "Table";

  private static final int COLUMN_WIDTH = 24;
  private static final int NOTE_WIDTH = 100;
  private static final int LINE_HEIGHT = 16;
  private static final int LONGEST_CELL = 32_767;

  private SheetWorkbook() {}

  /** The workbook, after {@code more} has added worksheets between the table and its notes. */
  public static byte[] write(Sheet sheet, Consumer<Workbook> more) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Ligament", null)) {
      Worksheet table = workbook.newWorksheet(TABLE);
      heading(table, 0, sheet.header());
      for (int row = 0; row < sheet.rows().size(); row++) {
        for (int column = 0; column < sheet.header().size(); column++) {
          Sheet.Cell cell = sheet.rows().get(row).get(column);
          if (cell.isNumber()) {
            table.value(row + 1, column, cell.value());
          } else if (!cell.text().isEmpty()) {
            table.value(row + 1, column, cell.text());
          }
        }
      }
      more.accept(workbook);
      notes(workbook.newWorksheet("Notes"), sheet);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot build the workbook", e);
    }
    return bytes.toByteArray();
  }

  /** Writes a row of column names in bold, and has the worksheet print one page wide. */
  public static void heading(Worksheet worksheet, int row, List<String> names) {
    worksheet.setFitToPage(true);
    worksheet.fitToWidth((short) 1);
    worksheet.fitToHeight((short) 0);
    for (int column = 0; column < names.size(); column++) {
      worksheet.value(row, column, names.get(column));
      worksheet
          .style(row, column)
          .bold()
          .horizontalAlignment(column == 0 ? "left" : "center")
          .set();
      worksheet.width(column, COLUMN_WIDTH);
    }
  }

  private static void notes(Worksheet worksheet, Sheet sheet) {
    heading(worksheet, 0, List.of("Title", sheet.title()));
    worksheet.width(1, NOTE_WIDTH);
    int row = 1;
    for (Map.Entry<String, String> note : sheet.notes().entrySet()) {
      worksheet.value(row, 0, note.getKey());
      worksheet.style(row, 0).verticalAlignment("top").wrapText(true).set();
      String text = note.getValue();
      for (int from = 0; from < Math.max(1, text.length()); from += LONGEST_CELL) {
        String part = text.substring(from, Math.min(text.length(), from + LONGEST_CELL));
        worksheet.value(row, 1, part);
        // LibreOffice does not fit a row to its wrapped text on opening.
        int lines = 1 + Math.max(part.length() / NOTE_WIDTH, note.getKey().length() / COLUMN_WIDTH);
        worksheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * lines));
        worksheet.style(row++, 1).verticalAlignment("top").wrapText(true).set();
      }
    }
  }
}
