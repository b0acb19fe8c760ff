package org.ligament.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Maximin Latin hypercubes in the unit cube. Swaps within a column are kept when they lower the sum
 * of d^-16 over all pairs (Morris and Mitchell 1995), by descent and not by their annealing.
 */
final class LatinHypercube {
  private static final int SWAPS_PER_CELL = 100;

  /** Caps the work at a few seconds, so very large designs get fewer swaps for each run. */
  private static final double MOST_OPERATIONS = 4e8;

  private final int[][] cells;

  private LatinHypercube(int[][] cells) {
    this.cells = cells;
  }

  static List<double[]> maximin(int factors, int runs, long seed) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    int[][] cells = new int[runs][factors];
    for (int factor = 0; factor < factors; factor++) {
      int[] order = ArraySampler.shuffle(random, IntStream.range(0, runs).toArray());
      for (int run = 0; run < runs; run++) {
        cells[run][factor] = order[run];
      }
    }
    LatinHypercube cube = new LatinHypercube(cells);
    double size = (double) runs * factors;
    double swaps = Math.min(SWAPS_PER_CELL * size, MOST_OPERATIONS / (4 * size));
    for (int i = 0; i < swaps; i++) {
      cube.trySwap(random.nextInt(runs), random.nextInt(runs), random.nextInt(factors));
    }
    return Arrays.stream(cells)
        .map(row -> Arrays.stream(row).mapToDouble(cell -> (cell + 0.5) / runs).toArray())
        .toList();
  }

  private void trySwap(int first, int second, int factor) {
    double before = crowding(first) + crowding(second);
    swap(first, second, factor);
    if (crowding(first) + crowding(second) > before) {
      swap(first, second, factor);
    }
  }

  private void swap(int first, int second, int factor) {
    int held = cells[first][factor];
    cells[first][factor] = cells[second][factor];
    cells[second][factor] = held;
  }

  private double crowding(int run) {
    int[] own = cells[run];
    double sum = 0;
    for (int other = 0; other < cells.length; other++) {
      if (other != run) {
        double power = 0;
        for (int factor = 0; factor < own.length; factor++) {
          double gap = own[factor] - cells[other][factor];
          power += gap * gap;
        }
        power *= power;
        power *= power;
        sum += 1 / (power * power);
      }
    }
    return sum;
  }
}
