package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ligament.common.InputException;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.reliability.DesignPoint;

/** Finds the {@link Sensitivities} at one design point by central differences. */
final class SensitivityAnalysis {
  private static final int MOST_VARIABLES = 40;

  /** Shares of the value. The smaller suit a variable whose scatter is tiny beside its size. */
  private static final double[] STEPS = {1e-5, 1e-7, 1e-9};

  /** How far the slopes on the two sides may differ: as a share, and in β for a doubled value. */
  private static final double ASYMMETRY = 2e-3;

  private final Setting setting;
  private final ReliabilityCase problem;
  private final DesignPoint point;
  private final Map<String, Double> slopes = new LinkedHashMap<>();
  private final Map<String, String> omitted = new LinkedHashMap<>();

  SensitivityAnalysis(Setting setting, ReliabilityCase problem, DesignPoint point) {
    this.setting = setting;
    this.problem = problem;
    this.point = point;
  }

  /**
   * @param solvedAt for each surface fitted to the study's runs, the constants that those runs used
   */
  Sensitivities run(Map<String, List<String>> solvedAt) {
    ReliabilityStudy study = setting.study();
    JointModel model = study.model();
    if (model.specs().size() > MOST_VARIABLES || study.members().isPresent()) {
      return Sensitivities.NONE;
    }
    Scope scope = problem.scope();
    for (VariableSpec spec : model.specs()) {
      Map<String, Double> values = model.isDependent(spec, scope) ? Map.of() : spec.values(scope);
      double size =
          values.values().stream().mapToDouble(Math::abs).filter(v -> v > 0).min().orElse(1);
      values.forEach(
          (key, value) ->
              add(
                  spec.name() + "." + key,
                  value,
                  size,
                  v -> problem.with(model.withParameter(spec, key, v)),
                  spec.detection().isPresent()));
    }
    Map<String, Double> constants = setting.scope().constants();
    for (String name : study.namesUsed()) {
      Double value = constants.get(name);
      if (value != null) {
        obstacle(name, solvedAt)
            .ifPresentOrElse(
                reason -> omitted.put(name, reason),
                () -> add(name, value, 0.1, v -> setting.with(name, v).problem(), true));
      }
    }
    return new Sensitivities(slopes, omitted);
  }

  private Optional<String> obstacle(String constant, Map<String, List<String>> solvedAt) {
    if (problem.functions().values().stream().anyMatch(Function::isExpensive)) {
      return Optional.of("the solver's noise would swamp so small a change.");
    }
    return problem.functions().keySet().stream()
        .filter(name -> solvedAt.getOrDefault(name, List.of()).contains(constant))
        .findFirst()
        .map(name -> "it is a solver input, and " + name + " is fitted at one value of it only.");
  }

  /**
   * @param movesLimitState whether it can change g itself, and not only the distributions
   */
  private void add(
      String name,
      double value,
      double sizeAtZero,
      DoubleFunction<ReliabilityCase> changed,
      boolean movesLimitState) {
    if (point.isCorner()) {
      omitted.put(name, "the design point is the corner of a parallel system.");
      return;
    }
    for (double share : STEPS) {
      double step = share * (value == 0 ? sizeAtZero : Math.abs(value));
      double up = betaChange(changed, value + step, movesLimitState);
      double down = betaChange(changed, value - step, movesLimitState);
      if (Double.isFinite(up - down)
          && Math.abs(up + down) <= ASYMMETRY * (Math.abs(up - down) + share)) {
        slopes.put(name, (up - down) / (2 * step) + 0.0);
        return;
      }
    }
    omitted.put(name, "beta has a step or a kink at this value, or no value just beside it.");
  }

  /** NaN where the value is out of its range. */
  private double betaChange(
      DoubleFunction<ReliabilityCase> changed, double value, boolean movesLimitState) {
    try {
      ReliabilityCase other = changed.apply(value);
      double[] x = problem.variables().fromStandardNormal(point.standardNormal());
      double rise = movesLimitState ? other.valueAt(x) - problem.valueAt(x) : 0;
      return point.betaChange(other.variables()) + point.betaChange(rise);
    } catch (InputException outOfRange) {
      return Double.NaN;
    }
  }
}
