package org.ligament.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.testing.Needs;

class NistTest {
  static List<String> sets() {
    return NistSets.NAMES;
  }

  @ParameterizedTest
  @MethodSource("sets")
  void agreesWithTheCertifiedValuesToTenDigits(String name) {
    NistSets.Digits digits = NistSets.digits(Needs.sharedData("nist"), name);
    assertThat(digits.coefficients()).isGreaterThan(10);
    assertThat(digits.standardErrors()).isGreaterThan(10);
    assertThat(digits.residualSd()).isGreaterThan(10);
    assertThat(digits.r2()).isGreaterThan(10);
  }
}
