package org.ligament.surface.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.table.Table;

/**
 * How a surface is made from results, which is stored so that a refit does the same.
 *
 * @param weights a column of the table, or an expression in the factors and the response
 * @param studyKey for a study's surface, a hash of what its results depend on
 */
public record Recipe(
    String response,
    List<String> factors,
    FitOptions options,
    Optional<String> weights,
    Optional<String> studyKey) {

  /** The weighted results in those rows of a table that meet a condition on its columns. */
  public Observations observe(Table table, Optional<String> where) {
    Optional<String> column = weights.filter(name -> isColumn(table, name));
    Observations all =
        Observations.from(
            where.map(text -> rowsWhere(table, text)).orElse(table), response, factors, column);
    Observations named =
        where.map(text -> all.withSource(all.source() + " where " + text)).orElse(all);
    return column.isPresent() ? named : weighted(named);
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

  private static Table rowsWhere(Table table, String condition) {
    Expression test = Expression.parse(condition);
    if (test.names().isEmpty()) {
      throw new InputException("the condition \"" + condition + "\" names no column.");
    }
    Formula formula = test.compile(test.names(), Scope.EMPTY);
    var rows = table.numbers(test.names());
    int[] meeting =
        IntStream.range(0, rows.size())
            .filter(row -> Math.abs(formula.applyAsDouble(rows.row(row))) > 0)
            .map(rows::tableRow)
            .toArray();
    if (meeting.length == 0) {
      throw new InputException(table.source(), 0, "no row meets the condition " + condition + ".");
    }
    return table.only(meeting, rows.warnings());
  }
}
