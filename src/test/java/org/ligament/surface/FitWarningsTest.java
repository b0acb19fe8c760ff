package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ligament.surface.Samples.grid;
import static org.ligament.surface.Samples.levels;
import static org.ligament.surface.Samples.line;
import static org.ligament.surface.Samples.warningCodes;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ligament.common.Warning;

class FitWarningsTest {
  private static final FitOptions QUADRATIC = FitOptions.terms("quadratic");

  private static Observations scattered(ToDoubleFunction<double[]> y) {
    Random random = new Random(3);
    List<double[]> points =
        Stream.generate(() -> random.doubles(2, 1, 3).toArray()).limit(120).toList();
    return Observations.of(
        "y", List.of("a", "b"), points, points.stream().mapToDouble(y).toArray());
  }

  /** The parabola through (1, 10), (2, 0.5) and (3, 0.1) has its least value, -0.85, at 2.54. */
  @Test
  void aDipBetweenTheLevelsIsNegativeAndReversesTheTrend() {
    Observations results =
        grid(
            List.of("a", "b"),
            p -> levels(10, 0.5, 0.1)[(int) p[0] - 1],
            levels(1, 2, 3),
            levels(0, 1, 2));
    Fit fit = Fit.of(results, QUADRATIC);
    assertThat(warningCodes(fit)).containsExactly("surface-negative", "trend-reversed");
    assertThat(fit.surface().warnings().get(0).message()).contains("it is -0.84", "at a = 2.5");
    assertThat(fit.surface().warnings().get(1).message()).contains("fall with a");
    assertThat(warningCodes(Fit.of(results, QUADRATIC.withLogResponse(true)))).isEmpty();
  }

  @Test
  void aTurnThatTheResultsShowIsNoReversal() {
    ToDoubleFunction<double[]> bowl = p -> 1 + Math.pow(p[0] - 2.4, 2) + p[1];
    assertThat(
            warningCodes(
                Fit.of(
                    grid(List.of("a", "b"), bowl, levels(1, 2, 2.5, 3), levels(1, 2, 3)),
                    QUADRATIC)))
        .isEmpty();
    assertThat(warningCodes(Fit.of(scattered(bowl), QUADRATIC))).isEmpty();
  }

  @Test
  void findsAReversalAmongScatteredResults() {
    Fit fit = Fit.of(scattered(p -> Math.pow(p[0], -4) + p[1] / 100), QUADRATIC);
    assertThat(warningCodes(fit)).contains("trend-reversed");
  }

  @Test
  void namesAnOutlier() {
    Fit fit =
        Fit.of(
            line(levels(1, 2, 3, 4, 5, 6, 7, 8), 1.1, 1.9, 3, 14, 5.1, 5.9, 7, 8.1),
            FitOptions.terms("linear"));
    assertThat(fit.outliers()).containsExactly(3);
    assertThat(fit.surface().warnings())
        .anyMatch(warning -> warning.message().contains("result 4 is 14"));
  }

  @Test
  void givesNoErrorFigureThatTheResultsCannotSupport() {
    Fit saturated = Fit.of(line(levels(1, 2, 3), 1, 4, 8), QUADRATIC);
    assertThat(warningCodes(saturated)).containsExactly("no-error-estimate");
    assertThat(saturated.quality().residualSd()).isNaN();
    Fit alone = Fit.of(line(levels(1, 1, 1, 2), 1, 1.1, 0.9, 8), FitOptions.terms("linear"));
    assertThat(warningCodes(alone)).containsExactly("full-leverage");
    assertThat(alone.quality().q2()).isNaN();
    assertThat(Fit.of(line(levels(1, 2, 3, 4), 0.1, 0.1, 0.1, 0.1), QUADRATIC).quality().r2())
        .isNaN();
  }

  @Test
  void warnsOfFactorsThatNearlyMoveTogether() {
    List<double[]> points =
        Stream.of(1, 2, 3, 4, 5, 7).map(a -> levels(a, Math.round(a * 1e4 / 3) / 1e4)).toList();
    Observations results =
        Observations.of("y", List.of("a", "b"), points, levels(1, 2.1, 2.9, 4, 5.1, 7));
    assertThat(warningCodes(Fit.of(results, FitOptions.terms("linear"))))
        .contains("ill-conditioned");
  }

  @Test
  void resultsThatArePastedTwiceCannotVouchForThemselves() {
    Observations once = Samples.line(Samples.levels(1, 2, 3), 2, 7, 8);
    assertThat(Fit.of(once.plus(once), FitOptions.terms("quadratic")).surface().warnings())
        .extracting(Warning::code)
        .contains("repeated-results");
    Observations replicated = once.plus(Samples.line(Samples.levels(1, 2, 3), 2.1, 6.9, 8.1));
    assertThat(Fit.of(replicated, FitOptions.terms("quadratic")).surface().warnings())
        .extracting(Warning::code)
        .doesNotContain("repeated-results");
  }
}
