package org.ligament.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Problem;
import org.ligament.common.UnitLabels;
import org.ligament.common.Warning;

/**
 * The rows of a table that have a finite number in each of the columns asked for. Columns are
 * counted in the order in which they were asked for.
 */
public final class NumericRows {
  private static final int MOST_NAMED = 10;

  private final String source;
  private final List<String> units;
  private final double[][] values;
  private final int[] rows;
  private final int[] lines;
  private final List<Problem> leftOut;
  private final List<Warning> warnings;

  NumericRows(Table table, int[] columns, double[][] values, int[] rows, List<Problem> leftOut) {
    this.source = table.source();
    this.units = Arrays.stream(columns).mapToObj(table::unit).toList();
    this.values = values;
    this.rows = rows;
    this.lines = Arrays.stream(rows).map(table::line).toArray();
    this.leftOut = List.copyOf(leftOut);
    List<Warning> all = new ArrayList<>(table.warnings());
    if (!leftOut.isEmpty()) {
      all.add(new Warning("rows-left-out", describe(table, leftOut)));
    }
    this.warnings = List.copyOf(all);
  }

  public int size() {
    return rows.length;
  }

  public double value(int row, int column) {
    return values[column][row];
  }

  /** A copy of one column. */
  public double[] column(int column) {
    return values[column].clone();
  }

  /** The column itself, for a caller that never changes it and cannot afford a copy. */
  @Internal
  public double[] sharedColumn(int column) {
    return values[column];
  }

  /** A copy of one row. */
  public double[] row(int row) {
    double[] cells = new double[values.length];
    Arrays.setAll(cells, column -> values[column][row]);
    return cells;
  }

  /** The column's unit, or empty. */
  public String unit(int column) {
    return units.get(column);
  }

  /**
   * The unit that a column is needed in, or its own if none is stated.
   *
   * @throws InputException if the table gives it another
   */
  @Internal
  public String requireUnit(int column, String name, String needed) {
    if (UnitLabels.differ(unit(column), needed)) {
      String wanted = needed.equals(UnitLabels.PURE) ? "as a pure number" : "in " + needed;
      throw new InputException(
          source, 0, name + " is in " + unit(column) + " here, but is needed " + wanted + ".");
    }
    return needed.isEmpty() ? unit(column) : needed;
  }

  /** The row's line in the file, counted from 1. */
  public int line(int row) {
    return lines[row];
  }

  /** The row's place in the table, for {@link Table#cells}. */
  @Internal
  public int tableRow(int row) {
    return rows[row];
  }

  /** Every row that was left out, with its line and cause. */
  public List<Problem> leftOut() {
    return leftOut;
  }

  /** What to tell the user: {@code rows-left-out} and {@code several-sheets}. */
  public List<Warning> warnings() {
    return warnings;
  }

  private static String describe(Table table, List<Problem> leftOut) {
    String named =
        leftOut.stream()
            .limit(MOST_NAMED)
            .map(row -> "line " + row.line() + " (" + row.message() + ")")
            .collect(Collectors.joining("; "));
    int more = leftOut.size() - MOST_NAMED;
    return "Left out "
        + leftOut.size()
        + " of "
        + table.rowCount()
        + " rows of "
        + table.source()
        + ": "
        + named
        + (more > 0 ? "; and " + more + " more." : ".");
  }
}
