package org.ligament.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.measure.CollapseEquations;

/** Expected values are Igland's (1997), or from his equations by root finding in SciPy. */
class CollapseTest {
  private static final double PLASTIC_MOMENT = 500.0 * 500 * 20 * 358;

  private final Example tube = Example.of("collapse");
  private final Example unloaded = tube.without("external_pressure").without("tension");

  @ParameterizedTest
  @CsvSource({
    "collapse_pressure, 13.934124",
    "haagsma_pressure, 19.580846",
    "collapse_slenderness, 0.9966101",
    "collapse_tension, 13496282",
    "collapse_moment, 1636487573",
    "collapse_strain, 0.011070472",
    "superb_moment, 1556504175",
    "superb_strain, 0.018988492",
    "bs8010_moment, 1187085695",
    "bs8010_strain, 0.016645874"
  })
  void underCombinedLoads(String output, double expected) {
    assertThat(tube.get(output)).isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void tensionAndAnisotropyLowerTheCollapsePressure() {
    assertThat(unloaded.get("collapse_pressure")).isCloseTo(15.705477, withinPercentage(1e-5));
    assertThat(tube.with("anisotropy", 0.85).get("collapse_pressure"))
        .isCloseTo(12.115570, withinPercentage(1e-5));
  }

  /** The example under Eq. 3.10, which says n = 15 but is for the finite-element case n = 9.05. */
  @Test
  void theWorkedExampleOfPureBending() {
    Example at = unloaded.with("anisotropy", 0.85);
    assertThat(at.get("fitted_collapse_moment") / PLASTIC_MOMENT).isCloseTo(1.1127, within(1e-4));
    assertThat(at.get("fitted_collapse_strain") * 2 * 25).isCloseTo(1.2509, within(1e-4));
  }

  @Test
  void aRoundTubeBucklesOrYields() {
    Example round = unloaded.with("ovality", 0);
    for (String output : new String[] {"collapse_pressure", "haagsma_pressure"}) {
      assertThat(round.with("diameter", 220).get(output)).isCloseTo(71.6, withinPercentage(1e-8));
      assertThat(round.with("diameter", 1020).get(output))
          .isCloseTo(2 * 205000 / 0.91 / 125000, withinPercentage(1e-8));
    }
  }

  @Test
  void aCollapsedTubeTakesNoBending() {
    for (Example at :
        new Example[] {tube.with("external_pressure", 25), tube.with("tension", 2e7)}) {
      assertThat(at.get("collapse_moment")).isZero();
      assertThat(at.get("collapse_strain")).isZero();
      assertThat(at.get("superb_moment")).isZero();
      assertThat(at.get("bs8010_moment")).isZero();
    }
  }

  /** Tension raises the critical strain, but this pressure leaves less than 1.1 T0 of it. */
  @Test
  void tensionHelpsBendingOnlyUntilItCollapsesTheTube() {
    assertThat(tube.with("tension", 1.1 * Math.PI * 500 * 20 * 358).get("collapse_strain"))
        .isZero();
    Example pulled = Example.of("overbend").with("tension_ratio", 0.8).with("x_tension", 1.5);
    assertThat(pulled.get("overbend_margin")).isNegative();
  }

  /** Section 3.2.5 asks of a strength model a bias of 0.95 to 1.05 and a CoV below 0.15. */
  @Test
  void hisEquationsMeetHisOwnStandardOnHisResults() {
    List<String> claimed =
        List.of("collapse_pressure", "collapse_moment", "fitted_collapse_moment");
    assertThat(CollapseEquations.rows())
        .filteredOn(row -> claimed.contains(row.equation()))
        .hasSize(5)
        .allSatisfy(
            row -> {
              assertThat(row.uncertainty().bias()).isBetween(0.95, 1.05);
              assertThat(row.uncertainty().cov()).isLessThan(0.15);
            });
  }

  /** Section 3.4 gives 0.05. */
  @Test
  void ruptureStrainOfTheDesignCurve() {
    assertThat(tube.get("rupture_strain")).isCloseTo(0.05, within(0.005));
  }

  /** Table 4.2: the tests gave 0.981 × 1.4 with 80 mm of concrete, and 0.990 × 1.2 with 40 mm. */
  @ParameterizedTest
  @CsvSource({"80, 1.373", "40, 1.188"})
  void fieldJointsConcentrateStrainAsTested(double concrete, double tested) {
    Example joint = Example.of("field-joint").with("concrete_thickness", concrete);
    double concentration = joint.get("strain_concentration");
    assertThat(concentration).isBetween(tested, 1.07 * tested);
    assertThat(joint.with("strain", 0.004).get("strain_concentration")).isEqualTo(concentration);
  }

  /** Table 2.1. Its last row is headed 31 sea states, but holds the factors for 30. */
  @ParameterizedTest
  @CsvSource({
    "267, 1.4, 1.473",
    "298, 1.6, 1.411",
    "130, 1.8, 1.310",
    "30, 1.4, 1.296",
    "30, 1.8, 1.224"
  })
  void scalesTheResponseToTheLayingPeriod(double seaStates, double shape, double factor) {
    Example at = Example.of("extreme-response").with("sea_states", seaStates).with("shape", shape);
    assertThat(at.get("laying_period_factor")).isCloseTo(factor, within(1e-3));
  }

  /** The exact moments of Eq. 2.37, by quadrature, for the example of Figure 2.8. */
  @Test
  void theGumbelFormIsCloseToTheExactMaximum() {
    Example at =
        Example.of("extreme-response")
            .with("peaks", 10000)
            .with("location", 0.5)
            .with("scale", 0.7)
            .with("shape", 1.6);
    assertThat(at.get("extreme_mean")).isCloseTo(3.4070, withinPercentage(0.5));
    assertThat(at.get("extreme_sd")).isCloseTo(0.2336, withinPercentage(5));
  }

  /** The published design points of Tables 6.5 and 6.6 lie on the limit states. */
  @Test
  void publishedDesignPointsHaveNoMargin() {
    assertThat(Example.of("overbend").get("overbend_margin")).isCloseTo(0, within(0.005));
    assertThat(Example.of("sagbend").get("sagbend_margin")).isCloseTo(0, within(0.005));
  }
}
