package org.ligament.reliability;

import java.util.List;

/**
 * A function of the random variables that is zero or negative where the structure fails. Return NaN
 * where it has no value: such a point is reported, and never counted as safe.
 *
 * <p>It is called from several threads at once, unless {@link Reliability#withThreads} says 1.
 */
@FunctionalInterface
public interface LimitState {
  /** The value at one point. The array holds the variables in order, and is reused. */
  double at(double[] x);

  /**
   * The values at the first {@code count} points of a block, where {@code columns[i][j]} is
   * variable i at point j. Override it if many points together are cheaper than one by one.
   */
  default void at(double[][] columns, int count, double[] values) {
    double[] x = new double[columns.length];
    for (int point = 0; point < count; point++) {
      for (int i = 0; i < x.length; i++) {
        x[i] = columns[i][point];
      }
      values[point] = at(x);
    }
  }

  /** A system that fails when any of its parts fails. Parts may be systems themselves. */
  static LimitState series(List<? extends LimitState> parts) {
    return new FailureSystem(true, List.copyOf(parts));
  }

  /** A system that fails only when all of its parts fail. */
  static LimitState parallel(List<? extends LimitState> parts) {
    return new FailureSystem(false, List.copyOf(parts));
  }
}
