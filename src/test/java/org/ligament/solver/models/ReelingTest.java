package org.ligament.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.curve.Curve;

/**
 * Ernst gives no result as a number. Expected values are from a separate SciPy program, which
 * doubles the yield stress on each reversed branch, integrates Eq. 36 numerically, and finds
 * instability on a grid of 20,000 growths.
 */
class ReelingTest {
  private final Example pipe = Example.of("reeling");

  @ParameterizedTest
  @CsvSource({
    "1, 1, 3.0774609, 0.02590241, 0.05155848",
    "2, 1, 3.1918436, 0.03156674, 0.16027690",
    "1, 0, 3.1020497, 0.05049112, 0.05155857"
  })
  void growsByTearingAndFatigue(int cycles, int memory, double depth, double torn, double fatigue) {
    Example at =
        pipe.without("aspect_ratio").with("cycles", cycles).with("material_memory", memory);
    assertThat(at.get("reeling_final_depth")).isCloseTo(depth, withinPercentage(1e-3));
    assertThat(at.get("reeling_tearing")).isCloseTo(torn, withinPercentage(1e-2));
    assertThat(at.get("reeling_fatigue")).isCloseTo(fatigue, withinPercentage(1e-2));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4.577984, 1.3964", "8, 1, 3.426696, 3.2990", "1, 0, 4.401464, 1.6752"})
  void findsTheCriticalFlaw(int cycles, int memory, double depth, double growth) {
    Example at = pipe.with("cycles", cycles).with("material_memory", memory);
    assertThat(at.get("reeling_critical_depth")).isCloseTo(depth, withinPercentage(1e-3));
    assertThat(at.get("reeling_critical_growth")).isCloseTo(growth, withinPercentage(0.2));
  }

  @Test
  void withMemoryAndNoFatigueRepeatedCyclesDoNothing() {
    Example once = pipe.with("fatigue_c", 0);
    assertThat(once.with("cycles", 8).get("reeling_critical_depth"))
        .isCloseTo(once.get("reeling_critical_depth"), withinPercentage(1e-5));
  }

  @Test
  void anUnstableFlawHasNoFinalSize() {
    Example deep = pipe.with("crack_depth", 5).with("crack_length", 50);
    assertThat(deep.get("reeling_usage")).isGreaterThan(1);
    assertThat(deep.solved().values()).doesNotContainKeys("reeling_final_depth", "reeling_tearing");
  }

  @Test
  void stressAndCtodFollowTheHistory() {
    Curve curve = pipe.solved().curve().orElseThrow();
    double[] stress = curve.column("stress_MPa");
    assertThat(Arrays.stream(stress).max().orElseThrow()).isCloseTo(553.0577, within(1e-3));
    assertThat(Arrays.stream(stress).min().orElseThrow()).isCloseTo(-501.9766, within(1e-3));
    // Ernst, section 2.1.1: about 95 % of the CTOD is left when the load is back at zero.
    int unloaded = 1;
    while (stress[unloaded + 1] > 0) {
      unloaded++;
    }
    double[] ctod = curve.column(Curve.CTOD);
    double peak = Arrays.stream(ctod, 0, unloaded).max().orElseThrow();
    assertThat(ctod[unloaded] / peak).isCloseTo(0.95, within(0.04));
    assertThat(curve.column(Curve.GROWTH)[curve.size() - 1]).isCloseTo(0.0774609, within(1e-5));
  }

  @Test
  void refusesRadiiInMetresAndTheFatigueConstantForJ() {
    assertThat(pipe.with("reel_radius", 8.2).with("fatigue_c", 2.626e-5).faults()).hasSize(2);
  }

  @Test
  void warnsWhereTheFlawOutgrowsTheSolutionForJ() {
    assertThat(pipe.with("crack_length", 4).warnings())
        .anyMatch(text -> text.contains("a/c = 1.5"));
  }
}
