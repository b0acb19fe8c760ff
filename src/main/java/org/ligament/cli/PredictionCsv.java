package org.ligament.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.surface.Prediction;
import org.ligament.table.CsvWriter;
import org.ligament.table.NumberText;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** Lays out predictions after the named columns of their points' table, such as a case number. */
final class PredictionCsv {
  private static final List<String> ADDED = List.of("prediction", "lower", "upper", "in_window");

  private final Table table;
  private final CsvWriter csv = new CsvWriter();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, double[]> numbers = new HashMap<>();
  private final boolean hasOthers;

  /** A column of the table, with its place among the factors or -1. */
  private record Column(int place, int factor) {}

  PredictionCsv(Table table, List<String> factors) {
    this.table = table;
    List<Integer> places = factors.stream().map(name -> table.find(name).orElseThrow()).toList();
    List<String> names = table.names();
    for (int place = 0; place < names.size(); place++) {
      int factor = places.indexOf(place);
      String name = names.get(place);
      if (factor >= 0 || (!name.isEmpty() && !ADDED.contains(name))) {
        columns.add(new Column(place, factor));
        csv.text(factor >= 0 ? factors.get(factor) : name);
      }
    }
    hasOthers = columns.size() > factors.size();
    csv.row(ADDED);
  }

  void add(int tableRow, double[] point, Prediction at) {
    List<String> cells = hasOthers ? table.cells(tableRow) : List.of();
    for (Column column : columns) {
      if (column.factor() >= 0) {
        csv.number(point[column.factor()]);
      } else {
        copy(cells.get(column.place()), tableRow, column.place());
      }
    }
    csv.number(at.value()).number(at.lower()).number(at.upper());
    csv.text(String.valueOf(at.inWindow())).endRow();
  }

  /** As it stands, unless it is a number with a comma, which a reader of this CSV would mistake. */
  private void copy(String cell, int tableRow, int place) {
    double value = cell.contains(",") ? NumberText.parse(cell) : Double.NaN;
    if (cell.contains(",") && Double.isNaN(value)) {
      value = numbers.computeIfAbsent(place, this::numbersOf)[tableRow];
    }
    if (Double.isNaN(value)) {
      csv.text(cell);
    } else {
      csv.number(value);
    }
  }

  /** A column as the table reads it, which settles a cell such as 1,234; NaN where it cannot. */
  private double[] numbersOf(int place) {
    double[] values = new double[table.rowCount()];
    Arrays.fill(values, Double.NaN);
    try {
      NumericRows rows = table.numbersAt(place);
      for (int row = 0; row < rows.size(); row++) {
        values[rows.tableRow(row)] = rows.value(row, 0);
      }
      return values;
    } catch (InputException e) {
      return values;
    }
  }

  /** The text since the last call. */
  String drain() {
    return csv.drain();
  }
}
