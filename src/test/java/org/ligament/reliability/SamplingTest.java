package org.ligament.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.reliability.HardProblems.mean;
import static org.ligament.reliability.HardProblems.tail;
import static org.ligament.reliability.KnownProblem.standard;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;

/** The sampling methods. Expected values are closed forms or integrals in one dimension. */
class SamplingTest {
  private static final LimitState TWO_LOBES = u -> 3 - u[1] - 0.25 * u[0] * u[0];

  static void assertWithinError(Estimate estimate, double pf) {
    assertThat(estimate.pf())
        .isCloseTo(pf, within(3.5 * estimate.cov().orElseThrow() * estimate.pf()));
  }

  @ParameterizedTest
  @EnumSource
  void theMeanMayFail(Method method) {
    Estimate estimate = Reliability.of(standard(1), u -> -1 - u[0]).solve(method).estimate();
    double error = estimate.cov().isPresent() ? 0.006 : 1e-6;
    assertThat(estimate.pf()).isCloseTo(0.841345, within(error));
    assertThat(estimate.beta()).isCloseTo(-1, within(4 * error));
    assertThat(estimate.failures())
        .allSatisfy(point -> assertThat(point.values()[0]).isGreaterThanOrEqualTo(-1));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FORM", "SORM"},
      mode = EnumSource.Mode.EXCLUDE)
  void coversBothDesignPointsOnAnyNumberOfThreads(Method method) {
    Reliability problem = Reliability.of(standard(2), TWO_LOBES).withTargetCov(0.02);
    Estimate estimate = problem.withThreads(1).solve(method).estimate();
    assertWithinError(estimate, 6.6708e-3);
    assertThat(estimate.cov().orElseThrow()).isLessThanOrEqualTo(0.02);
    double left =
        estimate.failures().stream()
            .filter(p -> p.values()[0] < 0)
            .mapToDouble(FailurePoint::weight)
            .sum();
    assertThat(left).isCloseTo(0.5, within(0.06));
    Estimate parallel = problem.withThreads(5).solve(method).estimate();
    assertThat(parallel.pf()).isEqualTo(estimate.pf());
    assertThat(parallel.importance()).isEqualTo(estimate.importance());
    assertThat(problem.withSeed(2).solve(method).estimate().pf()).isNotEqualTo(estimate.pf());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FORM", "SORM"},
      mode = EnumSource.Mode.EXCLUDE)
  void nanIsReportedAndNeverSafe(Method method) {
    LimitState g = u -> Math.sqrt(2 - u[0]) - 0.1;
    NoEstimate none = (NoEstimate) Reliability.of(standard(1), g).withTargetCov(0.03).solve(method);
    assertThat(none.reason()).isEqualTo(Reason.UNDEFINED);
    assertThat(none.message()).contains("NaN", "for example at u1 = ");
    assertThat(none.bounds().orElseThrow().upper()).isBetween(0.95 * tail(1.99), 1.2 * tail(1.99));
    assertThat(none.bounds().orElseThrow().lower()).isLessThan(1.2 * (tail(1.99) - tail(2)));
  }

  @Test
  void aFewNaNsCountAsFailures() {
    Estimate estimate =
        Reliability.of(standard(1), u -> Math.sqrt(3.5 - u[0]) - Math.sqrt(1.5)).solve().estimate();
    assertWithinError(estimate, tail(2));
    assertThat(estimate.warnings())
        .extracting(Warning::code)
        .containsExactly("undefined-limit-state");
  }

  /** Each sign of u0 gives a plane at β = 3, and the two regions all but never overlap. */
  @Test
  void aSmallBudgetStillFindsTheTwinOfAnEvenLimitState() {
    Estimate estimate =
        Reliability.of(standard(3), u -> 3 - (2 * Math.abs(u[0]) + 2 * u[1] + u[2]) / 3)
            .withMaxEvaluations(2000)
            .solve()
            .estimate();

    assertThat(estimate.designPoints()).hasSize(2);
    assertWithinError(estimate, 2 * tail(3));
  }

  /** From SciPy: ndtri_exp(1e5 * log_ndtr(1)). */
  @Test
  void betaOfManyMembersOutlivesTheUnderflowOfSurvival() {
    Result result =
        Reliability.of(standard(1), u -> 1 - u[0])
            .withMembers(100_000, List.of())
            .solve(Method.FORM);

    assertThat(result.estimate().beta()).isCloseTo(-185.8453, withinPercentage(0.001));
  }

  @Test
  void undefinedSamplesDoNotProveThatAllFail() {
    Result result =
        Reliability.of(standard(1), u -> u[0] > 2 ? Double.NaN : -1)
            .withSamples(10_000)
            .solve(Method.MONTE_CARLO);

    assertThat(((NoEstimate) result).reason()).isEqualTo(NoEstimate.Reason.UNDEFINED);
    assertThat(((NoEstimate) result).bounds().orElseThrow().lower()).isLessThan(1 - tail(2) / 2);
  }

  @Test
  void aVanishingPfStillHasAnError() {
    Estimate estimate =
        Reliability.of(standard(2), u -> 30 - u[0])
            .withMaxEvaluations(40_000)
            .withTargetCov(0.05)
            .solve()
            .estimate();

    assertThat(estimate.cov().orElseThrow()).isBetween(0.01, 0.05);
    assertWithinError(estimate, tail(30));
  }

  @Test
  void noFailureGivesAnUpperBound() {
    NoEstimate none =
        (NoEstimate)
            Reliability.of(standard(1), u -> 5 - u[0])
                .withSamples(10_000)
                .solve(Method.MONTE_CARLO);
    assertThat(none.reason()).isEqualTo(Reason.NO_FAILURES);
    assertThat(none.evaluations()).isEqualTo(10_000);
    assertThat(none.bounds().orElseThrow().upper()).isCloseTo(3.0e-4, withinPercentage(0.2));
  }

