package org.ligament.study.probability;

import java.util.List;
import java.util.Optional;
import org.ligament.expression.Scope;

/** How the variables and members were tied together at one set of constants. */
public record Dependence(List<Correlation> correlations, Optional<Members> members) {
  /** Pearson's correlation of two variables. */
  public record Correlation(String first, String second, double value) {}

  /**
   * Like members in series.
   *
   * @param number their count, or its mean if it is {@code poisson}
   * @param shared the variables that have one value for all
   */
  public record Members(double number, boolean poisson, List<String> shared) {}

  static Dependence of(ReliabilityStudy study, Scope scope) {
    return new Dependence(
        study.model().correlations().stream()
            .map(pair -> new Correlation(pair.first(), pair.second(), pair.value().evaluate(scope)))
            .toList(),
        study.members().map(m -> new Members(m.number().evaluate(scope), m.poisson(), m.shared())));
  }
}
