package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.List;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.material.Material;

/** A short pipe with a flaw all round, from which the line-spring's constants are derived. */
record RingCase(double depthRatio, double exponent, double hoopRatio, double slenderness) {
  static final double THICKNESS = 20;

  /** From the flaw to the loaded end, mm. */
  static final double LENGTH = 200;

  /** At each depth, half of a two-level factorial; the halves alternate. */
  static List<RingCase> all() {
    List<RingCase> cases = new ArrayList<>();
    double[] depths = {0.2, 0.1, 0.3, 0.5, 0.05, 0.15, 0.7};
    for (int depth = 0; depth < depths.length; depth++) {
      for (int run = 0; run < 4; run++) {
        boolean slender = (run / 2 + run + depth) % 2 == 1;
        cases.add(
            new RingCase(depths[depth], run < 2 ? 0.05 : 0.12, 0.6 * (run % 2), slender ? 45 : 15));
      }
    }
    return cases;
  }

  /** The pipe; its flaw's length has no meaning. */
  CrackedPipe pipe() {
    Flaw flaw = new Flaw(FlawShape.CONSTANT_DEPTH, depthRatio * THICKNESS, LENGTH);
    Material steel = Material.powerLaw(2e5, 0.3, 460, exponent);
    return CrackedPipe.of(slenderness * THICKNESS, THICKNESS, flaw, steel).withHoopRatio(hoopRatio);
  }

  /**
   * An end movement, mm, that takes the ligament to about its greatest load, or the pipe to 4 %.
   */
  double lastMovement() {
    double stressRatio = (hoopRatio > 0 ? 1.0 : 1.13) * (1 - depthRatio);
    return LENGTH * Math.min(0.04, 0.002 + 0.15 * Math.pow(stressRatio, 1 / exponent)) + 1.1;
  }
}
