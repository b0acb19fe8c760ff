package org.ligament.solver.models;

import static org.ligament.solver.models.Inputs.join;

import java.util.List;
import org.ligament.pipe.laying.LayingDesign;

/**
 * Igland's normalised limit states for laying. Each input named {@code x_...} is an actual value
 * over its characteristic value, or a model factor, and is 1 unless given.
 */
final class LayingModel {
  private static final Input USAGE = Input.positive("usage_factor", "");
  private static final Input FUNCTIONAL_FACTOR = Input.positive("functional_factor", "");
  private static final Input ENVIRONMENTAL_FACTOR = Input.positive("environmental_factor", "");
  private static final Input LOAD_RATIO = Input.atLeast(0, "load_ratio", "");
  private static final Input TENSION_RATIO = Input.atLeast(0, "tension_ratio", "");
  private static final Input PRESSURE_RATIO =
      Input.of("pressure_ratio", "", q -> q >= 0 && q < 1, "0 or more, and below 1");
  private static final Input TENSION_USAGE = Input.positive("tension_usage", "").withDefault(0.9);
  private static final Input PRESSURE_USAGE = Input.positive("pressure_usage", "").withDefault(0.9);

  private static final Input X_YIELD = Input.positive("x_yield", "").withDefault(1);
  private static final Input X_THICKNESS = Input.positive("x_thickness", "").withDefault(1);
  private static final Input X_FUNCTIONAL = Input.any("x_functional", "").withDefault(1);
  private static final Input X_ENVIRONMENTAL = Input.any("x_environmental", "").withDefault(1);
  private static final Input X_TENSION = Input.atLeast(0, "x_tension", "").withDefault(1);
  private static final Input X_BENDING_MODEL = Input.any("x_bending_model", "").withDefault(1);
  private static final Input X_TENSION_MODEL = Input.positive("x_tension_model", "").withDefault(1);
  private static final Input X_CONCENTRATION = Input.positive("x_concentration", "").withDefault(1);
  private static final Input X_PRESSURE = Input.atLeast(0, "x_pressure", "").withDefault(1);
  private static final Input X_COLLAPSE = Input.positive("x_collapse_pressure", "").withDefault(1);

  private static final List<Input> SHARED =
      List.of(
          USAGE,
          FUNCTIONAL_FACTOR,
          ENVIRONMENTAL_FACTOR,
          LOAD_RATIO,
          TENSION_RATIO,
          TENSION_USAGE,
          X_YIELD,
          X_THICKNESS,
          X_FUNCTIONAL,
          X_ENVIRONMENTAL,
          X_TENSION,
          X_BENDING_MODEL,
          X_TENSION_MODEL);

  private static final List<Rule> RULES =
      List.of(Rule.below(TENSION_RATIO, 1, TENSION_USAGE, "less than tension_usage"));
  private static final Validity STUDIED_LOADS = Validity.range(LOAD_RATIO, 0.05, 0.4);

  static final Model OVERBEND =
      new Model(
          "overbend",
          RULES,
          List.of(
              new Output(
                  "overbend_margin",
                  "",
                  join(SHARED, List.of(X_CONCENTRATION)),
                  List.of(STUDIED_LOADS),
                  at ->
                      design(at)
                          .overbendMargin(loads(at), strength(at), at.get(X_CONCENTRATION)))));

  static final Model SAGBEND =
      new Model(
          "sagbend",
          RULES,
          List.of(
              new Output(
                  "sagbend_margin",
                  "",
                  join(SHARED, List.of(PRESSURE_RATIO, PRESSURE_USAGE, X_PRESSURE, X_COLLAPSE)),
                  List.of(STUDIED_LOADS, Validity.range(PRESSURE_RATIO, 0, 0.8)),
                  at -> design(at).sagbendMargin(loads(at), strength(at), pressure(at)))));

  private LayingModel() {}

  private static LayingDesign design(Values at) {
    return new LayingDesign(
        at.get(USAGE),
        at.get(FUNCTIONAL_FACTOR),
        at.get(ENVIRONMENTAL_FACTOR),
        at.get(LOAD_RATIO),
        at.get(TENSION_RATIO),
        at.get(TENSION_USAGE));
  }

  private static LayingDesign.Loads loads(Values at) {
    return new LayingDesign.Loads(at.get(X_FUNCTIONAL), at.get(X_ENVIRONMENTAL), at.get(X_TENSION));
  }

  private static LayingDesign.Strength strength(Values at) {
    return new LayingDesign.Strength(
        at.get(X_YIELD), at.get(X_THICKNESS), at.get(X_BENDING_MODEL), at.get(X_TENSION_MODEL));
  }

  private static LayingDesign.Pressure pressure(Values at) {
    return new LayingDesign.Pressure(
        at.get(PRESSURE_RATIO), at.get(PRESSURE_USAGE), at.get(X_PRESSURE) / at.get(X_COLLAPSE));
  }
}
