package org.ligament.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.curve.CriterionTest.curve;
import static org.ligament.curve.CriterionTest.necking;
import static org.ligament.curve.CriterionTest.of;
import static org.ligament.curve.CriterionTest.reached;
import static org.ligament.curve.CriterionTest.reason;
import static org.ligament.curve.CriterionTest.sampled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Highest rows that are not maximum load. The smooth curve peaks at a strain of n = 0.07. */
class FalsePeakTest {
  private static Finding maxLoad(Curve curve) {
    return Criterion.maxLoad().find(curve);
  }

  private static Curve spiked(int rows) {
    return sampled(
        rows + 1,
        rows * 1e-3,
        t -> t,
        t -> necking(t, 0.07) * (Math.abs(t - 0.03) < 1e-9 ? 1.08 : 1));
  }

  @Test
  void aSpikeIsPassedOverAndThatIsSaid() {
    Finding.Reached peak = reached(maxLoad(spiked(100)));
    assertThat(peak.strain()).isCloseTo(0.07, withinPercentage(0.1));
    assertThat(peak.smoothed()).isTrue();
  }

  @Test
  void aSpikeIsNoPeakOfACurveThatStopsShort() {
    assertThat(reason(maxLoad(spiked(40)))).contains("before the force has passed a peak");
  }

  @Test
  void aSharpPeakThatTheCurveRisesToStands() {
    Curve curve = curve(of(0, 0.01, 0.02, 0.03, 0.04, 0.05), of(0, 90, 95, 100, 95, 96));
    assertThat(reached(maxLoad(curve)).strain()).isCloseTo(0.03, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 98, 1.005", "0.0198, 92, 1.001"})
  void aFlawThatCreepsWhileHeldOrUnloadedIsNotFailing(double strain, double force, double ctod) {
    Curve curve = curve(of(0, 0.01, 0.02, strain), of(0, 90, 100, force), 0, 0.5, 1, ctod);
    assertThat(reason(maxLoad(curve))).contains("unloading");
  }

  @Test
  void aReactionOfTheWrongSignHasNoPeakInItsFirstRipple() {
    Curve curve = curve(of(0, 1e-6, 0.01, 0.02), of(0, 35, -1e7, -1.1e7));
    assertThat(reason(maxLoad(curve))).contains("a reaction force needs a factor of -1");
  }

  @Test
  void aStrainOfTheWrongSignIsNoCapacity() {
    assertThat(reason(maxLoad(sampled(50, 0.1, t -> -t, t -> necking(t, 0.07)))))
        .contains("the strain may need a factor of -1");
  }

  @Test
  void oneRowOfHardeningAfterAPlateauStandsIfTheForceGoesOnFalling() {
    Curve curve = curve(of(0, 0.002, 0.01, 0.02, 0.03, 0.04), of(0, 100, 100, 110, 102, 90));
    assertThat(reached(maxLoad(curve)).strain()).isCloseTo(0.02, withinPercentage(5));
  }
}
