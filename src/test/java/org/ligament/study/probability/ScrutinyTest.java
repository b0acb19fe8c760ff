package org.ligament.study.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.reliability.HardProblems.mean;
import static org.ligament.reliability.HardProblems.tail;
import static org.ligament.study.probability.StudyResults.warningCodes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a study says against its own pf. The fitted line is y = x from 2.5 to 3.5, with residuals of
 * ±0.1, so s² = 0.04 / 2 and Student's t is 4.303. Expected values are closed forms.
 */
class ScrutinyTest {
  private static final String LINE =
      """
      [surfaces.line]
      data = "line.csv"
      response = "y"
      factors = ["x"]
      terms = "linear"
      [variables]
      u = { distribution = "normal", mean = 0, sd = 1 }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("line.csv"), "x,y\n2.5,2.4\n2.5,2.6\n3.5,3.4\n3.5,3.6\n");
  }

  private JsonNode result(String rest) {
    return StudyResults.of(folder, LINE + rest.replace(';', '\n'));
  }

  private static double halfInterval(double x) {
    return 4.303 * Math.sqrt(0.02 * (1.25 + (x - 3) * (x - 3)));
  }

  /** Each fails where u is above 3. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[reliability];limit_state = '3 - line(u)'",
        "[quantities];y = 'line(u)';[reliability];limit_state = '3 - y'",
        "y = { distribution = 'normal', mean = 'line(u)', sd = 1e-3 };[reliability];limit_state = '3 - y'"
      })
  void reportsTheShareOutsideTheWindowAndTheErrorOfTheFit(String study) {
    JsonNode result = result(study + ";methods = ['form'];target_pf = 2e-3");

    JsonNode entry = result.at("/reliability/0");
    assertThat(entry.path("share_outside_window").doubleValue())
        .isCloseTo(tail(3.5) / tail(3), within(0.02));
    double half = mean(x -> x < 3 ? 0 : halfInterval(x)) / tail(3);
    assertThat(entry.at("/fit_interval/0").doubleValue())
        .isCloseTo(tail(3 + half), withinPercentage(15));
    assertThat(entry.at("/fit_interval/1").doubleValue())
        .isCloseTo(tail(3 - half), withinPercentage(15));
    assertThat(warningCodes(result)).contains("pf-outside-window", "fit-error-large");
    assertThat(entry.get("target").asText()).isEqualTo("uncertain");
  }

  @Test
  void aFixedParameterCarriesTheSurfacesError() {
    JsonNode result =
        result(
            "r = { distribution = 'normal', mean = 'line(4)', sd = 1 };"
                + "[reliability];limit_state = 'r';methods = ['form']");

    assertThat(warningCodes(result)).contains("design-point-outside-window");
    assertThat(result.at("/reliability/0/fit_interval/1").doubleValue())
        .isCloseTo(tail(4 - halfInterval(4)), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[reliability];limit_state = '2 - u';members = { expected = 'line(9)' }",
        "v = { distribution = 'normal', mean = 0, sd = 1 };[reliability];limit_state = '3 - u - v';"
            + "correlations = [{ between = ['u', 'v'], value = 'line(0.5)' }]",
        "v = { distribution = 'uniform', lower = 4, upper = 5, detection = 'line(v) / 20' };"
            + "[reliability];limit_state = '2 - u';members = { expected = 'v_missed' }"
      })
  void seesASurfaceWhereverPfDependsOnIt(String study) {
    JsonNode result = result(study + ";methods = ['form']");

    assertThat(warningCodes(result)).contains("design-point-outside-window");
    assertThat(result.at("/reliability/0").has("fit_interval")).isTrue();
  }

  @Test
  void anOutputAnswersForItsOwnSurfacesAlone() {
    JsonNode result =
        result(
            "y = { distribution = 'normal', mean = 'line(3 + u / 2)', sd = 1 };"
                + "[reliability];limit_state = '2 - u';methods = ['form'];outputs = ['y', 'u']");

    assertThat(warningCodes(result)).containsExactly("output-outside-window");
    assertThat(result.at("/reliability/0").has("fit_interval")).isFalse();
  }

  @Test
  void aBoundOnPfIsNoProofThatTheTargetIsMet() {
    JsonNode bound =
        result(
                "[reliability];limit_state = '4.5 - line(u)';methods = ['monte-carlo'];"
                    + "samples = 10000;target_pf = 4e-4")
            .at("/reliability/0");

    assertThat(bound.get("pf_upper_bound").doubleValue()).isLessThan(4e-4);
    assertThat(bound.get("target").asText()).isEqualTo("uncertain");
  }

  @Test
  void extrapolationIsFlaggedWhereNothingFails() {
    JsonNode result =
        result(
            "[reliability];limit_state = '1 + line(u)^2';methods = ['monte-carlo'];samples = 1000");

    assertThat(warningCodes(result)).contains("no-failures", "safe-by-extrapolation");
  }

  /**
   * Failure is at u below −3, where x = 2.7 is well inside the window. Beyond x = 3.5, at u above
   * 2, the line alone keeps the capacity ahead of the load: held at its edge, it fails from u =
   * 2.2.
   */
  @Test
  void flagsPointsThatOnlyExtrapolationMakesSafe() {
    String study =
        "[quantities];x = 'max(2.7, 3 + u / 4)';[reliability];methods = ['form'];limit_state = ";

    JsonNode hidden = result(study + "'min(u + 3, line(x) - x + 0.05)'");
    assertThat(warningCodes(hidden)).contains("safe-by-extrapolation");
    assertThat(warningCodes(result(study + "'min(u + 3, line(x) - 1)'")))
        .doesNotContain("safe-by-extrapolation");
  }

  @ParameterizedTest
  @CsvSource({"3, met", "9, uncertain"})
  void noTargetIsMetByExtrapolation(int x, String standing) {
    JsonNode result =
        result(
            "[reliability];limit_state = 'line(" + x + ") - u';methods = ['form'];target_pf = 0.4");

    assertThat(result.at("/reliability/0/target").asText()).isEqualTo(standing);
  }

  @Test
  void boundsThatWereNeverCheckedMeetNoTarget() {
    JsonNode entry =
        result(
                "[reliability];limit_state = 'line(9) + sqrt(2 - u)';target_pf = 0.1;samples = 10000")
            .at("/reliability/0");

    assertThat(entry.get("pf_upper_bound").doubleValue()).isLessThan(0.1);
    assertThat(entry.get("target").asText()).isEqualTo("uncertain");
  }

  @Test
  void formAloneIsCheckedBySampling() {
    JsonNode result =
        result(
            "v = { distribution = 'normal', mean = 0, sd = 1 };[reliability];"
                + "limit_state = '4 - v - 0.12*u^2';methods = ['form'];target_pf = 4e-5");

    assertThat(warningCodes(result)).containsExactly("approximation-disagrees");
    assertThat(result.at("/reliability/0/pf").doubleValue())
        .isCloseTo(tail(4), withinPercentage(0.01));
    assertThat(result.at("/reliability/0/target").asText()).isEqualTo("uncertain");
  }

  @Test
  void formDoesNotPassOverPointsWithoutAValue() {
    JsonNode result =
        result(
            "v = { distribution = 'normal', mean = 0, sd = 1 };[reliability];"
                + "limit_state = '4 - v + 0 * sqrt(2 - u)';methods = ['form'];target_pf = 1e-4");

    assertThat(warningCodes(result)).containsExactly("undefined-limit-state");
    assertThat(result.at("/reliability/0/target").asText()).isEqualTo("uncertain");
  }

  @Test
  void aTargetMetOverAWholeRangeIsCheckedToo() {
    JsonNode result =
        result(
            "[constants];x = 3;[reliability];limit_state = 'line(x) - u';methods = ['form'];"
                + "target_pf = 0.1;[calibrations.c];solve_for.x = [3, 5]");

    assertThat(result.at("/calibrations/c/points/0/warnings").toString())
        .contains("met-throughout", "design-point-outside-window");
  }
}
