package org.ligament.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.common.Problem;

/** Takes the numbers of some columns from a table, and notes why each other row was left out. */
final class NumberReader {
  private static final int LONGEST_QUOTE = 40;
  private static final int FOOTER_ROWS = 8;
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum):?");
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)(?:mean|average|avg|median|min|max|sd|st\\.? ?dev|std|count)\\.?:?");

  private final Table table;
  private final Header header;
  private final int[] columns;
  private final DecimalMarks marks;
  private final Cells cells;

  NumberReader(Table table, int[] columns) {
    this.table = table;
    this.header = table.layout().header();
    this.columns = columns.clone();
    for (int column : columns) {
      if (column < 0 || column >= header.width()) {
        throw new InputException(
            table.source(),
            0,
            "there is no column " + (column + 1) + ": the table has " + header.width() + ".");
      }
    }
    this.marks = new DecimalMarks(table);
    this.cells = table.cursor();
  }

  NumericRows read() {
    double[][] values = new double[columns.length][table.rowCount()];
    int[] rows = new int[table.rowCount()];
    List<Problem> leftOut = new ArrayList<>();
    int kept = 0;
    for (int row = 0; row < rows.length; row++) {
      Optional<String> fault = readRow(row, values, kept);
      if (fault.isPresent()) {
        leftOut.add(new Problem(table.source(), table.line(row), fault.get()));
      } else {
        rows[kept++] = row;
      }
    }
    if (kept == 0) {
      Problem first = leftOut.get(0);
      throw new InputException(
          table.source(),
          first.line(),
          "no row has all the numbers that are needed. In this one, " + first.message() + ".");
    }
    for (int k = 0; kept < rows.length && k < values.length; k++) {
      values[k] = Arrays.copyOf(values[k], kept);
    }
    return new NumericRows(table, columns, values, Arrays.copyOf(rows, kept), leftOut);
  }

  private Optional<String> readRow(int row, double[][] values, int place) {
    table.moveTo(cells, row);
    if (row >= table.rowCount() - FOOTER_ROWS && isSummary()) {
      return Optional.of("it is a summary of the rows above");
    }
    for (int k = 0; k < columns.length; k++) {
      values[k][place] = marks.number(cells, row, columns[k]);
      if (Double.isNaN(values[k][place])) {
        return Optional.of(whyNoNumber(row, columns[k]));
      }
    }
    if (cells.filledWidth() > header.width() && table.origin() != Table.Origin.WORKBOOK) {
      throw new InputException(table.source(), table.line(row), tooWide());
    }
    if (table.layout().separator() == Cells.BLANKS && cells.count() < header.width()) {
      return Optional.of(widths() + ", and blanks do not show which is missing");
    }
    return Optional.empty();
  }

  /** "Max" may label a load case, so it marks a summary only in a column without other words. */
  private boolean isSummary() {
    for (int column = 0; column < cells.count(); column++) {
      String label = cells.text(column);
      if (!label.isEmpty()) {
        String above = table.moveTo(table.cursor(), 0).text(column);
        return TOTAL.matcher(label).matches()
            || (STATISTIC.matcher(label).matches()
                && (above.isEmpty() || NumberText.isNumber(above)));
      }
    }
    return false;
  }

  private String whyNoNumber(int row, int column) {
    String text = cells.text(column);
    String name = header.written(column);
    if (text.isEmpty()) {
      return label(column) + " is empty";
    }
    if (text.replace("\uFEFF", "").equalsIgnoreCase(name)) {
      checkSameOrder(row);
      return "it repeats the header";
    }
    if (!name.isEmpty() && cells.texts().contains(name)) {
      checkSameOrder(row);
    }
    String quoted = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return label(column) + " is \"" + quoted + "\", which is not a finite number";
  }

  /** Files joined end to end repeat their header, and may not agree on the order of columns. */
  private void checkSameOrder(int row) {
    for (int column : columns) {
      if (!cells.text(column).replace("\uFEFF", "").equalsIgnoreCase(header.written(column))) {
        throw new InputException(
            table.source(),
            table.line(row),
            "a second table starts here, with other columns. Keep one table in a file.");
      }
    }
  }

  private String label(int column) {
    String name = header.written(column);
    return name.isEmpty() ? "column " + (column + 1) : name;
  }

  private String widths() {
    return "it has " + cells.filledWidth() + " cells for " + header.width() + " columns";
  }

  private String tooWide() {
    return "this row does not fit the header: "
        + widths()
        + "."
        + (table.layout().separator() == ','
            ? " If its numbers have decimal commas or thousands commas, separate the cells with"
                + " semicolons."
            : " Give every column a name, and quote text that holds the separator.");
  }
}
