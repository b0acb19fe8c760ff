package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Variables;

/**
 * All of a study's variables, not yet bound to the constants.
 *
 * @param specs each after those that it depends on
 */
record JointModel(List<VariableSpec> specs, List<Correlation> correlations) {
  /** The linear correlation of two variables. */
  record Correlation(String first, String second, Expression value) {}

  List<String> names() {
    return specs.stream().map(VariableSpec::name).toList();
  }

  List<Expression> expressions() {
    List<Expression> all = new ArrayList<>();
    specs.forEach(spec -> all.addAll(spec.expressions()));
    correlations.forEach(correlation -> all.add(correlation.value()));
    return all;
  }

  boolean isDependent(VariableSpec spec, Scope scope) {
    List<String> names = names();
    return Uses.of(spec.parameters().values(), scope.definitions()).names().stream()
        .anyMatch(names::contains);
  }

  /** The scope with the share that each inspection misses. */
  Scope withMissedShares(Scope scope) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (VariableSpec spec : specs) {
      if (spec.detection().isPresent()) {
        spec.missed(spec.values(scope), scope)
            .ifPresent(share -> shares.put(spec.missedName(), share));
      }
    }
    return scope.withConstants(shares);
  }

  Variables variables(Scope scope) {
    return variables(scope, "", Map.of());
  }

  /** The variables, with some parameters of the one called {@code changed} replaced. */
  Variables variables(Scope scope, String changed, Map<String, Double> replaced) {
    Variables.Builder builder = Variables.builder();
    List<String> names = names();
    for (VariableSpec spec : specs) {
      try {
        if (isDependent(spec, scope)) {
          builder.addDependent(
              spec.name(), spec.given(names.subList(0, names.indexOf(spec.name())), scope));
        } else {
          Map<String, Double> values = spec.values(scope);
          values.putAll(spec.name().equals(changed) ? replaced : Map.of());
          builder.add(spec.name(), spec.distribution(values, scope));
        }
      } catch (InputException e) {
        throw new InputException("variables." + spec.name() + ": " + e.getMessage());
      }
    }
    correlations.forEach(c -> builder.correlate(c.first(), c.second(), c.value().evaluate(scope)));
    return builder.build();
  }
}
