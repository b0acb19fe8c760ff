package org.ligament.solver.cracked;

import java.util.List;
import java.util.Map;
import org.ligament.common.Numbers;
import org.ligament.solver.Parameter;

/** The checks of size and pressure that every solver of a cracked pipe makes. */
public final class PipeRules {
  static final String DIAMETER = "diameter";
  static final String THICKNESS = "thickness";
  static final String DEPTH = "crack_depth";
  static final String LENGTH = "crack_length";
  static final String HOOP = "hoop_ratio";

  private PipeRules() {}

  /** Starts the check of one point: the required inputs, the pipe, its flaw and its pressure. */
  public static InputCheck check(Map<String, Double> inputs, List<Parameter> parameters) {
    InputCheck in = new InputCheck(inputs);
    parameters.stream()
        .filter(parameter -> parameter.required() && !in.has(parameter.name()))
        .forEach(parameter -> in.fault(parameter.name(), parameter.name() + " is missing."));
    checkGeometry(in);
    in.rule(
        HOOP,
        ratio -> ratio >= 0 && ratio <= 1,
        "it must be from 0 to 1: hoop stress over 0.2 % proof stress, not a pressure");
    return in;
  }

  private static void checkGeometry(InputCheck in) {
    in.rule(DIAMETER, size -> size >= 5 && size <= 2e4, "it must be in mm, from 5 to 20000");
    in.rule(THICKNESS, size -> size >= 0.2, "it must be in mm, 0.2 or more");
    in.rule(DEPTH, size -> size > 0, "it must be above 0");
    in.rule(LENGTH, size -> size > 0, "it must be above 0");
    if (in.isSound(DIAMETER)) {
      double diameter = in.get(DIAMETER);
      in.rule(
          THICKNESS,
          wall -> wall <= diameter / 4,
          "it must be at most a quarter of the diameter, " + millimetres(diameter));
      in.rule(
          LENGTH,
          length -> length < Math.PI * diameter,
          "it must be less than the circumference, " + millimetres(Math.PI * diameter));
    }
    if (in.isSound(THICKNESS)) {
      double wall = in.get(THICKNESS);
      in.rule(DEPTH, depth -> depth < wall, "it must be less than the wall, " + millimetres(wall));
    }
  }

  private static String millimetres(double length) {
    return Numbers.rounded(length, 6) + " mm";
  }
}
