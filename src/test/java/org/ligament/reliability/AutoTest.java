package org.ligament.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.testing.Needs;

/** One seed of what {@code tools/measure ReliabilityAccuracy} runs for a hundred. */
class AutoTest {
  private static final Set<String> LEFT_TO_THE_MEASUREMENT =
      Set.of(
          "plane, 100",
          "two planes, 100",
          "sphere, 100",
          "weakest of 100",
          "bowl, 100",
          "dome in 5 of 100");

  static List<KnownProblem> hardProblems() {
    return HardProblems.all().stream()
        .filter(p -> !LEFT_TO_THE_MEASUREMENT.contains(p.name()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("hardProblems")
  void isWithinFivePerCent(KnownProblem problem) {
    Estimate estimate = problem.reliability().solve().estimate();
    assertThat(problem.error(estimate)).as(problem.name()).isBetween(-0.05, 0.05);
    assertThat(estimate.warnings()).as(problem.name()).isEmpty();
  }

  /** No round normal density fits the corner where twelve variables are all high. */
  @Test
  void changesToSubsetSimulationWhereImportanceSamplingStalls() {
    Estimate estimate =
        Reliability.of(KnownProblem.standard(12), u -> 0.6 - Arrays.stream(u).min().orElseThrow())
            .withTargetCov(0.05)
            .withMaxEvaluations(2_000_000)
            .solve()
            .estimate();
    assertThat(estimate.basis()).isEqualTo(Method.SUBSET);
    SamplingTest.assertWithinError(estimate, Math.pow(HardProblems.tail(0.6), 12));
  }

  @Test
  void isWithinFivePerCentOnThePublicBenchmarks() throws IOException {
    List<KnownProblem> problems = KnownProblem.read(Needs.sharedData("reliability-problems.json"));
    assertThat(problems).isNotEmpty();
    problems.forEach(this::isWithinFivePerCent);
  }
}
