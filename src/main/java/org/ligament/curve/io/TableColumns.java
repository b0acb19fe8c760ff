package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.common.Warning;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/**
 * The columns of a CSV file or a workbook.
 *
 * @param endsInsideLine whether the file is text without a last line feed, and so may be cut short
 */
record TableColumns(Table table, boolean endsInsideLine) implements Columns {
  /** A number that has lost a digit or its exponent changes by a factor of ten or more. */
  private static final double SUSPECT_JUMP = 5;

  @Override
  public List<String> names() {
    List<String> names = table.names();
    return IntStream.range(0, names.size())
        .mapToObj(
            column -> names.get(column).isEmpty() ? "column" + (column + 1) : names.get(column))
        .toList();
  }

  @Override
  public String unit(int column) {
    return table.unit(column);
  }

  @Override
  public Rows rows(int... columns) {
    NumericRows rows = table.numbersAt(columns);
    List<Warning> warnings = new ArrayList<>(rows.warnings());
    boolean cut = IntStream.range(0, columns.length).anyMatch(i -> looksCut(rows, i, columns[i]));
    if (cut) {
      warnings.add(
          new Warning(
              "rows-left-out",
              "Left out the last line of "
                  + table.source()
                  + ", which seems cut off inside a number. If it is whole, end it with a line feed."));
    }
    int size = rows.size() - (cut ? 1 : 0);
    return new Rows(
        IntStream.range(0, columns.length)
            .mapToObj(column -> Arrays.copyOf(rows.column(column), size))
            .toList(),
        warnings);
  }

  /** A force cut short would pass for a collapse, and the row before it for the peak. */
  private boolean looksCut(NumericRows rows, int chosen, int column) {
    int last = rows.size() - 1;
    if (!endsInsideLine || last < 2 || rows.tableRow(last) != table.rowCount() - 1) {
      return false;
    }
    List<String> cells = table.cells(table.rowCount() - 1);
    double ratio = Math.abs(rows.value(last, chosen) / rows.value(last - 1, chosen));
    boolean lostExponent =
        table.cells(rows.tableRow(last - 1)).get(column).matches(".*[eEdD]-\\d+")
            && ratio > SUSPECT_JUMP;
    return cells.stream().skip(column + 1L).allMatch(String::isEmpty)
        && (ratio < 1 / SUSPECT_JUMP || lostExponent);
  }

  @Override
  public Optional<String> unfinished() {
    return Optional.empty();
  }
}
