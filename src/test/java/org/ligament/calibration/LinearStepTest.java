package org.ligament.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.junit.jupiter.api.Test;

class LinearStepTest {
  private static final double LIMIT = 0.5;

  /** The cases are nearly alike or repeated, as design cases are, which makes limits degenerate. */
  @Test
  void noPointOfAFineGridDoesBetter() {
    Random random = new Random(3);
    for (int problem = 0; problem < 300; problem++) {
      double[][] slopes = new double[1 + random.nextInt(8)][];
      double[] excesses = new double[slopes.length];
      for (int c = 0; c < slopes.length; c++) {
        slopes[c] = new double[] {3 + 0.1 * random.nextInt(3), 0.2 * random.nextInt(3)};
        excesses[c] = 0.25 * (random.nextInt(5) - 3);
      }
      double[] step =
          LinearStep.solve(
              new Array2DRowRealMatrix(slopes),
              excesses,
              random.doubles(slopes.length).map(unused -> 1).toArray(),
              OptionalDouble.of(0),
              new double[] {-LIMIT, -LIMIT},
              new double[] {LIMIT, LIMIT});
      double best = Double.POSITIVE_INFINITY;
      for (int i = -50; i <= 50; i++) {
        for (int j = -50; j <= 50; j++) {
          best = Math.min(best, cost(slopes, excesses, i * LIMIT / 50, j * LIMIT / 50));
        }
      }
      assertThat(Math.max(Math.abs(step[0]), Math.abs(step[1]))).isLessThan(LIMIT + 1e-8);
      assertThat(cost(slopes, excesses, step[0], step[1])).isLessThan(best + 1e-5);
    }
  }

  private static double cost(double[][] slopes, double[] excesses, double x, double y) {
    double sum = 0;
    for (int c = 0; c < excesses.length; c++) {
      double excess = excesses[c] + slopes[c][0] * x + slopes[c][1] * y;
      sum += excess < -1e-5 ? Double.POSITIVE_INFINITY : excess * excess;
    }
    return sum / excesses.length;
  }
}
