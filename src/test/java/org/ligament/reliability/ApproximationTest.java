package org.ligament.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.reliability.HardProblems.mean;
import static org.ligament.reliability.HardProblems.tail;
import static org.ligament.reliability.KnownProblem.standard;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ligament.common.AnalysisException;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.distribution.Distribution;

/** FORM and SORM. Expected values are closed forms unless a test says otherwise. */
class ApproximationTest {
  private static Estimate form(int size, LimitState g) {
    return Reliability.of(standard(size), g).solve(Method.FORM).estimate();
  }

  private static Reason reason(Result result) {
    assertThat(result).isInstanceOf(NoEstimate.class);
    return ((NoEstimate) result).reason();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MONTE_CARLO")
  void saysThatThereIsNoFailureRegion(Method method) {
    Variables variables =
        Variables.builder()
            .add("R", Distribution.uniform(450, 550))
            .add("S", Distribution.uniform(100, 300))
            .build();
    Result result =
        Reliability.of(variables, x -> x[0] - x[1]).withMaxEvaluations(500_000).solve(method);
    assertThatThrownBy(result::estimate)
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("no failure region was found");
  }

  @Test
  void convergesWherePlainHlRfOscillates() {
    Reliability problem =
        Reliability.of(standard(2), u -> 3 - u[1] + 0.5 * Math.pow(u[0] - 0.5, 2));
    assertThat(problem.solve(Method.FORM).estimate().beta()).isCloseTo(3.03110, within(5e-6));
    assertThat(reason(problem.withMaxIterations(1).solve(Method.FORM)))
        .isEqualTo(Reason.NOT_CONVERGED);
  }

  @Test
  void stepsBackFromNaN() {
    assertThat(form(1, u -> Math.sqrt(2 - u[0]) - 0.1).beta()).isCloseTo(1.99, within(1e-6));
    assertThat(form(3, u -> Math.sqrt(2 - u[0]) - 0.1).beta()).isCloseTo(1.99, within(1e-6));
  }

  @Test
  void unusedVariablesHaveNoImportance() {
    Estimate estimate = form(7, u -> 3 - u[0]);
    assertThat(estimate.beta()).isCloseTo(3, within(1e-8));
    assertThat(estimate.importance().values()).containsExactly(1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
  }

  @Test
  void leavesASaddleForBothDesignPoints() {
    Estimate estimate = form(2, u -> 3 - u[1] - 0.25 * u[0] * u[0]);
    assertThat(estimate.beta()).isCloseTo(Math.sqrt(8), within(1e-6));
    assertThat(estimate.designPoints())
        .hasSize(2)
        .allSatisfy(p -> assertThat(p.values().get("u2")).isCloseTo(2, within(1e-3)));
    assertThat(
            estimate.designPoints().stream()
                .mapToLong(p -> Math.round(1000 * p.values().get("u1"))))
        .containsExactlyInAnyOrder(-2000L, 2000L);
    double each = tail(Math.sqrt(8));
    assertThat(estimate.pf()).isCloseTo(2 * each - each * each, withinPercentage(0.01));
    assertThat(estimate.warnings())
        .extracting(Warning::code)
        .containsExactly("several-design-points");
  }

  @Test
  void findsASaddleThatFallsInOneDirectionOfMany() {
    Estimate estimate = form(40, u -> 3 - u[1] - 0.25 * u[0] * u[0] + 0.05 * u[2] * u[2]);
    assertThat(estimate.beta()).isCloseTo(Math.sqrt(8), within(1e-6));
    assertThat(estimate.designPoints()).hasSize(2);
  }

  /** Hohenbichler's and Tvedt's values are from OpenTURNS 1.20. */
  @Test
  void sormDoesNotDependOnUnits() {
    Variables variables =
        Variables.builder()
            .add("E", Distribution.normal(2.07e11, 6e9))
            .add("c", Distribution.normal(5e-4, 5e-5))
            .build();
    for (double unit : new double[] {1e-12, 1, 1e12}) {
      LimitState g =
          x -> unit * (3 - (x[1] - 5e-4) / 5e-5 + 0.1 * Math.pow((x[0] - 2.07e11) / 6e9, 2));
      Estimate estimate = Reliability.of(variables, g).solve(Method.SORM).estimate();
      assertThat(estimate.pf()).isCloseTo(1.06719e-3, withinPercentage(5e-4));
      assertThat(estimate.approximations().get("hohenbichler"))
          .isCloseTo(1.0487924e-3, withinPercentage(5e-4));
      assertThat(estimate.approximations().get("tvedt"))
          .isCloseTo(1.0429083e-3, withinPercentage(5e-4));
    }
  }

  @Test
  void sormFindsCurvaturesThatLieBetweenTheAxes() {
    LimitState g =
        u -> 3 - u[2] + 0.05 * Math.pow(u[0] + u[1], 2) - 0.025 * Math.pow(u[0] - u[1], 2);
    double breitung = tail(3) / Math.sqrt((1 + 3 * 0.2) * (1 - 3 * 0.1));
    assertThat(Reliability.of(standard(3), g).solve(Method.SORM).estimate().pf())
        .isCloseTo(breitung, withinPercentage(1e-3));
    Estimate opposite = Reliability.of(standard(3), u -> -g.at(u)).solve(Method.SORM).estimate();
    assertThat(1 - opposite.pf()).isCloseTo(breitung, withinPercentage(1e-3));
  }

  @Test
  void eachSormFormulaIsRefusedWhereItDoesNotHold() {
    Estimate partly =
        Reliability.of(standard(2), u -> 3 - u[1] - 0.13 * u[0] * u[0])
            .solve(Method.SORM)
            .estimate();
    assertThat(partly.approximations()).containsOnlyKeys("form", "breitung", "hohenbichler");
    assertThat(partly.warnings()).extracting(Warning::code).containsExactly("sorm-formula-refused");
    for (LimitState g :
        List.<LimitState>of(
            u -> 9 - u[0] * u[0] - u[1] * u[1], u -> 3 - u[0] + 2 * Math.abs(u[1]))) {
      assertThat(reason(Reliability.of(standard(2), g).solve(Method.SORM)))
          .isEqualTo(Reason.NOT_APPLICABLE);
    }
  }

  @Test
  void warnsOfWhatItsDesignPointsLeaveOut() {
    assertThat(form(2, u -> 9 - u[0] * u[0] - u[1] * u[1]).warnings())
        .extracting(Warning::code)
        .contains("design-point-not-isolated");
    assertThat(form(2, u -> Math.min(4 - u[0], u[1] < -3 ? -1 : 9)).warnings())
        .extracting(Warning::code)
        .contains("region-without-design-point");
  }

  @Test
  void aLimitStateThatOnlyTouchesZeroHasNoDesignPoint() {
    Result result = Reliability.of(standard(1), u -> Math.pow(u[0] - 3, 2)).solve(Method.FORM);
    assertThat(result).isInstanceOf(NoEstimate.class);
  }

  @Test
  void aWideStepSeesThroughNoise() {
    for (int phase = 0; phase < 20; phase++) {
      int shift = phase;
      LimitState noisy =
          u -> 3 - 0.6 * u[0] - 0.8 * u[1] + 0.005 * Math.sin(shift + 1e7 * (u[0] + 2.7 * u[1]));
      Estimate estimate =
          Reliability.of(standard(2), noisy)
              .withDifferenceStep(0.1)
              .withMaxEvaluations(1000)
              .solve(Method.FORM)
              .estimate();
      assertThat(estimate.beta()).isCloseTo(3, within(0.03));
      assertThat(estimate.evaluations()).isLessThan(100);
    }
  }

  /** For R − S with normal variables, β = (μR − μS) / σ, where σ = 5 here. */
  @Test
  void sensitivitiesMatchTheClosedForm() {
    DesignPoint point =
        Reliability.of(resistanceAndLoad(3), x -> x[0] - x[1])
            .solve(Method.FORM)
            .estimate()
            .designPoints()
            .get(0);
    assertThat(point.betaChange(resistanceAndLoad(3 + 1e-6)) / 1e-6)
        .isCloseTo(-20 * 3 / 125.0, within(1e-5));
    assertThat(point.betaChange(0.01)).isCloseTo(0.01 / 5, within(1e-8));
  }

  private static Variables resistanceAndLoad(double sd) {
    return Variables.builder()
        .add("R", Distribution.normal(30, sd))
        .add("S", Distribution.normal(10, 4))
        .build();
  }

  @Test
  void findsThePartOfASystemThatIsLevelAtTheOrigin() {
    Estimate estimate =
        form(2, LimitState.series(List.of(u -> 3.1 - u[1], u -> 4.5 - u[0] * u[1])));
    assertThat(estimate.designPoints())
        .extracting(p -> Math.round(100 * p.beta()))
        .containsExactly(300L, 300L, 310L);
  }

  /** Two planes with correlation 1/2, which share u1. */
  @Test
  void systemsOfPlanesAreExact() {
    LimitState first = u -> 3 - (u[0] + u[1]) / Math.sqrt(2);
    LimitState second = u -> 1000 * (2.5 - (u[0] + u[2]) / Math.sqrt(2));
    double both = mean(z -> tail(3 * Math.sqrt(2) - z) * tail(2.5 * Math.sqrt(2) - z));
    LimitState parallel = LimitState.parallel(List.of(first, second));
    assertThat(form(3, parallel).pf()).isCloseTo(both, withinPercentage(0.1));
    assertThat(form(3, LimitState.series(List.of(first, second))).pf())
        .isCloseTo(tail(3) + tail(2.5) - both, withinPercentage(0.01));
    LimitState mixed = LimitState.series(List.of(parallel, u -> 3.7 - u[3]));
    assertThat(form(4, mixed).pf()).isCloseTo(both + tail(3.7) * (1 - both), withinPercentage(0.1));
    assertThat(Reliability.of(standard(4), mixed).solve().estimate().pf())
        .isCloseTo(both + tail(3.7), withinPercentage(4));
  }
}
