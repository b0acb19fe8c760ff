package org.ligament.reliability.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.common.InputException;

class DistributionTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Map<String, Distribution> ALL = new LinkedHashMap<>();

  static {
    ALL.put("normal", Distribution.normal(10, 2));
    ALL.put("lognormal", Distribution.lognormal(0.5, 0.1));
    ALL.put("gumbel", Distribution.gumbel(10, 2));
    ALL.put("weibull", Distribution.weibull(0.9, 1.2, 0));
    ALL.put("weibull3", Distribution.weibull(0.9, 2.5, 1.8));
    ALL.put("exponential", Distribution.exponential(0.25, 0));
    ALL.put("gamma", Distribution.gamma(2.5, 3, 0));
    ALL.put("beta", Distribution.beta(2, 12, 0, 4));
    ALL.put("uniform", Distribution.uniform(-3, 0));
    ALL.put("truncated", Distribution.normal(0, 1).truncated(7, NONE));
    ALL.put("maximum", Distribution.normal(0, 1).maximumOf(1e6));
    ALL.put("minimum", Distribution.lognormal(5, 1).minimumOf(40));
    ALL.put("inspected", Distribution.exponential(1, 0).weighted(x -> x < 2 ? 1 : 0.1));
  }

  static Set<String> names() {
    return ALL.keySet();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "scipy-quantiles.csv")
  void quantilesMatchSciPyOutToBetaOfNine(String name, double u, double x) {
    assertThat(ALL.get(name).fromStandardNormal(u)).isCloseTo(x, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @MethodSource("names")
  void transformHasItsInverse(String name) {
    Distribution distribution = ALL.get(name);
    // At a bound other than zero, doubles cannot tell the far tail from the bound itself.
    double lowest = Set.of("uniform", "truncated").contains(name) ? -5 : -8.5;
    for (double u = lowest; u <= 8.5; u += 0.37) {
      double x = distribution.fromStandardNormal(u);
      if (!name.equals("uniform") || u < 5) {
        assertThat(distribution.toStandardNormal(x)).isCloseTo(u, within(1e-6));
      }
      assertThat(distribution.cdf(x) + distribution.survival(x)).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void blocksMatchTheExactTransform(String name) {
    Distribution distribution = ALL.get(name);
    double[] u = new double[1500];
    Arrays.setAll(u, i -> -9 + 18.0 * i / u.length + 1e-3 * Math.sin(i));
    double[] x = new double[u.length];
    distribution.fromStandardNormal(u, x, u.length);
    for (int i = 0; i < u.length; i++) {
      double below = distribution.fromStandardNormal(u[i] - 1e-7);
      double above = distribution.fromStandardNormal(u[i] + 1e-7);
      // The uniform variable is −3 + 3·p, so near 0 it is rounded as 3 is.
      double rounding = 4 * Math.ulp(name.equals("uniform") ? 3 : x[i]);
      assertThat(x[i]).isBetween(below - rounding, above + rounding);
    }
  }

  @Test
  void meanAndSdAreThoseOfTheVariableItself() {
    assertThat(Distribution.gumbel(10, 2).quantile(0.99)).isCloseTo(16.2733, within(5e-5));
    assertThat(Distribution.lognormal(0.5, 0.1).quantile(0.5)).isCloseTo(0.490290, within(5e-7));
    Distribution weibull = Distribution.weibullOfMoments(3, 0.8, 1);
    assertThat(weibull.mean()).isCloseTo(3, within(1e-9));
    assertThat(weibull.sd()).isCloseTo(0.8, within(1e-9));
    assertThat(weibull.quantile(0)).isEqualTo(1);
  }

  @Test
  void normalQuantileOfATinyProbabilityIsFinite() {
    assertThat(StandardNormal.quantile(1e-17)).isCloseTo(-8.4937932, within(5e-8));
  }

  /** The exponential distribution has no memory, and the least of n has n times the rate. */
  @Test
  void derivedDistributionsMatchClosedForms() {
    Distribution unit = Distribution.exponential(1, 0);
    assertThat(unit.truncated(50, NONE).survival(80))
        .isCloseTo(Math.exp(-30), withinPercentage(1e-9));
    assertThat(unit.minimumOf(20).survival(2)).isCloseTo(Math.exp(-40), withinPercentage(1e-9));
    assertThat(unit.maximumOf(20).survival(50))
        .isCloseTo(20 * Math.exp(-50), withinPercentage(1e-9));
    assertThat(unit.maximumOf(3).mean()).isCloseTo(1 + 1 / 2.0 + 1 / 3.0, within(1e-9));
    Distribution missed = unit.weighted(x -> Math.exp(-2 * x));
    assertThat(missed.survival(11)).isCloseTo(Math.exp(-33), withinPercentage(1e-6));
    assertThat(missed.quantile(0.5)).isCloseTo(Math.log(2) / 3, within(1e-10));
    assertThat(unit.expectation(x -> x < 1.234 ? 1 : 0))
        .isCloseTo(-Math.expm1(-1.234), within(1e-10));
  }

  /** SciPy 1.10: gumbel_r.fit, weibull_min.fit, gamma.fit and anderson. */
  @Test
  void fitsMatchSciPy() {
    double[] data = {2.1, 3.4, 1.7, 4.9, 2.8, 3.9, 2.2, 6.3, 3.1, 2.6};
    assertThat(DistributionFit.gumbel(data).distribution().quantile(Math.exp(-1)))
        .isCloseTo(2.7044666, within(1e-6));
    Map<String, Double> weibull = DistributionFit.weibull(data, 1).parameters();
    assertThat(weibull.get("shape")).isCloseTo(1.8452378, within(1e-6));
    assertThat(weibull.get("scale")).isCloseTo(2.6061958, within(1e-6));
    assertThat(DistributionFit.gamma(data, 0).parameters().get("shape"))
        .isCloseTo(6.8546342, within(1e-6));
    assertThat(DistributionFit.normal(data).andersonDarling()).isCloseTo(0.3957923, within(1e-6));
    assertThat(Math.log(DistributionFit.lognormal(data).distribution().quantile(0.5)))
        .isCloseTo(1.1192093, within(1e-6));
    assertThat(DistributionFit.exponential(data, 1).parameters().get("rate"))
        .isCloseTo(1 / 2.3, within(1e-12));
  }

  @Test
  void mistakesNameTheirCause() {
    Map<String, Runnable> mistakes =
        Map.of(
            "sd must be above 0, not -2", () -> Distribution.normal(1, -2),
            "mean must be above 0", () -> Distribution.lognormal(0, 1),
            "lower (5) must be below upper (4)", () -> Distribution.uniform(5, 4),
            "no probability between 6 and 7", () -> Distribution.uniform(4, 5).truncated(6, 7),
            "between 0 and 1", () -> Distribution.normal(0, 1).weighted(x -> x),
            "leaves no value", () -> Distribution.normal(0, 1).weighted(x -> 0),
            "values above 0", () -> DistributionFit.lognormal(new double[] {1, 2, 3, 4, -1}));
    mistakes.forEach(
        (cause, mistake) ->
            assertThatThrownBy(mistake::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
  }
}
