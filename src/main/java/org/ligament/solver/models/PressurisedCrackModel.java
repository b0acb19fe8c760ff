package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.ALPHA;
import static org.ligament.solver.models.Inputs.CRACK_DEPTH;
import static org.ligament.solver.models.Inputs.CRACK_FRACTION;
import static org.ligament.solver.models.Inputs.EXPONENT;
import static org.ligament.solver.models.Inputs.MEAN_RADIUS;
import static org.ligament.solver.models.Inputs.THICKNESS;
import static org.ligament.solver.models.Inputs.YIELD_STRESS;
import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.estimation.PressurisedCrack;

/** Mechab's surface crack under internal pressure. */
final class PressurisedCrackModel {
  private static final Input PRESSURE = Input.atLeast(0, "pressure", "MPa");

  private static final List<Input> PIPE =
      List.of(MEAN_RADIUS, THICKNESS, CRACK_DEPTH, CRACK_FRACTION, YIELD_STRESS);

  /** The paper checks one R/t and one length, so these ranges are kept close around them. */
  private static final List<Validity> CHECKED =
      List.of(
          Validity.range("R/t", at -> crack(at).radiusRatio(), 15, 25),
          Validity.range("a/t", at -> crack(at).depthRatio(), 0.2, 0.75),
          Validity.range(CRACK_FRACTION, 0.05, 0.15));

  static final Model MODEL =
      new Model(
          "surface-crack-pressure",
          List.of(Inputs.WALL_INSIDE_RADIUS, Inputs.CRACK_INSIDE_WALL),
          List.of(
              new Output(
                  "crack_limit_pressure", "MPa", PIPE, CHECKED, at -> crack(at).limitPressure()),
              new Output(
                  "crack_reference_pressure",
                  "MPa",
                  PIPE,
                  CHECKED,
                  at -> crack(at).referencePressure()),
              new Output(
                  "crack_j_ratio",
                  "",
                  join(PIPE, List.of(ALPHA, EXPONENT, PRESSURE)),
                  join(CHECKED, List.of(Validity.range(EXPONENT, 1, 10))),
                  at ->
                      crack(at).jOverElastic(at.get(PRESSURE), at.get(ALPHA), at.get(EXPONENT)))));

  private PressurisedCrackModel() {}

  private static PressurisedCrack crack(Values at) {
    return new PressurisedCrack(
        at.get(MEAN_RADIUS) / at.get(THICKNESS),
        at.get(CRACK_DEPTH) / at.get(THICKNESS),
        at.get(CRACK_FRACTION),
        at.get(YIELD_STRESS));
  }
}
