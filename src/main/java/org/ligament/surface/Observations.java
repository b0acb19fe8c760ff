package org.ligament.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Numbers;
import org.ligament.common.UnitLabels;
import org.ligament.common.Warning;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** The points and values to which a surface is fitted, with their names and units. Immutable. */
public final class Observations {
  /** Squares and products of larger numbers overflow. */
  private static final double LARGEST = 1e100;

  private final Heading heading;

  /** The factors, then the response, then the weights. */
  private final double[][] columns;

  private final IntFunction<String> labels;

  /** {@code units} has the factors' and then the response's. */
  private record Heading(
      String response,
      List<String> factors,
      List<String> units,
      String source,
      List<Warning> warnings) {}

  private Observations(Heading heading, double[][] columns, IntFunction<String> labels) {
    this.heading = heading;
    this.columns = columns;
    this.labels = labels;
  }

  /**
   * Reads the named columns of a table. Rows without their numbers are left out, with a warning.
   */
  public static Observations read(Path file, String response, String... factors) {
    return from(Table.read(file), response, List.of(factors), Optional.empty());
  }

  /** As {@link #read}, from a table in memory and perhaps with a column of weights. */
  public static Observations from(
      Table table, String response, List<String> factors, Optional<String> weights) {
    checkNames(response, factors);
    List<String> names = new ArrayList<>(factors);
    names.add(response);
    weights.ifPresent(names::add);
    NumericRows rows = table.numbers(names);
    double[][] columns = new double[factors.size() + 2][];
    Arrays.setAll(columns, k -> k < names.size() ? rows.sharedColumn(k) : ones(rows.size()));
    List<String> units = IntStream.rangeClosed(0, factors.size()).mapToObj(rows::unit).toList();
    String file = table.source().replaceFirst(".*[/\\\\]", "");
    int[] lines = IntStream.range(0, rows.size()).map(rows::line).toArray();
    Heading heading = new Heading(response, List.copyOf(factors), units, file, rows.warnings());
    return new Observations(heading, columns, row -> "line " + lines[row] + " of " + file)
        .checked();
  }

  /**
   * Results that a program holds: a value for each point, and in each point one for each factor.
   */
  public static Observations of(
      String response, List<String> factors, List<double[]> points, double[] values) {
    checkNames(response, factors);
    if (points.isEmpty()
        || points.size() != values.length
        || points.stream().anyMatch(point -> point.length != factors.size())) {
      throw new InputException(
          "results need at least one point, with " + factors.size() + " factors and a value each.");
    }
    double[][] columns = new double[factors.size() + 2][];
    for (int k = 0; k < factors.size(); k++) {
      int factor = k;
      columns[k] = points.stream().mapToDouble(point -> point[factor]).toArray();
    }
    columns[factors.size()] = values.clone();
    columns[factors.size() + 1] = ones(values.length);
    List<String> units = Collections.nCopies(factors.size() + 1, "");
    Heading heading = new Heading(response, List.copyOf(factors), units, "", List.of());
    return new Observations(heading, columns, row -> "result " + (row + 1)).checked();
  }

  /** With a weight for each result, such as 1 / variance. Only ratios matter; 0 leaves one out. */
  public Observations withWeights(double... weights) {
    if (weights.length != size()) {
      throw new InputException(
          size() + " results need as many weights, not " + weights.length + ".");
    }
    double[][] weighted = columns.clone();
    weighted[columns.length - 1] = weights.clone();
    return new Observations(heading, weighted, labels).checked();
  }

  /** With the units of any of the factors and the response, which must agree with any known. */
  public Observations withUnits(Map<String, String> units) {
    List<String> all = new ArrayList<>();
    for (int k = 0; k <= factors().size(); k++) {
      all.add(agreed(k, units.getOrDefault(columnName(k), ""), "is said to be"));
    }
    return new Observations(
        new Heading(response(), factors(), all, source(), warnings()), columns, labels);
  }

  /** With the origin that the surface will state. */
  public Observations withSource(String source) {
    return new Observations(
        new Heading(response(), factors(), heading.units(), source, warnings()), columns, labels);
  }

  /** With the words by which messages name each result, such as "run 7". */
  @Internal
  public Observations withLabels(IntFunction<String> label) {
    return new Observations(heading, columns, label);
  }

  /**
   * These results followed by more, whether or not they repeat any.
   *
   * @throws InputException if the factors differ, or both state units and those differ
   */
  public Observations plus(Observations more) {
    if (!more.factors().equals(factors())) {
      throw new InputException("the added results have other factors: " + more.factors() + ".");
    }
    List<String> units = new ArrayList<>();
    for (int k = 0; k <= factors().size(); k++) {
      units.add(more.agreed(k, heading.units().get(k), "the earlier results have it"));
    }
    int count = size();
    double[][] joined = new double[columns.length][];
    for (int k = 0; k < joined.length; k++) {
      joined[k] = Arrays.copyOf(columns[k], count + more.size());
      System.arraycopy(more.columns[k], 0, joined[k], count, more.size());
    }
    List<Warning> warnings = new ArrayList<>(warnings());
    warnings.addAll(more.warnings());
    boolean named =
        more.source().isEmpty() || List.of(source().split(" \\+ ")).contains(more.source());
    String source = named ? source() : (source().isEmpty() ? "" : source() + " + ") + more.source();
    return new Observations(
        new Heading(response(), factors(), List.copyOf(units), source, List.copyOf(warnings)),
        joined,
        row -> row < count ? label(row) : more.label(row - count));
  }

