package org.ligament.calibration;

import java.util.List;
import java.util.function.DoubleFunction;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.reliability.Result;

/**
 * Calibrates constants to a target failure probability, by any method of computing that.
 *
 * <pre>{@code
 * Calibrated found = Calibration.toTarget(1e-4)
 *     .solve(new Adjustable("load", 50, 300),
 *         load -> Reliability.of(variables, x -> x[0] - load).solve())
 *     .calibrated();
 * }</pre>
 */
public final class Calibration {
  private final Target target;

  private Calibration(Target target) {
    this.target = target;
  }

  /** For a target between 0 and 1. */
  public static Calibration toTarget(double pf) {
    if (!(pf > 0 && pf < 1)) {
      throw new InputException(
          "a target pf must lie between 0 and 1, not " + Numbers.exact(pf) + ".");
    }
    return new Calibration(new Target(pf));
  }

  /** The value of one constant at which the failure probability equals the target. */
  public CalibrationResult solve(Adjustable constant, DoubleFunction<Result> reliability) {
    return new ConstantSearch(target, constant, reliability).run();
  }

  /** The factors that make the weighted sum of (β − target β)² over the cases least. */
  public CalibrationResult closest(List<Adjustable> factors, List<DesignCase> cases) {
    return new FactorSearch(target, factors, cases, false).run();
  }

  /** As {@link #closest}, among the factors at which no case exceeds the target. */
  public CalibrationResult within(List<Adjustable> factors, List<DesignCase> cases) {
    return new FactorSearch(target, factors, cases, true).run();
  }
}
