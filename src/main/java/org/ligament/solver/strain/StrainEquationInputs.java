package org.ligament.solver.strain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.pipe.strain.DrivingForce;
import org.ligament.pipe.strain.Tearing;
import org.ligament.solver.InputFault;
import org.ligament.solver.Parameter;
import org.ligament.solver.cracked.InputCheck;
import org.ligament.solver.cracked.PipeRules;

/** One point's inputs to the strain-based equations, in mm and MPa. */
record StrainEquationInputs(
    double diameter,
    double thickness,
    double depth,
    double length,
    double hoopRatio,
    double yieldStress,
    double yieldToTensile,
    double b1,
    double b2) {

  static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("diameter", "mm"),
          Parameter.required("thickness", "mm"),
          Parameter.required("crack_depth", "mm"),
          Parameter.required("crack_length", "mm"),
          Parameter.optional("hoop_ratio", ""),
          Parameter.required("yield_stress", "MPa"),
          Parameter.required("yield_to_tensile", ""),
          Parameter.required("j_r_b1", "N/mm"),
          Parameter.required("j_r_b2", ""));

  static StrainEquationInputs of(Map<String, Double> inputs) {
    return new StrainEquationInputs(
        inputs.getOrDefault("diameter", Double.NaN),
        inputs.getOrDefault("thickness", Double.NaN),
        inputs.getOrDefault("crack_depth", Double.NaN),
        inputs.getOrDefault("crack_length", Double.NaN),
        inputs.getOrDefault("hoop_ratio", 0.0),
        inputs.getOrDefault("yield_stress", Double.NaN),
        inputs.getOrDefault("yield_to_tensile", Double.NaN),
        inputs.getOrDefault("j_r_b1", Double.NaN),
        inputs.getOrDefault("j_r_b2", Double.NaN));
  }

  static List<InputFault> check(Map<String, Double> inputs) {
    InputCheck in = PipeRules.check(inputs, PARAMETERS);
    in.rule(
        "yield_stress",
        stress -> stress >= 50 && stress <= 3000,
        "it must be in MPa, from 50 to 3000");
    in.rule(
        "yield_to_tensile",
        ratio -> ratio >= 0.5 && ratio < 1,
        "it must be a fraction from 0.5 to below 1: 90 % is 0.9");
    in.rule(
        "j_r_b1", j -> j > 0 && j <= 1e5, "it must be in N/mm (kJ/m²), above 0 and up to 100000");
    in.rule("j_r_b2", power -> power > 0 && power <= 1, "it must be above 0 and at most 1");
    return in.faults();
  }

  /** This pipe and flaw depth, with a flaw of the given length. */
  Tearing tearing(double flawLength) {
    return new Tearing(
        new DrivingForce(thickness, flawLength, hoopRatio, yieldStress, yieldToTensile),
        depth,
        b1,
        b2);
  }

  /** A warning for each limit of Paper 1's window, section 4.1, that the inputs pass. */
  List<Warning> outsideWindow() {
    List<Warning> warnings = new ArrayList<>();
    window(warnings, "the wall in mm", thickness, 15, 35);
    window(warnings, "D/t", diameter / thickness, 20, 40);
    window(warnings, "a/t", depth / thickness, 0, 0.35);
    window(warnings, "the flaw length in mm", length, 0, 300);
    window(warnings, "Y/T", yieldToTensile, 0.82, 0.93);
    return warnings;
  }

  private static void window(
      List<Warning> warnings, String name, double value, double low, double high) {
    double rounding = 1e-12;
    if (value < low * (1 - rounding) || value > high * (1 + rounding)) {
      warnings.add(
          new Warning(
              "outside-validity-window",
              "The strain equations were fitted with "
                  + name
                  + " from "
                  + Numbers.exact(low)
                  + " to "
                  + Numbers.exact(high)
                  + " and are extrapolated here. Check with kind = \"line-spring\"."));
    }
  }
}
