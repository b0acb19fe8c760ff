package org.ligament.pipe.reeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.pipe.estimation.RambergOsgood;

class SurfaceFlawJTest {
  private static final double RADIUS = 190;
  private static final double WALL = 20;
  private static final int STRIPS = 36_000;

  /**
   * The expected value is beam theory, summed in strips: the stress on the net section, plus the
   * bending that its shifted centroid causes in a tube as thin as the ligament.
   */
  @ParameterizedTest
  @CsvSource({"2, 10", "5, 40", "14, 120"})
  void theReferenceStressIsTheLigamentsByBeamTheory(double depth, double halfAngleInDegrees) {
    double area = 0;
    double firstMoment = 0;
    for (int strip = 0; strip < STRIPS; strip++) {
      double degrees = 180 * (strip + 0.5) / STRIPS;
      double piece =
          2 * Math.PI * RADIUS / STRIPS * (WALL - (degrees < halfAngleInDegrees ? depth : 0));
      area += piece;
      firstMoment += piece * RADIUS * Math.cos(Math.toRadians(degrees));
    }
    double force = 2 * Math.PI * RADIUS * WALL;
    double modulus = Math.PI * RADIUS * RADIUS * (WALL - depth);
    double expected = force / area - force * firstMoment / area / modulus;

    // Without plasticity, J / Je = 1 + (σref / σy)² / 2. At a strain of 0.002, σ is σy.
    SurfaceFlawJ flaw = new SurfaceFlawJ(400, WALL, new RambergOsgood(2e5, 400, 1e-12, 2), 0.3);
    double length = 2 * RADIUS * Math.toRadians(halfAngleInDegrees);
    double elastic = 1e8 * flaw.at(2e-7).j(depth, length);
    double ratio = Math.sqrt(2 * (flaw.at(0.002).j(depth, length) / elastic - 1));
    assertThat(ratio).isCloseTo(expected, withinPercentage(0.01));
  }
}
