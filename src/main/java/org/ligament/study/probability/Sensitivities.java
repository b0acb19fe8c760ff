package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ligament.common.InputException;
import org.ligament.expression.Scope;
import org.ligament.reliability.DesignPoint;

/** dβ/dθ at a design point, for every parameter of a distribution and every constant in use. */
final class Sensitivities {
  private static final double RELATIVE_STEP = 1e-5;
  private static final int MOST_VARIABLES = 40;

  private Sensitivities() {}

  /**
   * @param changed gives the problem with some constants changed
   */
  static Map<String, Double> of(
      ReliabilityStudy study,
      ReliabilityCase problem,
      DesignPoint point,
      Map<String, Double> constants,
      Function<Map<String, Double>, ReliabilityCase> changed) {
    Map<String, Double> slopes = new LinkedHashMap<>();
    JointModel model = study.model();
    if (model.specs().size() > MOST_VARIABLES || study.members().isPresent()) {
      return slopes;
    }
    Scope scope = problem.scope();
    for (VariableSpec spec : model.specs()) {
      Map<String, Double> values = model.isDependent(spec, scope) ? Map.of() : spec.values(scope);
      double size =
          values.values().stream().mapToDouble(Math::abs).filter(v -> v > 0).min().orElse(1);
      values.forEach(
          (key, value) ->
              slopes.put(
                  spec.name() + "." + key,
                  slope(
                      value,
                      size,
                      v -> point.betaChange(model.variables(scope, spec.name(), Map.of(key, v))))));
    }
    // A solver's noise would swamp so small a step.
    if (problem.cost() != Cost.SOLVER) {
      double[] x = problem.variables().fromStandardNormal(point.standardNormal());
      double g = problem.valueAt(x);
      for (String name : study.namesUsed()) {
        Double value = constants.get(name);
        if (value != null) {
          DoubleUnaryOperator change =
              v -> {
                ReliabilityCase other = changed.apply(Map.of(name, v));
                return point.betaChange(other.variables()) + point.betaChange(other.valueAt(x) - g);
              };
          slopes.put(name, slope(value, 0.1, change));
        }
      }
    }
    slopes.values().removeIf(slope -> !Double.isFinite(slope));
    return slopes;
  }

  /** A central difference, or NaN at the edge of the parameter's range. */
  private static double slope(double value, double sizeAtZero, DoubleUnaryOperator betaChange) {
    double step = RELATIVE_STEP * (value == 0 ? sizeAtZero : Math.abs(value));
    try {
      return (betaChange.applyAsDouble(value + step) - betaChange.applyAsDouble(value - step))
              / (2 * step)
          + 0.0;
    } catch (InputException outOfRange) {
      return Double.NaN;
    }
  }
}
