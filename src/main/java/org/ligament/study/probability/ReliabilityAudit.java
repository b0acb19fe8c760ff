package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Reliability;
import org.ligament.reliability.Variables;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.study.toml.Section;

/**
 * Builds the distributions at every point of the sweep, so that a parameter out of range is found
 * before anything is solved. What needs a surface or a response has to wait for the run.
 */
final class ReliabilityAudit {
  private static final Set<String> STRAIN_NAMES =
      Set.of("strain", "applied_strain", "nominal_strain");

  /** No pipe takes this strain, so the number must be a percentage. */
  private static final double IMPOSSIBLE_STRAIN = 0.25;

  private final ReliabilityStudy study;
  private final Scope known;
  private final Section variables;
  private final Section table;
  private final Set<String> faulty = new LinkedHashSet<>();

  ReliabilityAudit(ReliabilityStudy study, Scope known, Section variables, Section table) {
    this.study = study;
    this.known = known.withDefinitions(study.quantities());
    this.variables = variables;
    this.table = table;
  }

  /**
   * @param complete whether everything could be read, so that the joint model can be tried too
   */
  boolean passes(boolean complete) {
    for (Map<String, Double> at : study.sweep()) {
      Scope scope = withMissedShares(known.withConstants(at), at);
      boolean all = complete;
      Scope medians = scope;
      for (VariableSpec spec : study.model().specs()) {
        Optional<Double> median = median(spec, medians, at);
        all &= median.isPresent();
        medians =
            median.isEmpty() ? medians : medians.withConstants(Map.of(spec.name(), median.get()));
      }
      if (all) {
        tryJointModel(scope, at);
      }
    }
    return faulty.isEmpty();
  }

  /** The scope with those shares that can be computed already. */
  private Scope withMissedShares(Scope scope, Map<String, Double> at) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (VariableSpec spec : study.model().specs()) {
      if (spec.detection().isPresent() && median(spec.single(), scope, at).isPresent()) {
        spec.missed(scope).ifPresent(share -> shares.put(spec.missedName(), share));
      }
    }
    return scope.withConstants(shares);
  }

  /** Tries a variable, with those that it depends on at their medians. */
  private Optional<Double> median(VariableSpec spec, Scope scope, Map<String, Double> at) {
    Scope withOwn = scope.withConstants(Map.of(spec.name(), 0.0));
    if (!canEvaluate(spec.expressions(), withOwn)) {
      return Optional.empty();
    }
    return attempt(
        variables,
        spec.name(),
        at,
        () -> {
          Distribution distribution = spec.distribution(spec.values(scope), scope);
          double median = distribution.quantile(0.5);
          if (!Double.isFinite(median)) {
            throw new InputException("its parameters are too extreme to compute with.");
          }
          boolean isStrain =
              STRAIN_NAMES.contains(spec.name()) && !study.functionsCalled().isEmpty();
          if (isStrain && median > IMPOSSIBLE_STRAIN && List.of("", "-").contains(spec.unit())) {
            throw new InputException(
                "strain is a fraction, but its median is "
                    + Numbers.rounded(median, 3)
                    + ". Write 0.01 for 1 %, or state the unit that you mean.");
          }
          return median;
        });
  }

  private void tryJointModel(Scope scope, Map<String, Double> at) {
    JointModel model = study.model();
    if (!canEvaluate(model.correlations().stream().map(c -> c.value()).toList(), scope)) {
      return;
    }
    Optional<Variables> joint = attempt(table, "correlations", at, () -> model.variables(scope));
    if (joint.isPresent() && study.members().isPresent()) {
      MemberSpec members = study.members().get();
      if (canEvaluate(List.of(members.number()), scope)) {
        attempt(
            table,
            "members",
            at,
            () -> members.applyTo(Reliability.of(joint.get(), x -> 1), scope));
      }
    }
  }

  /** A constant is NaN where it has a mistake of its own. */
  private static boolean canEvaluate(List<Expression> expressions, Scope scope) {
    Uses uses = Uses.of(expressions, scope.definitions());
    return scope.functions().keySet().containsAll(uses.functions())
        && uses.names().stream()
            .allMatch(
                n ->
                    scope.definitions().containsKey(n)
                        || !scope.constants().getOrDefault(n, Double.NaN).isNaN());
  }

  /** Reports a key's mistake once, however many points of the sweep have it. */
  private <T> Optional<T> attempt(
      Section section, String key, Map<String, Double> at, Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException e) {
      if (faulty.add(section.name() + "." + key)) {
        section.problem(key, Sweep.prefix(at) + e.getMessage());
      }
      return Optional.empty();
    }
  }
}
