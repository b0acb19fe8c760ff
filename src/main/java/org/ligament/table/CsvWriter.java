package org.ligament.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.ligament.common.Internal;

/**
 * Builds CSV text that is the same in every locale, reads back as the same numbers, and gives a
 * spreadsheet no formula to run.
 */
@Internal
public final class CsvWriter {
  private static final String FORMULA_SIGNS = "=+-@\t\r";

  /**
   * Nine decimals, for sizes from 1e-4 to 1e6: at most the 15 digits that a double always keeps.
   */
  private static final long SCALE = 1_000_000_000L;

  private static final long FEWEST_SCALED = 100_000L;
  private static final long MOST_SCALED = 1_000_000L * SCALE;

  /** A sign, six digits, the point and nine decimals. */
  private static final int LONGEST_SCALED = 17;

  private byte[] csv = new byte[256];
  private int length;
  private boolean rowStarted;

  /** Adds a whole row of text, such as the header. */
  public CsvWriter row(List<String> cells) {
    cells.forEach(this::text);
    return endRow();
  }

  /** Adds a cell of text. An apostrophe goes before what a spreadsheet would take for a formula. */
  public CsvWriter text(String text) {
    String safe = guarded(text);
    // Semicolons and tabs part cells in some locales, and the signs that open a comment are quoted.
    boolean quote =
        safe.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0)
            || (!safe.isEmpty() && "#%!/*` ".indexOf(safe.charAt(0)) >= 0);
    return cell(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** Adds the shortest text that gives this double back, or an empty cell if it is not finite. */
  public CsvWriter number(double value) {
    long scaled = (long) (Math.abs(value) * SCALE + 0.5);
    if (scaled < FEWEST_SCALED
        || scaled >= MOST_SCALED
        || (double) scaled / SCALE != Math.abs(value)) {
      return cell(shortest(value));
    }
    // Most data are short decimals, which this writes without the general algorithm or a string.
    openCell(LONGEST_SCALED);
    if (value < 0) {
      csv[length++] = '-';
    }
    int whole = (int) Math.abs(value);
    int width = 1;
    for (int power = 10; power <= whole; power *= 10) {
      width++;
    }
    digits(whole, width);
    int decimals = (int) (scaled - whole * SCALE);
    if (decimals != 0) {
      csv[length++] = '.';
      digits(decimals, 9);
      while (csv[length - 1] == '0') {
        length--;
      }
    }
    return this;
  }

  private void digits(int number, int width) {
    int rest = number;
    for (int at = length + width - 1; at >= length; at--) {
      // rest / 10 for any int from 0 up; the JVM's quick compiler would use a slow division.
      int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35);
      csv[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    length += width;
  }

  /** Adds a comment line. A spreadsheet splits it into cells, so none of those may be a formula. */
  public CsvWriter comment(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ").replace('"', '\'');
    append("# " + line.replaceAll("([,;] *)(?=[-=+@])", "$1'"));
    return endRow();
  }

  public CsvWriter endRow() {
    reserve(1);
    csv[length++] = '\n';
    rowStarted = false;
    return this;
  }

  /** The text so far, which is then dropped, so that a long table can be written in parts. */
  public String drain() {
    String text = toString();
    length = 0;
    return text;
  }

  /** As {@link #drain}, in UTF-8. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(csv, 0, length);
    length = 0;
  }

  @Override
  public String toString() {
    return new String(csv, 0, length, StandardCharsets.UTF_8);
  }

  private static String shortest(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    String text = NumberOutput.toString(value, true);
    if (text.indexOf('E') >= 0) {
      return text.replace(".0E", "E").replace('E', 'e');
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static String guarded(String text) {
    return opensFormula(text) && Double.isNaN(NumberText.parse(text, '.')) ? "'" + text : text;
  }

  /** Takes off the apostrophe that {@link #text} put on. */
  static String unguarded(String text) {
    return text.startsWith("'") && opensFormula(text.substring(1)) ? text.substring(1) : text;
  }

  private static boolean opensFormula(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == ' ') {
      first++;
    }
    return first < text.length() && FORMULA_SIGNS.indexOf(text.charAt(first)) >= 0;
  }

  private CsvWriter cell(String content) {
    openCell(0);
    append(content);
    return this;
  }

  private void openCell(int room) {
    reserve(room + 1);
    if (rowStarted) {
      csv[length++] = ',';
    }
    rowStarted = true;
  }

  private void append(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    reserve(bytes.length);
    System.arraycopy(bytes, 0, csv, length, bytes.length);
    length += bytes.length;
  }

  private void reserve(int room) {
    if (length + room > csv.length) {
      csv = Arrays.copyOf(csv, Math.max(length + room, 2 * csv.length));
    }
  }
}
