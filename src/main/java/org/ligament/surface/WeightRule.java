package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;

/**
 * The expression that weighted a fit. It says how a new result's variance depends on where it is.
 *
 * @param mean the mean weight of the fitted results, to which the residual sd belongs
 */
record WeightRule(String text, double mean, Formula formula) {
  static WeightRule of(String text, double mean, List<String> factors, String response) {
    return new WeightRule(
        text, mean, Expression.parse(text).compile(names(factors, response), Scope.EMPTY));
  }

  /** The rule, if the text is an expression that gives these results the weights that they have. */
  static Optional<WeightRule> behind(String text, Observations results) {
    double mean =
        IntStream.range(0, results.size()).mapToDouble(results::weight).average().orElseThrow();
    WeightRule rule;
    try {
      rule = of(text, mean, results.factors(), results.response());
    } catch (InputException e) {
      // It names a column of the table, which a new point does not have.
      return Optional.empty();
    }
    boolean agrees =
        IntStream.range(0, results.size())
            .allMatch(
                row -> rule.weight(results.point(row), results.value(row)) == results.weight(row));
    return agrees ? Optional.of(rule) : Optional.empty();
  }

  /** The standard deviation of a result here, over that of one of average weight. */
  double relativeSd(double[] point, double value) {
    double weight = weight(point, value);
    return weight > 0 ? Math.sqrt(mean / weight) : Double.NaN;
  }

  private double weight(double[] point, double value) {
    double[] arguments = Arrays.copyOf(point, point.length + 1);
    arguments[point.length] = value;
    return formula.applyAsDouble(arguments);
  }

  private static List<String> names(List<String> factors, String response) {
    List<String> names = new ArrayList<>(factors);
    names.add(response);
    return names;
  }
}
