package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;
import org.ligament.curve.io.CurveReader.Mapping;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;

/** Applies a {@link CurveReader}'s settings to one file. */
final class ColumnMapper {
  private static final int MOST_LISTED = 12;

  /** A file with more columns than this is a dump of nodes, not a curve with extras. */
  private static final int MOST_CARRIED = 30;

  private static final double DOUBTFUL_STRAIN = 0.3;

  /**
   * How to work out one column of the curve.
   *
   * @param hasUnit whether the file or the user said what its unit is
   */
  private record Recipe(
      String name, List<Integer> columns, ToDoubleFunction<double[]> formula, boolean hasUnit) {}

  private final SolverOutput output;
  private final Map<Quantity, Mapping> mappings;

  ColumnMapper(SolverOutput output, Map<Quantity, Mapping> mappings) {
    this.output = output;
    this.mappings = mappings;
  }

  CurveFile curve() {
    List<Recipe> recipes = new ArrayList<>();
    List<Recipe> extras = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      boolean needed = mappings.containsKey(quantity) || quantity.compareTo(Quantity.CTOD) <= 0;
      recipe(quantity).ifPresent((needed ? recipes : extras)::add);
    }
    Columns.Rows rows = rows(recipes);
    extras.addAll(otherColumns(recipes, extras));
    List<Warning> warnings = new ArrayList<>();
    for (Recipe extra : extras) {
      recipes.add(extra);
      if (!keeps(recipes, rows.size())) {
        recipes.remove(recipes.size() - 1);
        Quantity.named(extra.name()).map(this::leftOut).ifPresent(warnings::add);
      }
    }
    rows = extras.isEmpty() ? rows : rows(recipes);
    Map<String, double[]> columns = new LinkedHashMap<>();
    int offset = 0;
    for (Recipe recipe : recipes) {
      int end = offset + recipe.columns().size();
      columns.put(recipe.name(), evaluate(recipe, rows.values().subList(offset, end)));
      offset = end;
    }
    Curve curve = new Curve(columns);
    warnings.addAll(rows.warnings());
    if (!recipes.get(0).hasUnit()) {
      doubtOfStrain(curve.column(Curve.STRAIN)).ifPresent(warnings::add);
    }
    return new CurveFile(curve, warnings, output.unfinished());
  }

  private Warning leftOut(Quantity quantity) {
    return new Warning(
        "column-left-out",
        "Left out the "
            + quantity.label()
            + " of "
            + output.source()
            + ", which some rows lack. Name its column to keep it and leave out those rows.");
  }

  private Columns.Rows rows(List<Recipe> recipes) {
    return output
        .columns()
        .rows(
            recipes.stream()
                .flatMap(recipe -> recipe.columns().stream())
                .mapToInt(Integer::intValue)
                .toArray());
  }

  /** A column that nobody asked for comes along only if it costs no row. */
  private boolean keeps(List<Recipe> recipes, int rowCount) {
    try {
      return rows(recipes).size() == rowCount;
    } catch (InputException notNumbers) {
      return false;
    }
  }

  private List<Recipe> otherColumns(List<Recipe> recipes, List<Recipe> extras) {
    List<String> names = output.names();
    List<Recipe> taken = new ArrayList<>(recipes);
    taken.addAll(extras);
    return IntStream.range(0, names.size() > MOST_CARRIED ? 0 : names.size())
        .filter(column -> Quantity.named(names.get(column)).isEmpty())
        .filter(column -> names.indexOf(names.get(column)) == names.lastIndexOf(names.get(column)))
        .filter(column -> taken.stream().noneMatch(recipe -> recipe.columns().contains(column)))
        .mapToObj(column -> new Recipe(names.get(column), List.of(column), row -> row[0], false))
        .toList();
  }

  private double[] evaluate(Recipe recipe, List<double[]> columns) {
    double[] values = new double[columns.get(0).length];
    double[] arguments = new double[columns.size()];
    for (int row = 0; row < values.length; row++) {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = columns.get(i)[row];
      }
      values[row] = recipe.formula().applyAsDouble(arguments) + 0.0;
      if (!Double.isFinite(values[row])) {
        throw mistake(recipe.name() + " is not a finite number in row " + (row + 1) + ".");
      }
    }
    return values;
  }

  private Optional<Recipe> recipe(Quantity quantity) {
    Mapping mapping = mappings.getOrDefault(quantity, Mapping.AS_NAMED);
    OptionalInt column = mapping.from().isEmpty() ? byUsualName(quantity) : named(mapping.from());
    if (column.isPresent()) {
      String own = unitInFile(quantity, column.getAsInt());
      double scale = mapping.factor() * size(quantity, mapping.unit(), own);
      return Optional.of(
          new Recipe(
              quantity.column(),
              List.of(column.getAsInt()),
              row -> scale * row[0],
              !(own + mapping.unit()).isEmpty()));
    }
    if (!mapping.from().isEmpty()) {
      return Optional.of(formula(quantity, mapping));
    }
    if (quantity == Quantity.STRAIN || mappings.containsKey(quantity)) {
      List<String> names = output.names();
      throw mistake(
          "no column is named "
              + quantity.label()
              + "; say which one holds it. The columns are "
              + String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
              + (names.size() > MOST_LISTED
                  ? " and " + (names.size() - MOST_LISTED) + " more."
                  : "."));
    }
    return Optional.empty();
  }

  private OptionalInt byUsualName(Quantity quantity) {
    List<String> names = output.names();
    int[] found =
        IntStream.range(0, names.size())
            .filter(
                column -> names.size() <= 100 * MOST_CARRIED && quantity.goesBy(names.get(column)))
            .toArray();
    if (found.length > 1) {
      throw mistake(
          "both \""
              + names.get(found[0])
              + "\" and \""
              + names.get(found[1])
              + "\" could be the "
              + quantity.label()
              + "; say which one is.");
    }
    return Arrays.stream(found).findFirst();
  }

  private OptionalInt named(String from) {
    OptionalInt column = output.find(from);
    if (column.isPresent() || !from.matches("\\d{1,6}")) {
      return column;
    }
    int number = Integer.parseInt(from);
    if (number < 1 || number > output.names().size()) {
      throw mistake(
          "its columns are numbered 1 to " + output.names().size() + ", not " + from + ".");
    }
    return OptionalInt.of(number - 1);
  }

  private Recipe formula(Quantity quantity, Mapping mapping) {
    Expression expression;
    try {
      expression = Expression.parse(mapping.from());
    } catch (InputException notAnExpression) {
      // More often a misspelt name with spaces in it than a faulty formula.
      expression = Expression.parse(Expression.quote(mapping.from().replace("`", "")));
    }
    List<Integer> columns = expression.names().stream().map(output::require).toList();
    if (columns.isEmpty()) {
      throw mistake("the " + quantity.label() + " \"" + mapping.from() + "\" names no column.");
    }
    for (int column : columns) {
      String own = unitInFile(quantity, column);
      if (mapping.unit().isEmpty() && quantity.size(own).orElse(1) != 1) {
        throw mistake(
            "the expression for "
                + quantity.label()
                + " uses a column in "
                + own
                + "; give the unit of its result.");
      }
    }
    double scale = mapping.factor() * size(quantity, mapping.unit(), "");
    ToDoubleFunction<double[]> formula = expression.compile(expression.names(), Scope.EMPTY);
    return new Recipe(
        quantity.column(),
        columns,
        row -> scale * formula.applyAsDouble(row),
        !mapping.unit().isEmpty());
  }

  private String unitInFile(Quantity quantity, int column) {
    String unit = output.columns().unit(column);
    return unit.isEmpty() ? quantity.unitInName(output.names().get(column)) : unit;
  }

  private double size(Quantity quantity, String given, String own) {
    if (given.isEmpty()) {
      return own.isEmpty()
          ? 1
          : quantity
              .size(own)
              .orElseThrow(
                  () ->
                      mistake(
                          quantity.label()
                              + " is in \""
                              + own
                              + "\", an unknown unit; give its unit."));
    }
    double size = quantity.requireSize(given);
    if (quantity.size(own).orElse(size) != size) {
      throw mistake("the file gives " + quantity.label() + " in " + own + ", not " + given + ".");
    }
    return size;
  }

  private Optional<Warning> doubtOfStrain(double[] strain) {
    double most = Arrays.stream(strain).map(Math::abs).max().orElseThrow();
    String doubt =
        "the strain reaches "
            + Numbers.rounded(most, 4)
            + ", which looks like a percentage; give its unit as percent or fraction.";
    if (most > 1) {
      throw mistake(doubt);
    }
    return most > DOUBTFUL_STRAIN
        ? Optional.of(new Warning("strain-unit", "In " + output.source() + " " + doubt))
        : Optional.empty();
  }

  private InputException mistake(String message) {
    return new InputException(output.source(), 0, message);
  }
}
