package org.ligament.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A cursor that splits one record at a time into trimmed cells, without copying them. */
final class Cells {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  static final int MOST_COLUMNS = 16_384;

  private final Records records;
  private final byte[] text;
  private final char separator;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  Cells(Records records, char separator) {
    this.records = records;
    this.text = records.bytes();
    this.separator = separator;
  }

  Cells of(int record) {
    int at = records.start(record);
    int end = records.end(record);
    count = 0;
    while (at <= end && count <= MOST_COLUMNS) {
      while (at < end && isPadding(text[at])) {
        at++;
      }
      if (separator == BLANKS && (at == end || opensComment(at, end))) {
        break;
      }
      int start = at;
      at = at < end && text[at] == '"' ? closingQuote(at, end) : at;
      while (at < end && text[at] != separator && !(separator == BLANKS && text[at] == '\t')) {
        at++;
      }
      add(start, at++);
    }
    return this;
  }

  int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  int filledWidth() {
    int width = count;
    while (width > 0 && starts[width - 1] == ends[width - 1]) {
      width--;
    }
    return width;
  }

  /** The cell without its quotes; empty beyond the end of the row. */
  String text(int column) {
    return column < count
        ? CsvWriter.unguarded(decode(text, starts[column], ends[column]).replace("\"\"", "\""))
            .strip()
        : "";
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      texts.add(text(column));
    }
    return texts;
  }

  /** The cell's number, or NaN. */
  double number(int column, char decimalMark) {
    if (column >= count) {
      return Double.NaN;
    }
    double value = NumberText.plain(text, starts[column], ends[column], decimalMark);
    return Double.isNaN(value) ? NumberText.parse(text(column), decimalMark) : value;
  }

  boolean contains(int column, char character) {
    for (int at = starts[column]; at < ends[column]; at++) {
      if (text[at] == character) {
        return true;
      }
    }
    return false;
  }

  static String decode(byte[] text, int from, int to) {
    return new String(text, from, to - from, StandardCharsets.UTF_8);
  }

  private boolean opensComment(int at, int end) {
    return count > 0 && text[at] == '#' && at + 1 < end && text[at + 1] == ' ';
  }

  private int closingQuote(int open, int end) {
    for (int at = open + 1; at < end; at++) {
      if (text[at] == '"') {
        if (at + 1 == end || text[at + 1] != '"') {
          return at;
        }
        at++;
      }
    }
    return open;
  }

  private boolean isPadding(byte character) {
    return character == ' ' || (character == '\t' && separator != '\t');
  }

  private void add(int start, int end) {
    int last = end;
    while (last > start && isPadding(text[last - 1])) {
      last--;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    int quotes = last - start >= 2 && text[start] == '"' && text[last - 1] == '"' ? 1 : 0;
    starts[count] = start + quotes;
    ends[count++] = last - quotes;
  }
}
