package org.ligament.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlawInBendingTest {
  /** Angles and lengths are in degrees of arc; the expected values are by hand. */
  @ParameterizedTest
  @CsvSource({
    "0, 60, 60, 1",
    "20, 60, 60, 1",
    "90, 60, 30, 0.5",
    "270, 60, 30, 0.5",
    "-90, 60, 30, 0.5",
    "120, 60, 0, 0",
    "150, 60, 0, -0.5",
    "180, 240, 60, 0.5",
    "100, 400, 180, 1"
  })
  void seesTheStrainAtItsHighestEnd(double angle, double arc, double inTension, double share) {
    Example flaw =
        Example.of("flaw-in-bending")
            .with("angle", Math.toRadians(angle))
            .with("crack_length", 200 * Math.toRadians(arc));
    assertThat(flaw.get("length_in_tension"))
        .isCloseTo(200 * Math.toRadians(inTension), within(1e-9));
    assertThat(flaw.get("strain_at_flaw")).isCloseTo(0.01 * share, within(1e-12));
  }

  @Test
  void refusesDegrees() {
    assertThat(Example.of("flaw-in-bending").with("angle", 90).faults())
        .containsExactly("angle is 90, but it must be in radians, not degrees.");
  }
}