  @ParameterizedTest
  @EnumSource(names = {"MONTE_CARLO", "IMPORTANCE_SAMPLING", "SUBSET"})
  void intervalsCoverTheTruthOnASmallBudget(Method method) {
    Reliability problem =
        Reliability.of(standard(2), TWO_LOBES)
            .withSamples(2000)
            .withMaxEvaluations(20_000)
            .withThreads(1);
    long covered =
        IntStream.rangeClosed(1, 200)
            .mapToObj(seed -> problem.withSeed(seed).solve(method).estimate())
            .peek(estimate -> assertThat(estimate.samples()).isEqualTo(2000))
            .filter(estimate -> estimate.interval().orElseThrow().contains(6.6708e-3))
            .count();
    assertThat(covered).isGreaterThanOrEqualTo(180);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FORM", "SORM"},
      mode = EnumSource.Mode.EXCLUDE)
  void staysNearItsBudgetAndSaysWhatItMissed(Method method) {
    Estimate estimate =
        Reliability.of(standard(2), u -> 2 - u[0])
            .withMaxEvaluations(2000)
            .solve(method)
            .estimate();
    assertThat(estimate.evaluations()).isLessThanOrEqualTo(2100);
    assertWithinError(estimate, tail(2));
    assertThat(estimate.warnings()).extracting(Warning::code).containsExactly("imprecise");
  }

  @Test
  void aSmallBudgetStillSamplesWhereTheSearchFails() {
    Estimate estimate =
        Reliability.of(standard(2), u -> u[0] > 3 ? -1 : 1)
            .withMaxEvaluations(2000)
            .withTargetCov(0.1)
            .solve()
            .estimate();
    assertWithinError(estimate, tail(3));
    assertThat(estimate.warnings())
        .extracting(Warning::code)
        .containsExactly("region-without-design-point");
  }

  @Test
  void sampledImportanceOfAPlaneIsAlphaSquared() {
    Estimate estimate =
        Reliability.of(standard(3), u -> 2 - 0.6 * u[0] + 0.8 * u[1])
            .solve(Method.MONTE_CARLO)
            .estimate();
    assertThat(estimate.importance().get("u1")).isCloseTo(0.36, within(0.02));
    assertThat(estimate.importance().get("u3")).isCloseTo(0, within(0.01));
  }

  @Test
  void independentMembersFollowFromOne() {
    Reliability one = Reliability.of(standard(1), u -> 3 - u[0]);
    assertThat(one.withMembers(500, List.of()).solve(Method.FORM).estimate().pf())
        .isCloseTo(1 - Math.pow(1 - tail(3), 500), withinPercentage(1e-4));
    assertWithinError(
        one.withExpectedMembers(500, List.of()).solve().estimate(), -Math.expm1(-500 * tail(3)));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SUBSET"})
  void membersMayShareALoad(Method method) {
    Reliability one =
        Reliability.of(standard(2), u -> 4.5 - 0.8 * u[0] - 0.6 * u[1]).withTargetCov(0.02);
    assertWithinError(
        one.withMembers(200, List.of("u1")).solve(method).estimate(),
        mean(z -> 1 - Math.pow(1 - tail((4.5 - 0.8 * z) / 0.6), 200)));
    assertWithinError(
        one.withExpectedMembers(2.5, List.of("u1")).solve(method).estimate(),
        mean(z -> -Math.expm1(-2.5 * tail((4.5 - 0.8 * z) / 0.6))));
    assertThat(one.withMembers(200, List.of("u1")).solve(Method.FORM))
        .isInstanceOf(NoEstimate.class);
  }

  @Test
  void anExceptionOnAnyThreadReachesTheCaller() {
    LimitState faulty =
        u -> {
          if (u[0] > 4) {
            throw new IllegalStateException("broken");
          }
          return 1;
        };
    Reliability problem = Reliability.of(standard(1), faulty).withThreads(4);
    assertThatThrownBy(() -> problem.solve(Method.MONTE_CARLO)).hasMessage("broken");
  }

  /** y = 2·u1 − u2 is normal; Spearman's correlation is (6 / π)·asin(r / 2) for normals. */
  @Test
  void distributionOfAResponse() {
    ResponseDistribution y = Reliability.of(standard(3), u -> 2 * u[1] - u[2]).distribution(60_000);
    assertThat(y.sd()).isCloseTo(Math.sqrt(5), withinPercentage(1));
    assertThat(y.quantile(0.975)).isCloseTo(1.959964 * Math.sqrt(5), withinPercentage(2));
    assertThat(y.cdf(-Math.sqrt(5))).isCloseTo(tail(1), withinPercentage(3));
    assertThat(y.histogram(20).stream().mapToDouble(ResponseDistribution.Bin::share).sum())
        .isCloseTo(0.998, within(1e-4));
    assertThat(y.influences().keySet()).containsExactly("u2", "u3", "u1");
    assertThat(y.influences().get("u3").rankCorrelation())
        .isCloseTo(-6 / Math.PI * Math.asin(0.5 / Math.sqrt(5)), within(0.01));
  }

  @Test
  void rankingSeesAnEffectWithoutADirection() {
    ResponseDistribution y =
        Reliability.of(standard(2), u -> u[1] > 3 ? Double.NaN : 0.1 * u[0] + u[1] * u[1])
            .distribution(10_000);
    assertThat(y.influences().keySet()).containsExactly("u2", "u1");
    assertThat(y.undefined()).isBetween(3, 28);
  }
}
