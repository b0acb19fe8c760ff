package org.ligament.solver.models;

import java.util.List;
import java.util.stream.Stream;

/** The inputs that several models take, so that each has one name and one meaning. */
final class Inputs {
  /** The outer diameter. */
  static final Input DIAMETER = Input.positive("diameter", "mm");

  static final Input MEAN_RADIUS = Input.positive("mean_radius", "mm");
  static final Input THICKNESS = Input.positive("thickness", "mm");
  static final Input CRACK_DEPTH = Input.positive("crack_depth", "mm");

  /** The whole length, 2c. */
  static final Input CRACK_LENGTH = Input.positive("crack_length", "mm");

  static final Input CRACK_FRACTION =
      Input.of(
          "crack_fraction",
          "",
          share -> share > 0 && share < 1,
          "between 0 and 1: the cracked share of the circumference");

  static final Input YOUNGS_MODULUS =
      Input.of("youngs_modulus", "MPa", e -> e >= 1e3 && e <= 1e7, "in MPa, such as 200000");
  static final Input POISSON_RATIO =
      Input.of("poisson_ratio", "", nu -> nu >= 0 && nu <= 0.5, "from 0 to 0.5").withDefault(0.3);
  static final Input YIELD_STRESS =
      Input.of("yield_stress", "MPa", y -> y > 0 && y <= 1e4, "in MPa, above 0 and up to 10000");
  static final Input ALPHA = Input.positive("ramberg_osgood_alpha", "");
  static final Input EXPONENT = Input.atLeast(1, "ramberg_osgood_exponent", "");

  static final Input J_INITIATION = Input.atLeast(0, "j_initiation", "N/mm");
  static final Input J_R_B1 = Input.positive("j_r_b1", "N/mm");
  static final Input J_R_B2 = Input.positive("j_r_b2", "");

  static final Input STRAIN =
      Input.of("strain", "", strain -> Math.abs(strain) < 0.5, "a fraction: 1 % is 0.01");

  static final Rule WALL_INSIDE_DIAMETER =
      Rule.below(THICKNESS, 0.5, DIAMETER, "less than half the diameter");
  static final Rule WALL_INSIDE_RADIUS =
      Rule.below(THICKNESS, 2, MEAN_RADIUS, "less than twice the mean radius");
  static final Rule CRACK_INSIDE_WALL =
      Rule.below(CRACK_DEPTH, 1, THICKNESS, "less than the thickness");
  static final Rule CRACK_INSIDE_CIRCUMFERENCE =
      Rule.below(CRACK_LENGTH, Math.PI, DIAMETER, "less than the circumference");

  private Inputs() {}

  /** A list with more items after it. */
  static <T> List<T> join(List<T> first, List<T> more) {
    return Stream.concat(first.stream(), more.stream()).toList();
  }
}
