package org.ligament.study.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;

/** Turns a point into solver inputs, fast enough for a limit state to do so for every sample. */
public final class InputBinding {
  private final Map<String, Expression> expressions;
  private final Scope scope;
  private final Map<String, ToDoubleFunction<double[]>> rules = new LinkedHashMap<>();

  InputBinding(Map<String, Expression> expressions, List<String> factors, Scope scope) {
    this.expressions = expressions;
    this.scope = scope;
    expressions.forEach((name, input) -> rules.put(name, rule(input, factors, scope)));
  }

  /** Most inputs are a number or a factor, and need no compiled class. */
  private static ToDoubleFunction<double[]> rule(
      Expression input, List<String> factors, Scope scope) {
    if (Collections.disjoint(input.names(), factors)) {
      double value = input.evaluate(scope);
      return point -> value;
    }
    int factor = input.asName().map(factors::indexOf).orElse(-1);
    return factor >= 0 ? point -> point[factor] : input.compile(factors, scope);
  }

  Map<String, Expression> expressions() {
    return expressions;
  }

  Scope scope() {
    return scope;
  }

  Map<String, Double> at(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    rules.forEach((name, rule) -> values.put(name, rule.applyAsDouble(point)));
    return values;
  }
}
