package org.ligament.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The best step on a linear model of the cases: least squares under inequalities, by the primal
 * active-set method. Commons Math has no solver for that.
 */
final class LinearStep {
  /** Keeps the step out of directions that change no case. */
  private static final double DAMPING = 1e-3;

  /** The cost of a shortfall below the floor, which lets a step exist where none can reach it. */
  private static final double SHORTFALL_COST = 1e3;

  private static final int MAX_CHANGES = 1000;

  /** That normal · z ≥ bound. */
  private record Limit(RealVector normal, double bound) {}

  private LinearStep() {}

  /**
   * The d within its limits that makes Σ w (r + J d)² least.
   *
   * @param slopes J, a row for each case
   * @param excesses r
   * @param floor the least that any r + J d should be
   * @param lowest the limits of d from below, each 0 or less
   * @param highest the limits from above, each 0 or more
   */
  static double[] solve(
      RealMatrix slopes,
      double[] excesses,
      double[] weights,
      OptionalDouble floor,
      double[] lowest,
      double[] highest) {
    // The unknowns z are d and then the shortfall, scaled so that its cost is its square.
    int size = lowest.length + 1;
    double total = Arrays.stream(weights).sum();
    RealMatrix hessian = new Array2DRowRealMatrix(size, size);
    RealVector gradient = new ArrayRealVector(size);
    RealVector start = new ArrayRealVector(size);
    List<Limit> limits = new ArrayList<>();
    for (int c = 0; c < excesses.length; c++) {
      RealVector row = slopes.getRowVector(c).append(0);
      hessian = hessian.add(row.outerProduct(row).scalarMultiply(weights[c] / total));
      gradient = gradient.add(row.mapMultiply(excesses[c] * weights[c] / total));
      if (floor.isPresent()) {
        double lack = floor.getAsDouble() - excesses[c];
        limits.add(new Limit(slopes.getRowVector(c).append(1 / SHORTFALL_COST), lack));
        start.setEntry(size - 1, Math.max(start.getEntry(size - 1), lack * SHORTFALL_COST));
      }
    }
    hessian.setEntry(size - 1, size - 1, 1);
    for (int i = 0; i < lowest.length; i++) {
      hessian.addToEntry(i, i, DAMPING * DAMPING);
      RealVector axis = new ArrayRealVector(size);
      axis.setEntry(i, 1);
      limits.add(new Limit(axis, lowest[i]));
      limits.add(new Limit(axis.mapMultiply(-1), -highest[i]));
    }
    return Arrays.copyOf(minimise(hessian, gradient, limits, start).toArray(), lowest.length);
  }

  /** Makes ½ zᵀ H z + gᵀ z least, from a start that keeps every limit. */
  private static RealVector minimise(
      RealMatrix hessian, RealVector gradient, List<Limit> limits, RealVector start) {
    int size = start.getDimension();
    RealVector z = start;
    List<Limit> held = new ArrayList<>();
    for (int change = 0; change < MAX_CHANGES; change++) {
      RealVector solution = alongLimits(hessian, gradient.add(hessian.operate(z)), held);
      RealVector direction = solution.getSubVector(0, size);
      double length = 1;
      int blocking = -1;
      for (int k = 0; k < limits.size() && held.size() < size; k++) {
        Limit limit = limits.get(k);
        double approach = -limit.normal.dotProduct(direction);
        double room = Math.max(0, limit.normal.dotProduct(z) - limit.bound);
        if (approach > 1e-9 && room < length * approach && !held.contains(limit)) {
          length = room / approach;
          blocking = k;
        }
      }
      z = z.add(direction.mapMultiply(length));
      if (blocking >= 0) {
        held.add(limits.get(blocking));
        continue;
      }
      int loosest =
          IntStream.range(0, held.size())
              .filter(k -> solution.getEntry(size + k) < -1e-12)
              .findFirst()
              .orElse(-1);
      if (loosest < 0) {
        break;
      }
      held.remove(loosest);
    }
    return z;
  }

  /** The best move that stays on the held limits, followed by their Lagrange multipliers. */
  private static RealVector alongLimits(RealMatrix hessian, RealVector slope, List<Limit> held) {
    int size = slope.getDimension();
    RealMatrix system = new Array2DRowRealMatrix(size + held.size(), size + held.size());
    system.setSubMatrix(hessian.getData(), 0, 0);
    for (int k = 0; k < held.size(); k++) {
      for (int i = 0; i < size; i++) {
        system.setEntry(size + k, i, held.get(k).normal.getEntry(i));
        system.setEntry(i, size + k, -held.get(k).normal.getEntry(i));
      }
    }
    return new QRDecomposition(system)
        .getSolver()
        .solve(slope.mapMultiply(-1).append(new ArrayRealVector(held.size())));
  }
}
