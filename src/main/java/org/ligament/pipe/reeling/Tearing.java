package org.ligament.pipe.reeling;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ligament.pipe.estimation.JResistance;
import org.ligament.pipe.estimation.Tangency;

/**
 * Ductile tearing in one pull of several (Ernst, sections 1.2.3 and 2.2).
 *
 * @param materialMemory whether a pull resumes the resistance curve where earlier tearing left it;
 *     otherwise the curve is history independent, and starts afresh at the crack's present tip
 * @param thickness the wall, mm
 */
public record Tearing(JResistance resistance, boolean materialMemory, double thickness) {
  /** A crack this far through the wall has failed, whatever its driving force says. */
  private static final double THROUGH = 0.95;

  /** Clear of 1, so that a search for the critical flaw finds no flat stretch there. */
  private static final double USAGE_WHEN_THROUGH = 2;

  /** Stands for the J of a closed crack, N/mm, so that resistance over J stays finite. */
  private static final double CLOSED_J = 1e-30;

  /** The depth at which a crack counts as through the wall, mm. */
  double greatestDepth() {
    return THROUGH * thickness;
  }

  /**
   * The crack after a pull. An unstable one is left at its point of tangency, so that its usage
   * goes on varying smoothly with the inputs, as a search for a design point needs.
   */
  Crack pull(Crack crack, DrivingForce.AtStrain force) {
    double origin = materialMemory ? crack.tearing() : 0;
    DoubleUnaryOperator applied =
        growth -> force.j(crack.depth() + growth, crack.length() + 2 * growth);
    DoubleUnaryOperator reserve =
        growth ->
            resistance.at(origin + growth) / Math.max(CLOSED_J, applied.applyAsDouble(growth));
    double atStart = reserve.applyAsDouble(0);
    double room = greatestDepth() - crack.depth();
    if (room <= 1e-9 * thickness) {
      return crack.torn(
          0, Math.max(USAGE_WHEN_THROUGH, 1 / reserve.applyAsDouble(1e-3 * thickness)));
    }
    if (atStart >= 1 && 1 / atStart <= crack.usage()) {
      return crack;
    }
    Tangency peak = Tangency.find(reserve, 0, room);
    double growth = peak.growth();
    if (atStart >= 1) {
      growth = 0;
    } else if (peak.load() > 1) {
      growth =
          new BrentSolver(1e-12, 1e-12).solve(500, x -> reserve.applyAsDouble(x) - 1, 0, growth);
    }
    return crack.torn(growth, 1 / peak.load());
  }
}
