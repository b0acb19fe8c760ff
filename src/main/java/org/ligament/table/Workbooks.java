package org.ligament.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ligament.common.InputException;

/** Turns the sheets of an xlsx workbook into tab-separated text, one line for each row. */
final class Workbooks {
  private static final int MOST_UNPACKED_BYTES = 400 << 20;
  private static final int MOST_ROWS = 1 << 20;

  /**
   * A true number of this shape gets a fourth decimal, so that only typed text can be ambiguous.
   */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?\\d+\\.\\d{3}");

  private Workbooks() {}

  /** The visible sheets by name, in their order. A formula gives the value that was saved. */
  static Map<String, String> sheets(String source, byte[] content) {
    try {
      checkUnpackedSize(source, content);
      try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
        Map<String, String> sheets = new LinkedHashMap<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            sheets.put(sheet.getName(), text(source, sheet));
          }
        }
        return sheets;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library signals damage with many kinds of unchecked exception.
      throw new InputException(
          source, 0, "this is a damaged workbook, or an archive of another kind: save it as xlsx.");
    }
  }

  /** Counts what really unpacks, since the sizes that an archive declares can be false. */
  private static void checkUnpackedSize(String source, byte[] content) throws IOException {
    try (ZipFile archive =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      long left = MOST_UNPACKED_BYTES;
      for (Iterator<ZipArchiveEntry> all = archive.getEntries().asIterator(); all.hasNext(); ) {
        try (var part = archive.getInputStream(all.next())) {
          left -= part.skip(left + 1);
        }
        if (left < 0) {
          throw TextFiles.tooLarge(source, MOST_UNPACKED_BYTES);
        }
      }
    }
  }

  private static String text(String source, Sheet sheet) throws IOException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> all = rows.iterator(); all.hasNext(); ) {
        Row row = all.next();
        if (row.getRowNum() > MOST_ROWS || text.length() > MOST_UNPACKED_BYTES / 4) {
          throw TextFiles.tooLarge(source, MOST_UNPACKED_BYTES / 4);
        }
        for (; line < row.getRowNum(); line++) {
          text.append('\n');
        }
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
          String value = cell == null ? "" : cell.getText().replaceAll("[\\t\\r\\n]", " ");
          if (cell != null
              && cell.getValue() instanceof Number
              && LIKE_THOUSANDS.matcher(value).matches()) {
            value += "0";
          }
          cells.add(value.contains("\"") ? '"' + value.replace("\"", "\"\"") + '"' : value);
        }
        text.append(String.join("\t", cells));
      }
    }
    return text.toString();
  }
}
