package org.ligament.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ligament.calibration.NotCalibrated.Reason;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.reliability.Method;
import org.ligament.reliability.Reliability;
import org.ligament.reliability.Result;
import org.ligament.reliability.Variables;
import org.ligament.reliability.distribution.Distribution;

/** Each problem is g = β − u, so that expected values follow by hand. */
class CalibrationTest {
  private static final double PF_AT_BETA_3 = 1.3498980316301e-3;
  private static final Variables U =
      Variables.builder().add("u", Distribution.normal(0, 1)).build();
  private static final Calibration TO_BETA_3 = Calibration.toTarget(PF_AT_BETA_3);
  private static final Adjustable X = new Adjustable("x", 0, 4);
  private static final List<Adjustable> LINE =
      List.of(new Adjustable("a", 0, 8), new Adjustable("b", -4, 2));

  private static Reliability problem(double beta) {
    return Reliability.of(U, u -> beta - u[0]).withThreads(1);
  }

  private static Result form(double beta) {
    return problem(beta).solve(Method.FORM);
  }

  private static CalibrationResult solve(DoubleUnaryOperator beta) {
    return TO_BETA_3.solve(X, x -> form(beta.applyAsDouble(x)));
  }

  private static Reason reason(CalibrationResult result) {
    assertThatThrownBy(result::calibrated).isInstanceOf(AnalysisException.class);
    return ((NotCalibrated) result).reason();
  }

  @Test
  void findsTheRootFromEitherSide() {
    Calibrated rising = solve(Math::exp).calibrated();
    assertThat(rising.values().get("x")).isCloseTo(Math.log(3), within(1e-5));
    assertThat(rising.estimates().get(0).pf()).isCloseTo(PF_AT_BETA_3, withinPercentage(0.01));
    assertThat(rising.standardError()).isEmpty();
    assertThat(solve(x -> 5 - x * x).calibrated().values().get("x"))
        .isCloseTo(Math.sqrt(2), within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "MONTE_CARLO", "IMPORTANCE_SAMPLING"})
  void aSampledPfGivesTheValueWithItsError(Method method) {
    DoubleFunction<Result> sampled = x -> problem(1.1 * x + 1).withSamples(100_000).solve(method);
    Calibrated found = TO_BETA_3.solve(X, sampled).calibrated();
    double error = found.standardError().orElseThrow();
    assertThat(error).isLessThan(0.04);
    assertThat(found.values().get("x")).isCloseTo(2 / 1.1, within(3 * error));
  }

  @Test
  void aTargetOutsideTheRangeGivesNoValue() {
    assertThat(reason(solve(x -> 4 + x))).isEqualTo(Reason.MET_THROUGHOUT);
    assertThat(reason(solve(x -> x / 2))).isEqualTo(Reason.MET_NOWHERE);
  }

  @Test
  void twoCrossingsGiveNoValue() {
    assertThat(reason(solve(x -> 2 + (x - 2) * (x - 2) / 2))).isEqualTo(Reason.SEVERAL_SOLUTIONS);
  }

  @Test
  void aJumpAcrossTheTargetGivesNoValue() {
    assertThat(reason(solve(x -> x < 1.7 ? 2 : 4))).isEqualTo(Reason.NOT_CONVERGED);
  }

  @Test
  void aPfThatIsMissingAtTheRootGivesNoValue() {
    assertThat(reason(solve(x -> Math.abs(x - 1.5) < 0.2 ? Double.NaN : 2 * x)))
        .isEqualTo(Reason.NOT_CONVERGED);
  }

  @Test
  void aPfThatIsMissingElsewhereDoesNoHarm() {
    assertThat(solve(x -> x > 2.8 ? Double.NaN : x + 0.4).calibrated().values().get("x"))
        .isCloseTo(2.6, within(1e-4));
  }

  /** Cases whose β is a + b q + q², for q = 0, 1 and 2. */
  private static List<DesignCase> parabola(Method method, double middleWeight) {
    return DoubleStream.of(0, 1, 2)
        .mapToObj(
            q ->
                new DesignCase(
                    "q = " + q,
                    q == 1 ? middleWeight : 1,
                    f -> problem(f.get("a") + f.get("b") * q + q * q).solve(method)))
        .toList();
  }

  /** With b = −2 the cases have β = a, a − 1 and a; least squares puts their weighted mean at 3. */
  @Test
  void closestIsWeightedLeastSquares() {
    Calibrated even = TO_BETA_3.closest(LINE, parabola(Method.FORM, 1)).calibrated();
    assertThat(even.values().get("a")).isCloseTo(3 + 1.0 / 3, within(1e-3));
    assertThat(even.values().get("b")).isCloseTo(-2, within(1e-3));
    assertThat(even.warnings()).isEmpty();
    assertThat(TO_BETA_3.closest(LINE, parabola(Method.FORM, 2)).calibrated().values().get("a"))
        .isCloseTo(3.5, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"FORM", "IMPORTANCE_SAMPLING"})
  void withinPutsTheWorstCaseOnTheTarget(Method method) {
    Calibrated found = TO_BETA_3.within(LINE, parabola(method, 1)).calibrated();
    double tolerance = method == Method.FORM ? 1e-3 : 0.02;
    assertThat(found.values().get("a")).isCloseTo(4, within(tolerance));
    assertThat(found.values().get("b")).isCloseTo(-2, within(tolerance));
    assertThat(found.estimates()).allMatch(estimate -> estimate.pf() <= PF_AT_BETA_3);
  }

  @Test
  void saysWhenTheRangesBind() {
    List<Adjustable> tight = List.of(new Adjustable("a", 2, 3), new Adjustable("b", -3, -1.5));
    assertThat(reason(TO_BETA_3.within(tight, parabola(Method.FORM, 1))))
        .isEqualTo(Reason.MET_NOWHERE);
    Calibrated closest = TO_BETA_3.closest(tight, parabola(Method.FORM, 1)).calibrated();
    assertThat(closest.values().get("b")).isCloseTo(-1.8, within(1e-3));
    assertThat(closest.warnings()).extracting(Warning::code).containsExactly("factor-at-limit");
  }

  @Test
  void saysWhenFactorsOnlyActTogether() {
    List<DesignCase> cases =
        DoubleStream.of(1, 1.2)
            .mapToObj(q -> new DesignCase("q", 1, f -> form(q * (f.get("a") + f.get("b")))))
            .toList();
    assertThat(TO_BETA_3.closest(LINE, cases).calibrated().warnings())
        .extracting(Warning::code)
        .containsExactly("factors-not-unique");
  }

  @Test
  void aCaseWithoutPfGivesNoFactors() {
    List<DesignCase> broken = List.of(new DesignCase("broken", 1, f -> form(Double.NaN)));
    assertThat(reason(TO_BETA_3.closest(LINE, broken))).isEqualTo(Reason.NOT_CONVERGED);
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> Calibration.toTarget(1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new Adjustable("x", 2, 1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> TO_BETA_3.closest(LINE, List.of())).isInstanceOf(InputException.class);
  }
}
