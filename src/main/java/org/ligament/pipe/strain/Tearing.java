package org.ligament.pipe.strain;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A flaw that tears along J_R = b1 Δa^b2 under a {@link DrivingForce}. Sandvik, NTNU 2007:31, Paper
 * 1, Eqs. 17-19.
 *
 * @param depth the initial depth, mm
 * @param b1 J at 1 mm of growth, N/mm
 */
public record Tearing(DrivingForce force, double depth, double b1, double b2) {
  private static final int SCAN_STEPS = 64;
  private static final double GROWTH_TOLERANCE = 1e-12;
  private static final int MOST_EVALUATIONS = 1000;

  public double ligament() {
    return force.thickness() - depth;
  }

  public double j(double growth) {
    return b1 * Math.pow(growth, b2);
  }

  /** The growth at which the resistance equals a CTOD. */
  public double growthAtCtod(double ctod) {
    return Math.pow(ctod * force.jPerCtod() / b1, 1 / b2);
  }

  /**
   * The strain at which driving force meets resistance; infinite where there is no driving force.
   */
  public double strain(double growth) {
    return j(growth) / force.jPerStrain(depth + growth);
  }

  /**
   * The growth at tangency, which is the highest peak of {@link #strain}. Very short flaws have
   * none, since the fitted f falls as they deepen.
   */
  public OptionalDouble tangency() {
    OptionalDouble best = OptionalDouble.empty();
    if (force.jPerStrain(depth) <= 0) {
      return best;
    }
    double low = GROWTH_TOLERANCE;
    for (double high : scan()) {
      if (force.jPerStrain(depth + high) <= 0) {
        break;
      }
      if (stability(low) > 0 && stability(high) <= 0) {
        double peak =
            new BrentSolver(GROWTH_TOLERANCE).solve(MOST_EVALUATIONS, this::stability, low, high);
        if (best.isEmpty() || strain(peak) > strain(best.getAsDouble())) {
          best = OptionalDouble.of(peak);
        }
      }
      low = high;
    }
    return best;
  }

  /**
   * Growths across the ligament, with one on each side of the kink in g, which may part two peaks.
   */
  private double[] scan() {
    double[] growths = new double[SCAN_STEPS + 2];
    for (int i = 0; i < SCAN_STEPS; i++) {
      double fraction = (i + 1.0) / SCAN_STEPS;
      growths[i] = ligament() * fraction * fraction;
    }
    double kink = force.kinkDepth() - depth;
    double gap = 1e3 * GROWTH_TOLERANCE;
    growths[SCAN_STEPS] = kink > 2 * gap ? kink - gap : ligament();
    growths[SCAN_STEPS + 1] = kink > 2 * gap ? kink + gap : ligament();
    Arrays.sort(growths);
    return growths;
  }

  /** d ln(strain) / d ln(growth): positive while tearing is stable. */
  private double stability(double growth) {
    return b2 - growth * force.relativeSlope(depth + growth);
  }
}
