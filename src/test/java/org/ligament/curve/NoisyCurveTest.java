package org.ligament.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.curve.CriterionTest.curve;
import static org.ligament.curve.CriterionTest.necking;
import static org.ligament.curve.CriterionTest.reached;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves with a known peak, under ringing and scatter like those of explicit dynamics. */
class NoisyCurveTest {
  /** Hardening until tearing takes over. The peak is where 0.07 / ε = 1 + 0.8 (ε / 0.04)^8 / ε. */
  private static final DoubleUnaryOperator TEARING =
      strain -> necking(strain, 0.07) * Math.exp(-0.1 * Math.pow(strain / 0.04, 8));

  private static final double PEAK = 0.0276992;

  private static Curve noisy(int rows, double end, double ringing, double scatter, long seed) {
    Random random = new Random(seed);
    double period = 5 + 15 * random.nextDouble();
    double phase = 7 * random.nextDouble();
    double[] strain = IntStream.range(0, rows).mapToDouble(row -> end * row / (rows - 1)).toArray();
    double[] noise =
        IntStream.range(0, rows)
            .mapToDouble(
                row ->
                    1
                        + ringing * Math.sin(2 * Math.PI * row / period + phase)
                        + scatter * random.nextGaussian())
            .toArray();
    return curve(
        strain,
        IntStream.range(0, rows)
            .mapToDouble(row -> TEARING.applyAsDouble(strain[row]) * noise[row])
            .toArray(),
        IntStream.range(0, rows).mapToDouble(row -> 40 * strain[row] * noise[row]).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "500, 0.01, 0",
    "500, 0, 0.003",
    "500, 0.005, 0.002",
    "200, 0, 0.002",
    "2000, 0.02, 0.005"
  })
  void thePeakIsReadFromTheTrend(int rows, double ringing, double scatter) {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int seed = 0; seed < 10; seed++) {
      Finding.Reached peak =
          reached(Criterion.maxLoad().find(noisy(rows, 0.042, ringing, scatter, seed)));
      assertThat(peak.smoothed()).isTrue();
      assertThat(peak.value(Curve.FORCE))
          .isCloseTo(TEARING.applyAsDouble(PEAK), withinPercentage(0.2));
      errors.accept(peak.strain() / PEAK - 1);
    }
    assertThat(errors.getAverage()).isBetween(-0.02, 0.02);
    assertThat(Math.max(errors.getMax(), -errors.getMin())).isLessThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "500, 0.01, 0",
    "500, 0, 0.003",
    "100, 0.005, 0.002",
    "30, 0, 0.003",
    "60, 0.02, 0",
    "1500, 0, 0.01"
  })
  void noiseNeverMakesAPeakOfACurveThatStopsShort(int rows, double ringing, double scatter) {
    assertThat(
            IntStream.range(0, 30)
                .filter(
                    seed ->
                        Criterion.maxLoad().find(noisy(rows, 0.024, ringing, scatter, seed))
                            instanceof Finding.Reached))
        .isEmpty();
  }

  @Test
  void aLevelIsNotCrossedEarlyByNoise() {
    for (int seed = 0; seed < 10; seed++) {
      Finding.Reached point = reached(Criterion.ctod(1).find(noisy(500, 0.042, 0.04, 0.005, seed)));
      assertThat(point.strain()).isCloseTo(0.025, withinPercentage(0.5));
    }
  }

  @Test
  void aSuddenCollapseIsNotSmoothedAway() {
    Curve rising = noisy(400, 0.02, 0.005, 0.002, 1);
    double[] force = rising.column(Curve.FORCE);
    force[398] *= 0.7;
    force[399] *= 0.4;
    Finding.Reached peak =
        reached(Criterion.maxLoad().find(curve(rising.column(Curve.STRAIN), force)));
    assertThat(peak.strain()).isCloseTo(0.02 * 397 / 399, withinPercentage(1));
  }

  @Test
  void noiseFarFromThePeakLeavesItAlone() {
    Curve clean = noisy(500, 0.042, 0, 0, 1);
    double[] force = clean.column(Curve.FORCE);
    System.arraycopy(noisy(500, 0.042, 0, 0.01, 1).column(Curve.FORCE), 0, force, 0, 60);
    Finding.Reached peak =
        reached(Criterion.maxLoad().find(curve(clean.column(Curve.STRAIN), force)));
    assertThat(peak.smoothed()).isFalse();
    assertThat(peak.strain()).isCloseTo(PEAK, withinPercentage(0.02));
  }

  @Property(tries = 300, seed = "1")
  void anyCurveGivesFiniteValuesOrAReason(
      @ForAll @Size(min = 3, max = 90) List<@IntRange(min = -3, max = 9) Integer> values) {
    int rows = values.size() / 3;
    double[] all = values.stream().mapToDouble(value -> value / 10.0).toArray();
    Curve curve =
        curve(
            Arrays.copyOfRange(all, 0, rows),
            Arrays.copyOfRange(all, rows, 2 * rows),
            Arrays.copyOfRange(all, 2 * rows, 3 * rows));
    for (Criterion criterion :
        List.of(Criterion.maxLoad(), Criterion.tangency(), Criterion.ctod(0.45))) {
      Finding finding = criterion.find(curve);
      if (finding instanceof Finding.Reached point) {
        assertThat(point.values().values()).allMatch(Double::isFinite);
      } else {
        assertThat(CriterionTest.reason(finding)).isNotBlank();
      }
    }
  }
}
