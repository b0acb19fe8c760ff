package org.ligament.study.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.reliability.HardProblems.tail;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.reliability.Estimate;
import org.ligament.study.toml.StudyFile;

/** A limit state that calls a costly, noisy solver, whose capacity is 3 + r / 2 but for noise. */
class SolverLimitStateTest {
  private static final String STUDY =
      """
      [variables]
      r = { distribution = "gumbel", mean = 0, sd = 1 }
      s = { distribution = "normal", mean = 0, sd = 1 }
      [reliability]
      limit_state = "capacity(exp(r)) - s"
      """;

  /** It gives no value where {@code capacity} is NaN, and then knows only {@code bound}. */
  private record Solver(DoubleUnaryOperator capacity, double bound, Set<Double> runs)
      implements Function {
    @Override
    public List<String> parameters() {
      return List.of("x");
    }

    @Override
    public double apply(double[] x) {
      runs.add(x[0]);
      return capacity.applyAsDouble(Math.log(x[0])) + 0.003 * Math.sin(1e9 * x[0]);
    }

    @Override
    public double lowerBound(double[] x) {
      return bound;
    }

    @Override
    public Optional<String> outsideValidity(double[] x) {
      runs.add(x[0]);
      return Optional.empty();
    }

    @Override
    public boolean isExpensive() {
      return true;
    }
  }

  private static Solver solver(DoubleUnaryOperator capacity, double bound) {
    return new Solver(capacity, bound, ConcurrentHashMap.newKeySet());
  }

  private static Entry solve(Solver solver, int jobs) {
    Scope scope = Scope.EMPTY.withFunctions(Map.of("capacity", solver));
    StudyFile file = new StudyFile(Path.of("study.toml"), STUDY, List.of());
    ReliabilityStudy study =
        ReliabilityStudy.read(file.root(), Scope.EMPTY, scope.signatures()).orElseThrow();
    return study.run(constants -> scope, Map.of(), jobs).points().get(0).entries().get(0);
  }

  /** P(s > 3 + r / 2), by the midpoint rule over Gumbel's density. */
  private static double exactPf() {
    double sum = 0;
    for (double y = -5; y < 20; y += 0.001) {
      double r = (y - 0.5772156649) * Math.sqrt(6) / Math.PI;
      sum += 0.001 * Math.exp(-y - Math.exp(-y)) * tail(3 + r / 2);
    }
    return sum;
  }

  @Test
  void spendsFewRunsAndNoneOnItsChecks() {
    Solver solver = solver(r -> 3 + r / 2, Double.NaN);
    Estimate estimate = solve(solver, 4).result().estimate();
    assertThat(estimate.pf())
        .isCloseTo(exactPf(), withinPercentage(300 * estimate.cov().orElseThrow()));
    assertThat(estimate.cov().orElseThrow()).isLessThanOrEqualTo(0.1);
    assertThat(estimate.evaluations()).isLessThan(600);
    assertThat((long) solver.runs().size()).isLessThanOrEqualTo(estimate.evaluations() + 1);
    assertThat(solve(solver, 1).result().estimate().pf()).isCloseTo(estimate.pf(), within(0.0));
  }

  @Test
  void aFailedRunIsNeverSafe() {
    assertThat(solve(solver(r -> r > 0.5 ? Double.NaN : 3 + r / 2, Double.NaN), 2).status())
        .isEqualTo("undefined");
  }

  @Test
  void aRunThatOutlastsTheLoadIsSafe() {
    Entry entry = solve(solver(r -> r > 2 ? Double.NaN : 3 + r / 2, 9), 2);
    assertThat(entry.result().estimate().pf()).isCloseTo(exactPf(), withinPercentage(30));
    assertThat(entry.result().warnings()).isEmpty();
  }
}
