package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.surface.Samples.levels;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MultiplicativeFitTest {
  private static final FitOptions MULTIPLICATIVE = FitOptions.terms("multiplicative");

  /** Dynamic moments for yield stress and period, from Igland's Table B.2. */
  static Surface sagbend() {
    List<double[]> points =
        List.of(
            levels(1, 1),
            levels(0.9, 1),
            levels(1.2, 1),
            levels(1, 0.8),
            levels(1, 1.25),
            levels(1, 1.5));
    double[] moments = {129350, 119090, 175740, 113330, 106070, 88087};
    return Fit.of(
            Observations.of("moment", List.of("yield", "period"), points, moments), MULTIPLICATIVE)
        .surface();
  }

  @Test
  void followsEquationB1BetweenAndBeyondTheLevels() {
    Surface surface = sagbend();
    assertThat(surface.value(1.2, 1)).isCloseTo(175740, withinPercentage(1e-11));
    double between = (129350 + 175740) / 2.0;
    double beyond = 88087 - (106070 - 88087);
    assertThat(surface.value(1.1, 1.75))
        .isCloseTo(between * beyond / 129350, withinPercentage(1e-11));
    assertThat(surface.naturalCoefficients().get("period@0.8"))
        .isCloseTo(113330, withinPercentage(1e-11));
    assertThat(surface.predict(1, 1).lower()).isNaN();
    assertThat(surface.warnings()).extracting("code").containsExactly("no-error-estimate");
  }

  /** Expected values: SciPy's least_squares on the same model. */
  @Test
  void fitsScatteredResults() {
    Observations results =
        Observations.read(Path.of("doe/sagbend-batch1.csv"), "dynamic_moment", "yield", "mass");
    Map<String, Double> fitted =
        Fit.of(results, MULTIPLICATIVE.withBase(Map.of("yield", 1.0, "mass", 1.0)))
            .surface()
            .coefficients();
    Map<String, Double> expected =
        Map.of(
            "1",
            329938.87,
            "yield@0.895",
            0.43164325,
            "yield@1.092",
            1.13528225,
            "mass@0.972",
            0.84600739,
            "mass@1.035",
            1.38558973);
    assertThat(fitted).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (term, value) -> assertThat(fitted.get(term)).isCloseTo(value, withinPercentage(1e-4)));
  }

  @Test
  void canPassThroughTheBaseOfAFactorial() {
    Observations results =
        Samples.grid(List.of("a", "b"), p -> p[0] + p[1] * p[1], levels(1, 2, 3), levels(1, 2, 3));
    assertThat(Fit.of(results, MULTIPLICATIVE.throughBase()).surface().value(2, 2))
        .isCloseTo(6, withinPercentage(1e-11));
  }

  /** The product of two straight lines is met exactly, whatever the knots. */
  @Test
  void aScatteredResultDoesNotMakeAGridUnfit() {
    List<String> names = List.of("a", "b");
    Observations results =
        Samples.grid(names, p -> p[0] * (1 + p[1]), levels(1, 2, 3), levels(1, 2, 3))
            .plus(Samples.grid(names, p -> p[0] * (1 + p[1]), levels(2.5), levels(3.5)));
    assertThat(Fit.of(results, MULTIPLICATIVE).surface().value(1.5, 2.5))
        .isCloseTo(1.5 * 3.5, withinPercentage(1e-8));
  }
}
