package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ligament.surface.Samples.grid;
import static org.ligament.surface.Samples.levels;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ligament.pipe.strain.DrivingForce;
import org.ligament.pipe.strain.Tearing;

class AutoChoiceTest {
  private static final FitOptions AUTO = FitOptions.terms("auto");

  private static double criticalStrain(double[] point) {
    Tearing tearing =
        new Tearing(
            new DrivingForce(20, point[1], point[2], 480, 0.9), point[0], 852 * point[3], 0.52);
    return tearing.strain(tearing.tangency().orElseThrow());
  }

  private static double error(Observations results, FitOptions options) {
    return Fit.of(results, options).quality().relativeLeaveOneOutError();
  }

  @Test
  void beatsTheLogQuadraticOnTheStrainEquations() {
    Observations results =
        grid(
            List.of("a", "length", "hoop", "resistance"),
            AutoChoiceTest::criticalStrain,
            levels(3, 4, 5),
            levels(100, 175, 250),
            levels(0, 0.25, 0.5),
            levels(0.5, 1, 1.5));
    FitOptions quadratic = FitOptions.terms("quadratic");
    // Computed separately from the printed equations: about 50 % and 8 %.
    assertThat(error(results, quadratic)).isBetween(0.49, 0.51);
    assertThat(error(results, quadratic.withLogResponse(true))).isBetween(0.075, 0.085);
    assertThat(error(results, AUTO))
        .isLessThan(error(results, quadratic.withLogResponse(true)))
        .isLessThan(0.08);
    assertThat(Fit.of(results, AUTO).choice().orElseThrow()).contains("log of the response");
  }

  @Test
  void findsAPowerLawAndNothingMore() {
    Observations results =
        grid(
            List.of("a", "b"),
            p -> 3 * Math.pow(p[0], 1.5) / p[1],
            levels(1, 2, 3, 4),
            levels(1, 5, 9));
    assertThat(Fit.of(results, AUTO).model())
        .hasToString("linear, log of the response, log of a and b");
  }

  @Test
  void keepsAPlaneAndHonoursAGivenTransform() {
    Observations results =
        grid(List.of("a", "b"), p -> p[0] - 2 * p[1], levels(1, 2, 3, 4), levels(0, 1, 2));
    assertThat(Fit.of(results, AUTO).model()).hasToString("linear");
    assertThat(Fit.of(Samples.collapse(), AUTO.withLogResponse(false)).surface().fittedOnLog())
        .isFalse();
  }

  @Test
  void neverTrustsAFamilyThatAlmostFillsTheResults() {
    Random random = new Random(1);
    List<String> factors = List.of("a", "b", "c", "d");
    for (int trial = 0; trial < 40; trial++) {
      List<double[]> points =
          Stream.generate(() -> random.doubles(4, 1, 2).toArray()).limit(16).toList();
      double[] values = random.doubles(16, 1, 2).toArray();
      Fit fit = Fit.of(Observations.of("y", factors, points, values), AUTO);
      assertThat(fit.quality().degreesOfFreedom()).isGreaterThan(3);
    }
  }

  @Test
  void passesOverAliasedTerms() {
    Observations results = Samples.bending();
    assertThat(error(results, AUTO)).isLessThan(error(results, FitOptions.terms("linear")));
  }

  @Test
  void refusesWhereNothingCanBeLeftOut() {
    assertThatThrownBy(() -> Fit.of(Samples.line(levels(1, 2), 3, 4), AUTO))
        .hasMessageContaining("too few");
  }
}
