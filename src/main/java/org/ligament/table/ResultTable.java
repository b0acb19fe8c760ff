package org.ligament.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Internal;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/**
 * A table of results in Tablesaw columns whose types are declared, never guessed. Declare the
 * columns, then add the rows.
 *
 * <p>The columns are not put in a Tablesaw {@code Table}: loading that class scans the whole class
 * path, and it refuses names that differ only in case, such as {@code D} and {@code d}.
 */
@Internal
public final class ResultTable {
  private final List<Column<?>> columns = new ArrayList<>();

  public ResultTable integerColumn(String name) {
    return declare(LongColumn.create(name));
  }

  public ResultTable realColumn(String name) {
    return declare(DoubleColumn.create(name));
  }

  public ResultTable realColumns(List<String> names) {
    names.forEach(this::realColumn);
    return this;
  }

  public ResultTable textColumn(String name) {
    return declare(StringColumn.create(name));
  }

  /**
   * Adds a row. A {@code double[]} fills as many real columns as it is long. Null and NaN are
   * missing values, and are written as empty cells.
   */
  public ResultTable add(@Nullable Object... cells) {
    List<@Nullable Object> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof double[] values) {
        for (double value : values) {
          row.add(value);
        }
      } else {
        row.add(cell);
      }
    }
    if (row.size() != columns.size()) {
      throw new IllegalArgumentException(row.size() + " cells for " + columns.size() + " columns");
    }
    for (int k = 0; k < row.size(); k++) {
      append(columns.get(k), row.get(k));
    }
    return this;
  }

  public String toCsv() {
    CsvWriter csv = new CsvWriter().row(columns.stream().map(Column::name).toList());
    for (int row = 0; row < rowCount(); row++) {
      for (Column<?> column : columns) {
        if (column.isMissing(row)) {
          csv.text("");
        } else if (column instanceof DoubleColumn reals) {
          csv.number(reals.getDouble(row));
        } else {
          csv.text(String.valueOf(column.get(row)));
        }
      }
      csv.endRow();
    }
    return csv.toString();
  }

  /** Replaces the file whole. */
  public void write(Path file) {
    AtomicFiles.write(file, toCsv());
  }

  private int rowCount() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  private ResultTable declare(Column<?> column) {
    if (rowCount() > 0) {
      throw new IllegalStateException("declare \"" + column.name() + "\" before adding rows");
    }
    columns.add(column);
    return this;
  }

  private static void append(Column<?> column, @Nullable Object cell) {
    if (cell == null) {
      column.appendMissing();
    } else if (column instanceof DoubleColumn reals && cell instanceof Number number) {
      reals.append(number.doubleValue());
    } else if (column instanceof LongColumn integers
        && (cell instanceof Integer || cell instanceof Long)) {
      integers.append(((Number) cell).longValue());
    } else if (column instanceof StringColumn texts && cell instanceof String text) {
      texts.append(text);
    } else {
      throw new IllegalArgumentException(
          "the " + column.type() + " column \"" + column.name() + "\" cannot hold " + cell);
    }
  }
}
