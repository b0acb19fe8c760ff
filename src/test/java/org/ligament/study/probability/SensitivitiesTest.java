package org.ligament.study.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** dβ/dθ, against closed forms or against solving the study again. */
class SensitivitiesTest {
  private static final String PIPE =
      """
      [constants]
      wall = %s
      demand = 0.01
      [factors]
      a = { levels = [3, 4, 5] }
      [solver]
      kind = "strain-equations"
      [solver.inputs]
      diameter = 400
      thickness = "wall"
      crack_depth = "a"
      crack_length = 100
      hoop_ratio = 0.25
      yield_stress = 480
      yield_to_tensile = 0.89
      j_r_b1 = 800
      j_r_b2 = 0.6
      [responses]
      solved = { criterion = "tangency" }
      [surfaces.fitted]
      response = "solved"
      [variables]
      share = { distribution = "normal", mean = 0.2, sd = 0.01 }
      [reliability]
      methods = ["form"]
      limit_state = "%s(share * wall) - demand"
      """;

  @TempDir Path folder;

  private static String pipe(double wall, String function) {
    return String.format(Locale.ROOT, PIPE, wall, function);
  }

  private JsonNode entry(String study) {
    return StudyResults.of(folder, study).at("/reliability/0");
  }

  /** β = (k·μR − μS) / σ, with σ² = 9k² + 16 − 24·k·ρ = 16. */
  @Test
  void coverParametersAndConstants() {
    JsonNode slopes =
        entry(
                """
                [constants]
                k = 1
                rho = 0.375
                [variables]
                R = { distribution = "normal", mean = 20, sd = 3 }
                S = { distribution = "normal", mean = 10, sd = 4 }
                [reliability]
                limit_state = "k*R - S"
                methods = ["form"]
                correlations = [{ between = ["R", "S"], value = "rho" }]
                """)
            .get("sensitivity");

    assertThat(slopes.get("S.mean").doubleValue()).isCloseTo(-0.25, within(1e-4));
    assertThat(slopes.get("k").doubleValue()).isCloseTo(5 - 10 * 4.5 / 64, within(1e-3));
    assertThat(slopes.get("rho").doubleValue()).isCloseTo(10 * 12 / 64.0, within(1e-3));
  }

  @Test
  void followASolverInputThroughAClosedForm() {
    double above = entry(pipe(20.01, "solved")).get("beta").doubleValue();
    double below = entry(pipe(19.99, "solved")).get("beta").doubleValue();

    assertThat(entry(pipe(20, "solved")).at("/sensitivity/wall").doubleValue())
        .isCloseTo((above - below) / 0.02, withinPercentage(2));
  }

  @Test
  void leaveOutASolverInputThatASurfaceCannotFollow() {
    JsonNode entry = entry(pipe(20, "fitted"));

    assertThat(entry.get("sensitivity").has("wall")).as(entry.toString()).isFalse();
    assertThat(entry.at("/sensitivity_omitted/wall").asText()).contains("solver input", "fitted");
    assertThat(entry.at("/sensitivity/demand").doubleValue()).isNegative();
  }

  /** Φ(−β) = (x − lower) / (upper − lower) = 0.01, so dβ/dx = −10 / φ(2.3263). */
  @Test
  void copeWithTinyScatterAndLeaveOutASwitch() {
    JsonNode entry =
        entry(
            """
            [constants]
            x = 0.001
            grade = 2
            [variables]
            r = { distribution = "uniform", lower = 1000, upper = 1000.1 }
            [reliability]
            limit_state = "r - 1000 - x * if(grade >= 2, 1, 3)"
            methods = ["form"]
            """);

    assertThat(entry.at("/sensitivity/x").doubleValue())
        .isCloseTo(-10 / 0.026652, withinPercentage(0.5));
    assertThat(entry.at("/sensitivity/r.lower").doubleValue())
        .isCloseTo(9.9 / 0.026652, withinPercentage(0.5));
    assertThat(entry.at("/sensitivity_omitted/grade").asText()).contains("a step");
  }

  /** The β of a parallel system is not the distance to its corner, whose slopes those would be. */
  @Test
  void leaveOutACorner() {
    JsonNode entry =
        entry(
            """
            [variables]
            u = { distribution = "normal", mean = 0, sd = 1 }
            v = { distribution = "normal", mean = 0, sd = 1 }
            [reliability]
            limit_state = "max(2 - u, 2 - v)"
            methods = ["form"]
            """);

    assertThat(entry.has("sensitivity")).isFalse();
    assertThat(entry.at("/sensitivity_omitted/u.mean").asText()).contains("parallel system");
  }
}