  /** Only these rows, in this order. */
  @Internal
  public Observations rows(int[] rows) {
    double[][] chosen = new double[columns.length][];
    Arrays.setAll(chosen, k -> Arrays.stream(rows).mapToDouble(row -> columns[k][row]).toArray());
    return new Observations(heading, chosen, row -> label(rows[row]));
  }

  public int size() {
    return columns[0].length;
  }

  public String response() {
    return heading.response();
  }

  public List<String> factors() {
    return heading.factors();
  }

  /** The unit of a factor or the response, or empty. */
  public String unit(String name) {
    return heading
        .units()
        .get(name.equals(response()) ? factors().size() : factors().indexOf(name));
  }

  public String source() {
    return heading.source();
  }

  /** What reading found, such as rows that were left out. */
  public List<Warning> warnings() {
    return heading.warnings();
  }

  public double[] point(int row) {
    double[] point = new double[columns.length - 2];
    for (int k = 0; k < point.length; k++) {
      point[k] = columns[k][row];
    }
    return point;
  }

  /** One coordinate of {@link #point}, without the copy. */
  @Internal
  public double level(int row, int factor) {
    return columns[factor][row];
  }

  public double value(int row) {
    return columns[columns.length - 2][row];
  }

  public double weight(int row) {
    return columns[columns.length - 1][row];
  }

  /** Where the result came from: {@code line 12 of results.csv}, {@code run 7}. */
  public String label(int row) {
    return labels.apply(row);
  }

  /** The result's point in words. */
  @Internal
  public String describePoint(int row) {
    return Names.point(factors(), point(row));
  }

  /** Each factor with the range that the results span. */
  public List<Axis> axes() {
    List<Axis> axes = new ArrayList<>();
    for (int k = 0; k < factors().size(); k++) {
      axes.add(span(factors().get(k), heading.units().get(k), columns[k]));
    }
    return axes;
  }

  private static Axis span(String name, String unit, double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < low) {
        low = value;
      }
      if (value > high) {
        high = value;
      }
    }
    return new Axis(name, unit, low, high);
  }

  /** The array itself, which callers in this package only read. */
  double[] factorValues(int factor) {
    return columns[factor];
  }

  /** A new list of each factor's array. */
  List<double[]> factorColumns() {
    return new ArrayList<>(Arrays.asList(columns).subList(0, factors().size()));
  }

  double[] values() {
    return columns[columns.length - 2];
  }

  /** The values on the scale of the fit. */
  double[] target(boolean log) {
    return log ? Arrays.stream(values()).map(Math::log).toArray() : values();
  }

  /** The weights, scaled to average 1. */
  double[] relativeWeights() {
    double[] weights = columns[columns.length - 1];
    double mean = Arrays.stream(weights).sum() / size();
    return mean == 1 ? weights : Arrays.stream(weights).map(weight -> weight / mean).toArray();
  }

  /** At most {@code most} rows, spread evenly but in step with no grid. */
  Observations sample(int most) {
    double golden = (Math.sqrt(5) - 1) / 2;
    return size() <= most
        ? this
        : rows(
            IntStream.range(0, most)
                .map(i -> (int) (i * golden % 1 * size()))
                .sorted()
                .distinct()
                .toArray());
  }

  /** Refuses the first value that is not above zero, saying what needed it to be. */
  void requirePositive(double[] column, String name, String purpose) {
    for (int row = 0; row < column.length; row++) {
      if (column[row] <= 0) {
        throw new InputException(
            purpose
                + " needs every "
                + name
                + " above zero, but "
                + label(row)
                + " has "
                + Numbers.exact(column[row])
                + ".");
      }
    }
  }

  /** A column's unit, where another statement of it must not differ: nothing is converted. */
  private String agreed(int column, String other, String otherSource) {
    String own = heading.units().get(column);
    if (UnitLabels.differ(own, other)) {
      throw new InputException(
          source(),
          0,
          columnName(column)
              + " is in "
              + own
              + " here, but "
              + otherSource
              + " in "
              + other
              + ".");
    }
    return other.isEmpty() ? own : other;
  }

  private String columnName(int column) {
    if (column < factors().size()) {
      return factors().get(column);
    }
    return column == factors().size() ? response() : "weight";
  }

  private Observations checked() {
    for (int k = 0; k < columns.length; k++) {
      double lowest = k == columns.length - 1 ? 0 : -LARGEST;
      int row = firstOutside(columns[k], lowest);
      if (row >= 0) {
        throw new InputException(
            label(row)
                + " has "
                + columnName(k)
                + " = "
                + Numbers.exact(columns[k][row])
                + ", outside "
                + Numbers.exact(lowest)
                + " to "
                + Numbers.exact(LARGEST)
                + ".");
      }
    }
    return this;
  }

  private static int firstOutside(double[] values, double lowest) {
    for (int row = 0; row < values.length; row++) {
      if (!(values[row] >= lowest && values[row] <= LARGEST)) {
        return row;
      }
    }
    return -1;
  }

  private static void checkNames(String response, List<String> factors) {
    Names.check(response, factors);
    if (factors.contains(response)) {
      throw new InputException(response + " cannot be both the response and a factor.");
    }
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
