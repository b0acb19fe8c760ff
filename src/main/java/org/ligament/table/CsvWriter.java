package org.ligament.table;

import com.fasterxml.jackson.core.io.NumberOutput;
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

  private final StringBuilder csv = new StringBuilder();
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
    long scaled = Math.round(Math.abs(value) * SCALE);
    if (scaled < FEWEST_SCALED
        || scaled >= MOST_SCALED
        || (double) scaled / SCALE != Math.abs(value)) {
      return cell(shortest(value));
    }
    // Most data are short decimals, which this writes without the general algorithm or a string.
    cell(value < 0 ? "-" : "").csv.append(scaled / SCALE);
    if (scaled % SCALE != 0) {
      int point = csv.length();
      csv.append(SCALE + scaled % SCALE).setCharAt(point, '.');
      int end = csv.length();
      while (csv.charAt(end - 1) == '0') {
        end--;
      }
      csv.setLength(end);
    }
    return this;
  }

  /** Adds a comment line. A spreadsheet splits it into cells, so none of those may be a formula. */
  public CsvWriter comment(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ").replace('"', '\'');
    csv.append("# ").append(line.replaceAll("([,;] *)(?=[-=+@])", "$1'"));
    return endRow();
  }

  public CsvWriter endRow() {
    csv.append('\n');
    rowStarted = false;
    return this;
  }

  /** The text so far, which is then dropped, so that a long table can be written in parts. */
  public String drain() {
    String text = csv.toString();
    csv.setLength(0);
    return text;
  }

  @Override
  public String toString() {
    return csv.toString();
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
    if (rowStarted) {
      csv.append(',');
    }
    csv.append(content);
    rowStarted = true;
    return this;
  }
}
