package org.ligament.solver.linespring;

import java.util.List;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.material.Material;

/**
 * Chooses the next step as a multiple of the last. It looks only at the path so far, never at
 * counts of iterations, so the steps and with them the results are continuous in the inputs.
 */
final class StepSize {
  /** Strain grows by this share of its distance from first yield. */
  private static final double STRAIN_SHARE = 0.5;

  /** Towards necking the hardening changes too much over a longer step. */
  private static final double LONGEST_STRAIN_STEP = 0.006;

  /** The distance from first yield is never taken as less than this share of its strain. */
  private static final double KNEE = 0.1;

  private static final double CTOD_SHARE = 0.35;

  /** The share of the ligament that growth and thinning take in one step. */
  private static final double LIGAMENT_SHARE = 0.04;

  /** A step at the force's peak, as a share of what it would be elsewhere. */
  private static final double AT_PEAK = 0.15;

  /** The share of a step by which the last may pass the strain limit. */
  private static final double OVERRUN = 0.15;

  private static final double GREATEST_INCREASE = 2;

  private final double fineness;
  private final double length;
  private final double maxStrain;
  private final double yieldStrain;
  private final double thickness;

  /** {@code fineness} 2 halves every step. */
  StepSize(CrackedPipe pipe, double length, double fineness) {
    this.fineness = fineness;
    this.length = length;
    maxStrain = pipe.maxStrain();
    Material steel = pipe.material();
    double flow = steel.flowStress(1e-4);
    double hoop = Math.min(pipe.hoopRatio() * steel.proofStress(), flow);
    double axial = hoop / 2 + Math.sqrt(flow * flow - 0.75 * hoop * hoop);
    yieldStrain = (axial - steel.poissonRatio() * hoop) / steel.youngsModulus();
    thickness = pipe.thickness();
  }

  /** The end's movement in the first step. */
  double first() {
    return Math.min(0.25 * yieldStrain, maxStrain / 4) * length / fineness;
  }

  /** The next step over the last. */
  double ratio(List<Step> path) {
    Step last = path.get(path.size() - 1);
    Step previous = path.get(path.size() - 2);
    double strain = last.endMovement() / length;
    double strainRoom =
        Math.min(
            STRAIN_SHARE * Math.hypot(strain - yieldStrain, KNEE * yieldStrain),
            LONGEST_STRAIN_STEP);
    double strainUsed = (strain - previous.endMovement() / length) / strainRoom;
    double ctodUsed =
        (last.ctod() - previous.ctod()) / (CTOD_SHARE * (last.ctod() + 0.01 * thickness));
    double ligamentUsed =
        (previous.ligament() - last.ligament()) / (LIGAMENT_SHARE * path.get(0).ligament());
    double used = fineness * Math.hypot(strainUsed, Math.hypot(ctodUsed, ligamentUsed));
    double ratio = 1 / used;
    if (path.size() > 2) {
      ratio = Math.min(ratio, Math.max(AT_PEAK * ratio, stepsToPeak(path) * 0.7));
    }
    if (last.strain() > previous.strain()) {
      double stepsToLimit = (maxStrain - last.strain()) / (last.strain() - previous.strain());
      ratio = Math.min(ratio, OVERRUN * ratio + stepsToLimit);
    }
    return Math.min(ratio, GREATEST_INCREASE);
  }

  /**
   * How many steps like the last lie between here and the top of a parabola through the last three
   * forces. A step that jumped the peak would lose the plastic strain gained on the way up to it.
   */
  private double stepsToPeak(List<Step> path) {
    Step last = path.get(path.size() - 1);
    Step previous = path.get(path.size() - 2);
    Step earlier = path.get(path.size() - 3);
    double before = earlier.distanceTo(previous, thickness) / previous.distanceTo(last, thickness);
    double slope = last.force() - previous.force();
    double bend = (slope - (previous.force() - earlier.force()) / before) / (1 + before);
    double toPeak = (slope + bend) / (-2 * bend);
    return bend < 0 ? Math.abs(toPeak) : Double.POSITIVE_INFINITY;
  }
}
