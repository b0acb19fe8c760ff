package org.ligament.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ligament.reliability.HardProblems.tail;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int BINS = 720;
  private static final double WIDTH = 0.0125;

  /** The bins are as narrow as the ziggurat's wedges, and reach well into its tail. */
  @Test
  void normalValuesPassAChiSquareTest() {
    long[] counts = new long[BINS];
    double[] values = new double[Block.CAPACITY];
    for (int piece = 0; piece < 1000; piece++) {
      RandomStream random = new RandomStream(1, RandomStream.Purpose.PLAIN, piece);
      for (int block = 0; block < 100; block++) {
        random.fillNormal(values, values.length);
        for (double value : values) {
          counts[Math.max(0, Math.min(BINS - 1, (int) (value / WIDTH + BINS / 2)))]++;
        }
      }
    }
    double[] expected = new double[BINS];
    Arrays.setAll(expected, bin -> above(bin) - above(bin + 1));
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(0.001);
  }

  private static double above(int edge) {
    return edge == 0 ? 1 : edge == BINS ? 0 : tail((edge - BINS / 2) * WIDTH);
  }
}
