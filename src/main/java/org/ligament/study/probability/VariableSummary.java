package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.expression.Scope;
import org.ligament.reliability.distribution.Distribution;

/**
 * One random variable as it was used.
 *
 * @param parameters numbers, or the expressions of a variable that depends on others
 * @param distribution absent for a variable that depends on others
 * @param missed the share of flaws that its inspection misses, if it has one
 */
public record VariableSummary(
    String name,
    String unit,
    String family,
    Map<String, String> parameters,
    Optional<Distribution> distribution,
    Optional<Double> missed) {

  /** Whether a parameter cuts the distribution off, and is not one of its own ends. */
  public boolean isTruncation(String parameter) {
    return Family.valueOf(family.toUpperCase(Locale.ROOT)).isTruncation(parameter);
  }

  static VariableSummary of(VariableSpec spec, JointModel model, Scope scope) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Optional<Distribution> distribution = Optional.empty();
    if (model.isDependent(spec, scope)) {
      spec.parameters().forEach((key, expression) -> parameters.put(key, expression.toString()));
    } else {
      Map<String, Double> values = spec.values(scope);
      values.forEach((key, value) -> parameters.put(key, Numbers.rounded(value, 6)));
      distribution = Optional.of(spec.distribution(values, scope));
    }
    spec.detection().ifPresent(pod -> parameters.put("detection", pod.toString()));
    Optional<Double> missed = spec.detection().map(pod -> scope.constants().get(spec.missedName()));
    return new VariableSummary(
        spec.name(), spec.unit(), spec.family().label(), parameters, distribution, missed);
  }
}
