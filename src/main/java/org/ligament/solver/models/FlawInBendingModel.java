package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.CRACK_LENGTH;
import static org.ligament.solver.models.Inputs.DIAMETER;
import static org.ligament.solver.models.Inputs.STRAIN;
import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.bending.FlawPosition;

/** Sandvik's effective length and strain for a flaw anywhere round a bent pipe. */
final class FlawInBendingModel {
  private static final Input ANGLE =
      Input.of("angle", "rad", a -> Math.abs(a) <= 4 * Math.PI, "in radians, not degrees");

  private static final List<Input> FLAW = List.of(ANGLE, CRACK_LENGTH, DIAMETER);

  /** Both outputs are plain geometry, and so have no validity range. */
  static final Model MODEL =
      new Model(
          "flaw-in-bending",
          List.of(),
          List.of(
              new Output(
                  "length_in_tension", "mm", FLAW, List.of(), at -> flaw(at).lengthInTension()),
              new Output(
                  "strain_at_flaw",
                  "",
                  join(FLAW, List.of(STRAIN)),
                  List.of(),
                  at -> flaw(at).strainNearestTop(at.get(STRAIN)))));

  private FlawInBendingModel() {}

  /** The tail of a distribution of lengths may pass the circumference. */
  private static FlawPosition flaw(Values at) {
    double length = Math.min(at.get(CRACK_LENGTH), Math.PI * at.get(DIAMETER));
    return new FlawPosition(at.get(ANGLE), length, at.get(DIAMETER));
  }
}
