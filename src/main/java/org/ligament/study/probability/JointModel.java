package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      try {
        spec.missed(scope).ifPresent(share -> shares.put(spec.missedName(), share));
      } catch (InputException e) {
        throw located(spec, e);
      }
    }
    return scope.withConstants(shares);
  }

  /** The same model with one parameter of one variable set to a number. */
  JointModel withParameter(VariableSpec changed, String key, double value) {
    return new JointModel(
        specs.stream().map(spec -> spec.equals(changed) ? spec.with(key, value) : spec).toList(),
        correlations);
  }

  /**
   * Some expressions, with all that define the variables behind them: parameters, probabilities of
   * detection and correlations.
   */
  List<Expression> behind(List<Expression> roots, Map<String, Expression> quantities) {
    Set<Expression> all = new LinkedHashSet<>(roots);
    int given = all.size();
    Set<String> used = Uses.of(roots, quantities).names();
    for (VariableSpec spec : specs) {
      if (used.contains(spec.name()) || used.contains(spec.missedName())) {
        all.addAll(spec.expressions());
      }
    }
    for (Correlation pair : correlations) {
      if (used.contains(pair.first()) && used.contains(pair.second())) {
        all.add(pair.value());
      }
    }
    return all.size() > given ? behind(List.copyOf(all), quantities) : roots;
  }

  /** The parameters that are evaluated afresh at every point. */
  List<Expression> varying(Scope scope) {
    return specs.stream()
        .filter(spec -> isDependent(spec, scope))
        .flatMap(spec -> spec.expressions().stream())
        .toList();
  }

  /** The variables, in a scope that {@link #withMissedShares} has completed. */
  Variables variables(Scope scope) {
    Variables.Builder builder = Variables.builder();
    List<String> names = names();
    for (VariableSpec spec : specs) {
      try {
        if (isDependent(spec, scope)) {
          builder.addDependent(
              spec.name(), spec.given(names.subList(0, names.indexOf(spec.name())), scope));
        } else {
          builder.add(spec.name(), spec.distribution(spec.values(scope), scope));
        }
      } catch (InputException e) {
        throw located(spec, e);
      }
    }
    correlations.forEach(c -> builder.correlate(c.first(), c.second(), c.value().evaluate(scope)));
    return builder.build();
  }

  private static InputException located(VariableSpec spec, InputException mistake) {
    return new InputException("variables." + spec.name() + ": " + mistake.getMessage());
  }
}
