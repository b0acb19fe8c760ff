package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.reliability.distribution.Distribution;

/**
 * One entry of {@code [variables]}, not yet bound to the constants.
 *
 * @param parameters of the distribution, with {@code maximum_of} or {@code minimum_of}
 * @param detection the probability that inspection finds a flaw, in terms of this variable
 */
record VariableSpec(
    String name,
    String unit,
    Family family,
    Map<String, Expression> parameters,
    Optional<Expression> detection) {
  static final String MAXIMUM = "maximum_of";
  static final String MINIMUM = "minimum_of";
  static final String MISSED = "_missed";

  /** The name under which expressions find the share of flaws that inspection misses. */
  String missedName() {
    return name + MISSED;
  }

  List<Expression> expressions() {
    List<Expression> all = new ArrayList<>(parameters.values());
    detection.ifPresent(all::add);
    return all;
  }

  /** The parameters' values, for a variable that depends on no other. */
  Map<String, Double> values(Scope scope) {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach((key, expression) -> values.put(key, expression.evaluate(scope)));
    return values;
  }

  /** Truncation comes first, then inspection, then the largest or smallest of several. */
  Distribution distribution(Map<String, Double> values, Scope scope) {
    Distribution single = family.of(values);
    if (detection.isPresent()) {
      try {
        single = single.weighted(escape(detection.get(), scope));
      } catch (InputException e) {
        throw new InputException("detection: " + e.getMessage());
      }
    }
    Double largestOf = values.get(MAXIMUM);
    Double smallestOf = values.get(MINIMUM);
    if (largestOf != null) {
      return single.maximumOf(largestOf);
    }
    return smallestOf == null ? single : single.minimumOf(smallestOf);
  }

  /** The share of flaws that inspection misses, if there is one. */
  Optional<Double> missed(Scope scope) {
    return detection.map(pod -> family.of(single().values(scope)).expectation(escape(pod, scope)));
  }

  /** One value of the variable, and not the largest or smallest of several. */
  VariableSpec single() {
    Map<String, Expression> own = new LinkedHashMap<>(parameters);
    own.keySet().removeAll(List.of(MAXIMUM, MINIMUM));
    return new VariableSpec(name, unit, family, own, detection);
  }

  VariableSpec with(String parameter, double value) {
    Map<String, Expression> changed = new LinkedHashMap<>(parameters);
    changed.put(parameter, Expression.of(value));
    return new VariableSpec(name, unit, family, changed, detection);
  }

  /** The distribution, given an array that starts with the values of the earlier variables. */
  Function<double[], Distribution> given(List<String> earlier, Scope scope) {
    Map<String, Formula> formulas = new HashMap<>();
    parameters.forEach((key, expression) -> formulas.put(key, expression.compile(earlier, scope)));
    return x -> {
      Map<String, Double> values = new HashMap<>();
      formulas.forEach((key, formula) -> values.put(key, formula.applyAsDouble(x)));
      return distribution(values, scope);
    };
  }

  private DoubleUnaryOperator escape(Expression pod, Scope scope) {
    Formula formula = pod.compile(List.of(name), scope);
    return x -> 1 - formula.applyAsDouble(new double[] {x});
  }
}
