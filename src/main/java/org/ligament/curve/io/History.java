package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Warning;

/** Columns gathered value by value from a solver's printout. NaN marks a value not printed. */
final class History implements Columns {
  private static final long MOST_CELLS = 16_000_000;

  /** What a column's name and bookkeeping cost, in cells. */
  private static final int COLUMN_COST = 24;

  private final String source;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private int size;
  private long cells;
  private Optional<String> unfinished = Optional.empty();

  History(String source) {
    this.source = source;
  }

  int size() {
    return size;
  }

  void set(String name, int row, double value) {
    double[] values = columns.getOrDefault(name, new double[0]);
    if (row >= values.length) {
      int length = values.length;
      values = Arrays.copyOf(values, Math.max(row + 1, length + length / 2));
      Arrays.fill(values, length, values.length, Double.NaN);
      columns.put(name, values);
      cells += values.length - length + (length == 0 ? COLUMN_COST : 0);
      if (cells > MOST_CELLS) {
        throw new InputException(
            source, 0, "it holds too many values; print only the nodes that the curve needs.");
      }
    }
    values[row] = value;
    size = Math.max(size, row + 1);
  }

  double get(String name, int row) {
    double[] values = columns.get(name);
    return values == null || row >= values.length ? Double.NaN : values[row];
  }

  /** Forgets the last row, which an analysis that was cut off may have printed only in part. */
  void dropLastRow() {
    size = Math.max(0, size - 1);
  }

  void markUnfinished(String why) {
    unfinished = Optional.of(why);
  }

  @Override
  public Optional<String> unfinished() {
    return unfinished;
  }

  @Override
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public String unit(int column) {
    return "";
  }

  /** The values of one column in every row. */
  double[] column(String name) {
    return IntStream.range(0, size).mapToDouble(row -> get(name, row)).toArray();
  }

  @Override
  public Rows rows(int... chosen) {
    List<String> all = names();
    List<String> names = IntStream.of(chosen).mapToObj(all::get).toList();
    List<double[]> values = names.stream().map(this::column).toList();
    int[] whole =
        IntStream.range(0, size)
            .filter(row -> values.stream().noneMatch(column -> Double.isNaN(column[row])))
            .toArray();
    String listed = names.stream().distinct().collect(Collectors.joining(", "));
    if (whole.length == 0) {
      throw new InputException(source, 0, "no row has a value for each of " + listed + ".");
    }
    List<Warning> warnings = new ArrayList<>();
    if (whole.length < size) {
      warnings.add(
          new Warning(
              "rows-left-out",
              "Left out "
                  + (size - whole.length)
                  + " of "
                  + size
                  + " rows of "
                  + source
                  + ", which lack one of "
                  + listed
                  + "."));
    }
    return new Rows(
        values.stream()
            .map(column -> IntStream.of(whole).mapToDouble(row -> column[row]).toArray())
            .toList(),
        warnings);
  }
}
