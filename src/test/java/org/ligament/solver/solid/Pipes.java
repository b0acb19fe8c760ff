package org.ligament.solver.solid;

import java.util.HashMap;
import java.util.Map;

/** The 400 by 20 mm pipe of Sandvik's papers, as a solver's inputs. */
public final class Pipes {
  private Pipes() {}

  /** A map that the caller may change. */
  public static Map<String, Double> inputs(
      double depth, double length, double hoop, double maxStrain) {
    return new HashMap<>(
        Map.of(
            "diameter", 400.0,
            "thickness", 20.0,
            "crack_depth", depth,
            "crack_length", length,
            "hoop_ratio", hoop,
            "youngs_modulus", 2e5,
            "poisson_ratio", 0.3,
            "proportional_limit", 460.0,
            "hardening_exponent", 0.07,
            "max_strain", maxStrain));
  }
}
