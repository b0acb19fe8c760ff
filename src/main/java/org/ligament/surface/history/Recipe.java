package org.ligament.surface.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/**
 * How a surface is made from results, which is stored so that a refit does the same.
 *
 * @param weights a column of the table, or an expression in the factors and the response
 * @param where the condition that the rows of a table must meet
 * @param studyKey for a study's surface, a hash of what its results depend on
 */
public record Recipe(
    String response,
    List<String> factors,
    FitOptions options,
    Optional<String> weights,
    Optional<String> where,
    Optional<String> studyKey) {

  private static final int MOST_NAMED = 10;

  /** The weighted results in those rows of a table that meet the condition. */
  public Observations observe(Table table) {
    return observe(table, where);
  }

  private Observations observe(Table table, Optional<String> where) {
    Optional<String> column = weights.filter(name -> isColumn(table, name));
    Observations all =
        Observations.from(
            where.map(text -> rowsWhere(table, text)).orElse(table), response, factors, column);
    Observations named =
        where.map(text -> all.withSource(all.source() + " where " + text)).orElse(all);
    return column.isPresent() ? named : weighted(named);
  }

  /**
   * The results that a refit takes from a table: the rows that were chosen, or else those that meet
   * the fit's own condition, so that a surface for one wall thickness takes in no other's.
   */
  Observations observeMore(Table table, Optional<String> chosen) {
    if (chosen.isPresent() || where.isEmpty()) {
      return observe(table, chosen);
    }
    String fitted = "the fit's condition " + where.get();
    if (!canTest(table)) {
      String untested =
          "The table lacks a column of " + fitted + ", so every row is taken to meet it.";
      int[] all = IntStream.range(0, table.rowCount()).toArray();
      return observe(
          table.only(all, List.of(new Warning("condition-untested", untested))), Optional.empty());
    }
    if (excludesAllOf(table)) {
      throw new InputException(
          table.source(), 0, "no row meets " + fitted + ". Choose other rows with --where.");
    }
    Expression test = Expression.parse(where.get());
    NumericRows rows = table.numbers(test.names());
    int[] meeting = meeting(rows, test);
    List<String> others =
        IntStream.range(0, rows.size())
            .filter(row -> Arrays.binarySearch(meeting, rows.tableRow(row)) < 0)
            .mapToObj(row -> "line " + rows.line(row))
            .toList();
    List<Warning> told = new ArrayList<>(rows.warnings());
    if (!others.isEmpty()) {
      told.add(
          new Warning(
              "rows-left-out",
              Words.count(others.size(), "new row")
                  + " did not meet "
                  + fitted
                  + ": "
                  + Words.some(others, MOST_NAMED, ", ")
                  + ". Choose other rows with --where."));
    }
    Observations taken = observe(table.only(meeting, told), Optional.empty());
    return taken.withSource(taken.source() + " where " + where.get());
  }

  /** Whether the table has the condition's columns, and no row that meets it. */
  public boolean excludesAllOf(Table table) {
    return canTest(table)
        && where
            .map(Expression::parse)
            .filter(test -> meeting(table.numbers(test.names()), test).length == 0)
            .isPresent();
  }

  private boolean canTest(Table table) {
    return where.stream()
        .flatMap(text -> Expression.parse(text).names().stream())
        .allMatch(name -> table.find(name).isPresent());
  }

  /** Results that were stored under another rule, with the weights of this one. */
  Observations reweighted(Observations stored) {
    if (weights.isEmpty()) {
      return stored.withWeights(DoubleStream.generate(() -> 1).limit(stored.size()).toArray());
    }
    try {
      weightFormula();
    } catch (InputException e) {
      // The weights came from a column, and only the stored results still have them.
      return stored;
    }
    return weighted(stored);
  }

  /** The results with the weights that the expression gives them. */
  public Observations weighted(Observations results) {
    if (weights.isEmpty()) {
      return results;
    }
    Formula weight = weightFormula();
    double[] values = new double[results.size()];
    for (int row = 0; row < values.length; row++) {
      double[] arguments = Arrays.copyOf(results.point(row), factors.size() + 1);
      arguments[factors.size()] = results.value(row);
      values[row] = weight.applyAsDouble(arguments);
    }
    return results.withWeights(values);
  }

  /** The weights as a function of the factors and then the response. */
  public Formula weightFormula() {
    return Expression.parse(weights.orElseThrow()).compile(columns(), Scope.EMPTY);
  }

  List<String> columns() {
    return Stream.concat(factors.stream(), Stream.of(response)).toList();
  }

  /** A single word is meant as a column, so that its absence is reported as that. */
  private boolean isColumn(Table table, String name) {
    return table.find(name).isPresent()
        || (Expression.quote(name).equals(name) && !columns().contains(name));
  }

  private static int[] meeting(NumericRows rows, Expression test) {
    Formula formula = test.compile(test.names(), Scope.EMPTY);
    return IntStream.range(0, rows.size())
        .filter(row -> Math.abs(formula.applyAsDouble(rows.row(row))) > 0)
        .map(rows::tableRow)
        .toArray();
  }

  private static Table rowsWhere(Table table, String condition) {
    Expression test = Expression.parse(condition);
    if (test.names().isEmpty()) {
      throw new InputException("the condition \"" + condition + "\" names no column.");
    }
    NumericRows rows = table.numbers(test.names());
    int[] meeting = meeting(rows, test);
    if (meeting.length == 0) {
      throw new InputException(table.source(), 0, "no row meets the condition " + condition + ".");
    }
    return table.only(meeting, rows.warnings());
  }
}
