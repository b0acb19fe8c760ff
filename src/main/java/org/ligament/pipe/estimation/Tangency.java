package org.ligament.pipe.estimation;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Where tearing turns unstable. Driving force and resistance are equal and tangent (Rahman 2001,
 * Eq. 8) where the load that keeps the crack tearing has its first peak.
 *
 * @param growth the crack's growth there, mm
 * @param load the peak, or NaN if the load had no value on the way to it
 */
public record Tangency(double growth, double load) {
  /** The search starts this share of the way along, and doubles its step. */
  private static final double FIRST_STEP = 1.0 / 64;

  /** The first peak of a load as the growth runs between two limits; it may be at either. */
  public static Tangency find(DoubleUnaryOperator load, double from, double to) {
    Tangency best = at(load, from);
    double before = from;
    double after = from;
    for (double share = FIRST_STEP; share <= 1; share *= 2) {
      after = from + share * (to - from);
      Tangency next = at(load, after);
      if (Double.isNaN(next.load + best.load)) {
        return new Tangency(Double.NaN, Double.NaN);
      }
      if (next.load <= best.load) {
        break;
      }
      before = best.growth;
      best = next;
    }
    if (!(after > before)) {
      return best;
    }
    UnivariatePointValuePair peak =
        new BrentOptimizer(1e-6, 1e-9)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(load::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(before, after, best.growth));
    return new Tangency(peak.getPoint(), peak.getValue());
  }

  private static Tangency at(DoubleUnaryOperator load, double growth) {
    return new Tangency(growth, load.applyAsDouble(growth));
  }
}
