package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.ligament.expression.Scope;

/**
 * A study with some of its constants changed.
 *
 * @param scopes gives the scope, with every function, for any such change
 */
record Setting(
    ReliabilityStudy study,
    Map<String, Double> at,
    Function<Map<String, Double>, Scope> scopes,
    int jobs) {
  Setting with(String constant, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(at);
    changed.put(constant, value);
    return new Setting(study, changed, scopes, jobs);
  }

  Scope scope() {
    return scopes.apply(at);
  }

  ReliabilityCase problem() {
    return study.at(scope(), jobs);
  }
}
