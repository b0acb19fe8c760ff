package org.ligament.solver.solid;

import java.util.Arrays;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;

/** Catches a run that ended well but solved the wrong problem, such as one with no supports. */
final class Plausibility {
  /** Wide enough for inertia, for a deep flaw, and for the constraint that pressure adds. */
  private static final double MARGIN = 1.5;

  private Plausibility() {}

  /** Why the curve cannot be that of this pipe, if it cannot. */
  static Optional<String> doubt(CrackedPipe pipe, Curve curve) {
    double area = 2 * Math.PI * pipe.meanRadius() * pipe.thickness();
    double stress = most(curve, Curve.FORCE) / area;
    double strain = most(curve, Curve.STRAIN);
    double elastic = pipe.material().youngsModulus() * strain;
    double least = Math.min(elastic, pipe.material().flowStress(0)) / (2 * MARGIN);
    double limit = MARGIN * pipe.material().flowStress(Math.max(strain, pipe.maxStrain()));
    if (!(strain > pipe.material().flowStress(0) / pipe.material().youngsModulus() / 100)) {
      return Optional.of("the pipe was not stretched; check the deck's supports and loads");
    }
    if (stress < least || stress > limit) {
      return Optional.of(
          "a wall stress of "
              + Numbers.rounded(stress, 3)
              + " MPa at strain "
              + Numbers.rounded(strain, 3)
              + " is not plausible for this steel; check the deck");
    }
    return most(curve, Curve.CMOD) > 0
        ? Optional.empty()
        : Optional.of("the flaw did not open; check the deck's supports");
  }

  private static double most(Curve curve, String column) {
    return Arrays.stream(curve.column(column)).max().orElseThrow();
  }
}
