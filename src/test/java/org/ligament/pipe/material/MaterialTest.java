package org.ligament.pipe.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.InputException;

class MaterialTest {
  private static final Material TABLE =
      Material.tabulated(2e5, 0.3, new double[] {0, 0.01, 0.51}, new double[] {400, 500, 800});

  /** Ratios worked by hand from σ0 (n / ε0)^n exp(−n), for Sandvik's three steels. */
  @ParameterizedTest
  @CsvSource({"0.05, 0.930", "0.07, 0.882", "0.09, 0.832"})
  void powerLawHasTheEngineeringYieldToTensileRatio(double exponent, double ratio) {
    assertThat(Material.powerLaw(2e5, 0.3, 460, exponent).yieldToTensile())
        .isCloseTo(ratio, within(5e-4));
  }

  @Test
  void powerLawIsFoundFromItsStrengths() {
    Material steel = Material.powerLawWithStrength(2e5, 0.3, 480.595, 0.88224);
    assertThat(steel.flowStress(0)).isCloseTo(460, within(0.01));
    assertThat(steel.hardeningExponent().orElseThrow()).isCloseTo(0.07, within(1e-5));
    assertThatThrownBy(() -> Material.powerLawWithStrength(2e5, 0.3, 480, 1.1))
        .isInstanceOf(InputException.class);
  }

  @Test
  void rambergOsgoodFollowsItsEquation() {
    Material steel = Material.rambergOsgood(2e5, 0.3, 450, 15);
    assertThat(steel.proofStress()).isCloseTo(450, within(1e-9));
    assertThat(steel.flowStress(0.002 * Math.pow(1.2, 15))).isCloseTo(540, withinPercentage(0.01));
  }

  /** On the second line, of slope 600, the stress reaches the slope at 0.01 + 100 / 600. */
  @Test
  void tableNecksWhereItsSlopeEqualsItsStress() {
    assertThat(TABLE.flowStress(0.005)).isCloseTo(450, within(1e-9));
    assertThat(TABLE.flowStress(2)).isEqualTo(800);
    assertThat(TABLE.neckingStrain()).isCloseTo(0.01 + 1.0 / 6, within(1e-12));
  }

  @Test
  void slopeIsTheDerivativeOfStress() {
    for (Material steel :
        List.of(
            TABLE,
            Material.powerLaw(2e5, 0.3, 460, 0.07),
            Material.rambergOsgood(2e5, 0.3, 450, 9))) {
      double difference = (steel.flowStress(0.020001) - steel.flowStress(0.019999)) / 2e-6;
      assertThat(steel.hardeningSlope(0.02)).isCloseTo(difference, withinPercentage(1e-4));
    }
  }

  @Test
  void fallingTableIsRefused() {
    assertThatThrownBy(
            () -> Material.tabulated(2e5, 0.3, new double[] {0, 0.2}, new double[] {500, 480}))
        .hasMessageContaining("engineering stress");
  }
}
