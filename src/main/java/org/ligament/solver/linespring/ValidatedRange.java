package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.List;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.pipe.CrackedPipe;

/** Warns of pipes unlike those on which the solver was compared with solid models. */
final class ValidatedRange {
  /** A smaller change to the flow curve is within the scatter of a tensile test. */
  private static final double NOTABLE_LIFT = 0.005;

  private ValidatedRange() {}

  static List<Warning> warnings(CrackedPipe pipe) {
    List<Warning> warnings = new ArrayList<>();
    double wall = pipe.thickness();
    double length = pipe.flaw().length();
    check(warnings, "D/t", pipe.diameter() / wall, 15, 45);
    check(warnings, "Flaw depth over wall", pipe.flaw().depth() / wall, 0.05, 0.5);
    check(warnings, "Flaw length over wall", length / wall, 2, Double.POSITIVE_INFINITY);
    check(
        warnings, "Flaw length over circumference", length / (Math.PI * pipe.diameter()), 0, 0.35);
    check(warnings, "The hoop ratio", pipe.hoopRatio(), 0, 0.6);
    check(warnings, "Y/T", pipe.material().yieldToTensile(), 0.68, 0.975);
    if (new Hardening(pipe.material()).lift() > NOTABLE_LIFT) {
      warnings.add(
          new Warning(
              "yield-plateau",
              "The flow curve has a yield plateau, which the line-spring solver tilts slightly so that the force keeps rising. It has not been validated on such curves."));
    }
    return warnings;
  }

  /** The message leaves out the value, so that a study's runs share one warning. */
  private static void check(
      List<Warning> warnings, String name, double value, double low, double high) {
    boolean below = value < low * (1 - 1e-9);
    if (below || value > high * (1 + 1e-9)) {
      warnings.add(
          new Warning(
              "outside-validated-range",
              name
                  + (below ? " is below " : " is above ")
                  + Numbers.exact(below ? low : high)
                  + ", outside the line-spring solver's validated range. Check with kind = \"calculix\"."));
    }
  }
}
