package org.ligament.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ligament.reliability.HardProblems.tail;
import static org.ligament.reliability.SamplingTest.assertWithinError;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ligament.common.InputException;
import org.ligament.reliability.distribution.Distribution;

class VariablesTest {
  private static final Distribution UNIT = Distribution.normal(0, 1);

  /** The closed forms: ln(1 + ρ·V1·V2) / (ζ1·ζ2) for lognormals, 2·sin(πρ / 6) for uniforms. */
  @Test
  void natafFindsTheCorrelationOfTheNormals() {
    double expected = Math.log1p(0.6 * 0.5 * 1.0) / Math.sqrt(Math.log1p(0.25) * Math.log1p(1));
    assertThat(Nataf.ofNormals(Distribution.lognormal(2, 1), Distribution.lognormal(3, 3), 0.6))
        .isCloseTo(expected, within(1e-9));
    Distribution uniform = Distribution.uniform(2, 7);
    assertThat(Nataf.ofNormals(uniform, uniform, -0.8))
        .isCloseTo(2 * Math.sin(-0.8 * Math.PI / 6), within(1e-9));
  }

  @Test
  void correlationEntersEveryMethodWhateverTheOrder() {
    Variables variables =
        Variables.builder()
            .add("unused", Distribution.gumbel(1, 1))
            .add("R", Distribution.normal(20, 3))
            .add("S", Distribution.normal(10, 4))
            .correlate("R", "S", 0.375)
            .correlate("S", "unused", 0.5)
            .build();
    Reliability problem = Reliability.of(variables, x -> x[1] - x[2]);
    Estimate form = problem.solve(Method.FORM).estimate();
    assertThat(form.beta()).isCloseTo(10 / Math.sqrt(9 + 16 - 2 * 0.375 * 12), within(1e-6));
    assertThat(form.importance().get("R")).isCloseTo(9 / 25.0, within(1e-5));
    assertThat(form.importance().get("unused")).isCloseTo(0, within(1e-9));
    assertWithinError(problem.solve(Method.MONTE_CARLO).estimate(), tail(2.5));
    double[] u = {0.3, -1.2, 2};
    assertThat(variables.toStandardNormal(variables.fromStandardNormal(u)))
        .containsExactly(u, within(1e-9));
  }

  /** With a rate that is itself exponential, P(y > t) = 1 / (1 + t). */
  @Test
  void parametersMayDependOnEarlierVariables() {
    Variables variables =
        Variables.builder()
            .add("rate", Distribution.exponential(1, 0))
            .addDependent("y", x -> Distribution.exponential(x[0], 0))
            .build();
    assertWithinError(Reliability.of(variables, x -> 9999 - x[1]).solve().estimate(), 1e-4);
  }

  @Test
  void aParameterOutOfRangeLeavesTheLimitStateUndefined() {
    Variables variables =
        Variables.builder()
            .add("sd", Distribution.normal(1, 1))
            .addDependent("y", x -> Distribution.normal(0, x[0]))
            .build();
    Result result =
        Reliability.of(variables, x -> x[1] > 3 ? -1 : 1)
            .withSamples(1000)
            .solve(Method.MONTE_CARLO);
    assertThat(((NoEstimate) result).reason()).isEqualTo(NoEstimate.Reason.UNDEFINED);
  }

  @Test
  void refusesWhatCannotExist() {
    Variables.Builder three = Variables.builder().add("a", UNIT).add("b", UNIT).add("c", UNIT);
    three.correlate("a", "b", 0.9).correlate("a", "c", 0.9);
    assertThatThrownBy(() -> three.correlate("b", "c", -0.9).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("contradict");
    // Two exponential variables cannot be correlated below 1 − π² / 6.
    Distribution skewed = Distribution.exponential(1, 0);
    assertThatThrownBy(
            () -> Variables.builder().add("a", skewed).add("b", skewed).correlate("a", "b", -0.7))
        .hasMessageContaining("between -0.645 and 1");
    Variables pair =
        Variables.builder().add("a", UNIT).add("b", UNIT).correlate("a", "b", 0.5).build();
    assertThatThrownBy(() -> Reliability.of(pair, x -> 1).withMembers(5, List.of("b")))
        .hasMessageContaining("b is shared");
  }
}
