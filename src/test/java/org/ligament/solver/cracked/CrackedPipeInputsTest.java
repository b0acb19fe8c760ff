package org.ligament.solver.cracked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.InputFault;

class CrackedPipeInputsTest {
  private final Map<String, Double> inputs =
      new HashMap<>(
          Map.of(
              "diameter", 400.0,
              "thickness", 20.0,
              "crack_depth", 4.0,
              "crack_length", 175.0,
              "hoop_ratio", 0.5,
              "youngs_modulus", 2e5,
              "poisson_ratio", 0.3,
              "proportional_limit", 460.0,
              "hardening_exponent", 0.07));

  /** Worked by hand from Sandvik's Paper 3, Eqs. 1 and 8. */
  @Test
  void readsPressureAndCtodLimits() {
    inputs.putAll(Map.of("r_curve_c1", 0.45, "r_curve_c2", 1.0, "r_curve_c3", 0.7));
    CrackedPipe pipe = CrackedPipeInputs.DEFAULT.read(inputs);
    assertThat(pipe.pressure()).isCloseTo(25.294, within(1e-3));
    Map<String, Double> limits = CrackedPipeInputs.ctodLimits(pipe);
    assertThat(limits.get("local_ctod_limit")).isCloseTo(1.069, within(5e-4));
    assertThat(limits).containsEntry("initiation_ctod", 0.45);
  }

  @ParameterizedTest
  @CsvSource({
    "crack_depth, 20, less than the wall",
    "crack_depth, NaN, above 0",
    "crack_length, 1300, circumference",
    "diameter, 0.4, in mm",
    "thickness, 200, quarter",
    "max_strain, 3, 3 % is 0.03",
    "hoop_ratio, 25, not a pressure",
    "youngs_modulus, 200, in MPa",
    "youngs_modulus, 2e11, in MPa",
    "proportional_limit, 4.6e8, in MPa",
    "hardening_exponent, 15, ramberg_osgood_exponent",
    "r_curve_c2, 1, lacks r_curve_c1 and r_curve_c3"
  })
  void namesTheInputAtFault(String name, double value, String cause) {
    inputs.put(name, value);
    assertThat(CrackedPipeInputs.DEFAULT.check(inputs))
        .singleElement()
        .satisfies(fault -> assertThat(fault.message()).contains(cause))
        .extracting(InputFault::input)
        .isEqualTo(name);
  }

  @Test
  void takesExactlyOneFlowCurve() {
    inputs.put("yield_stress", 450.0);
    assertThat(CrackedPipeInputs.DEFAULT.check(inputs)).hasSize(1);
    inputs.remove("proportional_limit");
    inputs.remove("hardening_exponent");
    inputs.put("ramberg_osgood_exponent", 20.0);
    assertThat(CrackedPipeInputs.DEFAULT.read(inputs).material().proofStress())
        .isCloseTo(450, within(1e-9));
  }
}
