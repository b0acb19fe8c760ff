package org.ligament.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were computed from the printed equations with NumPy and SciPy. */
class JEstimationTest {
  private final Example pipe = Example.of("through-wall-crack");
  private final Example surface = Example.of("surface-crack-pressure");

  /** These use the matrix for R/t = 10 alone, where the pipe has 9.989. */
  @ParameterizedTest
  @CsvSource({"1130e6, 53.66", "1695e6, 265.32", "2260e6, 940.46"})
  void jOfRahmansPipe(double moment, double j) {
    assertThat(pipe.with("moment", moment).get("through_wall_j"))
        .isCloseTo(j, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"5, 17.675733", "7.5, 75.503134", "15, 1980.5035", "20, 9035.3873"})
  void interpolatesInRadiusRatio(double radiusRatio, double j) {
    assertThat(pipe.with("thickness", 355.6 / radiusRatio).get("through_wall_j"))
        .isCloseTo(j, withinPercentage(1e-4));
  }

  @Test
  void tearingCarriesMoreThanInitiation() {
    assertThat(pipe.get("initiation_moment")).isCloseTo(2403.17595e6, withinPercentage(1e-5));
    assertThat(pipe.get("instability_moment")).isCloseTo(2917.89688e6, withinPercentage(1e-5));
    assertThat(pipe.get("instability_growth")).isCloseTo(40.6714, withinPercentage(1e-2));
  }

  @Test
  void aFlatResistanceIsUnstableAtInitiation() {
    Example flat = pipe.with("j_r_b1", 0.01).with("j_r_b2", 1);
    assertThat(flat.get("instability_moment"))
        .isCloseTo(flat.get("initiation_moment"), withinPercentage(1e-6));
  }

  @Test
  void jRisesWithCrackLengthEvenBeyondTheFits() {
    for (double n : new double[] {1, 3, 5, 7}) {
      for (double ratio : new double[] {5, 10, 20}) {
        Example at = pipe.with("ramberg_osgood_exponent", n).with("thickness", 355.6 / ratio);
        double last = 0;
        for (double fraction = 0.02; fraction < 0.9; fraction += 0.02) {
          double j = at.with("crack_fraction", fraction).get("through_wall_j");
          assertThat(j).as("n %s, R/t %s, crack %s", n, ratio, fraction).isGreaterThan(last);
          last = j;
        }
      }
    }
  }

  @Test
  void warnsOutsideTheFits() {
    assertThat(pipe.with("thickness", 10).warnings())
        .containsExactly("R/t = 35.56, outside 5 to 20, extrapolates through-wall-crack.");
    Example soft = pipe.with("ramberg_osgood_exponent", 9);
    assertThat(soft.warnings()).isEmpty();
    assertThat(soft.with("thickness", 20).warnings()).anyMatch(text -> text.contains("1 to 7"));
    assertThat(pipe.with("crack_fraction", 0.49).warnings())
        .singleElement()
        .asString()
        .contains("at instability");
  }

  @Test
  void halfAResistanceCurveIsRefused() {
    assertThat(pipe.without("j_r_b2").faults())
        .containsExactly("j_r_b1 has no effect: instability_moment also needs j_r_b2.");
  }

  @ParameterizedTest
  @CsvSource({
    "3, 37.61922, 23.44091, 1.767842",
    "5, 36.03077, 22.6003, 1.855997",
    "7, 34.44043, 21.74535, 1.962115"
  })
  void mechabsPressuresAndJ(double depth, double limit, double reference, double ratio) {
    Example at = surface.with("crack_depth", depth);
    assertThat(at.get("crack_limit_pressure")).isCloseTo(limit, withinPercentage(1e-3));
    assertThat(at.get("crack_reference_pressure")).isCloseTo(reference, withinPercentage(1e-3));
    assertThat(at.get("crack_j_ratio")).isCloseTo(ratio, withinPercentage(1e-3));
  }

  @Test
  void aCrackDeeperThanTheWallIsRefused() {
    assertThat(surface.with("crack_depth", 12).faults())
        .containsExactly("crack_depth is 12, but it must be less than the thickness.");
  }
}
