package org.ligament.surface.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.ligament.design.Design;
import org.ligament.design.Factor;

class KrigingTest {
  private static final List<double[]> POINTS =
      Design.sobol(List.of(Factor.range("x", 1, 4), Factor.range("y", -1, 1)), 32).points();

  private static Kriging fit(ToDoubleFunction<double[]> truth) {
    return new Kriging(POINTS, POINTS.stream().mapToDouble(truth).toArray());
  }

  @Test
  void followsACurvedResponseWithinItsStatedError() {
    ToDoubleFunction<double[]> truth = p -> Math.sin(p[0]) + p[1] * p[1] * p[0] - 1;
    Kriging kriging = fit(truth);
    for (double x = 1.3; x < 3.8; x += 0.4) {
      double[] point = {x, 0.33};
      double error = kriging.meanError(List.of(point));
      assertThat(truth.applyAsDouble(point))
          .isCloseTo(kriging.value(point, 0), within(0.01))
          .isBetween(kriging.value(point, -3 * error), kriging.value(point, 3 * error));
    }
  }

  @Test
  void carriesAPowerLawBeyondItsResults() {
    Kriging kriging = fit(p -> Math.pow(p[0], -2) * Math.exp(p[1]));
    assertThat(kriging.value(new double[] {6, 0}, 0)).isCloseTo(1 / 36.0, withinPercentage(2));
    assertThat(kriging.value(new double[] {-1, 0}, 0)).isFinite();
  }

  @Test
  void asksForTheLeastKnownPointUnlessItGaveNothing() {
    Kriging kriging = fit(p -> Math.sin(2 * p[0]) * p[1]);
    double[] inside = {2.2, 0.1};
    double[] far = {9, 3};
    List<double[]> candidates = List.of(POINTS.get(3), inside, far);
    assertThat(kriging.mostInformative(candidates, List.of(), 1)).containsExactly(far);
    assertThat(kriging.mostInformative(candidates, List.of(far), 1)).containsExactly(inside);
  }
}
