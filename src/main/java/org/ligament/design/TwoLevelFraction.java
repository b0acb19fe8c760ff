package org.ligament.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ligament.common.InputException;

/**
 * Regular two-level fractions in coded units. A column is a product of base columns, held as a bit
 * mask. Resolution R needs every R - 1 masks to be independent under exclusive or, and taking the
 * smallest mask that keeps this true gives the textbook run counts for resolutions III to V.
 */
final class TwoLevelFraction {
  private static final int LOWEST_RESOLUTION = 3;
  private static final int MOST_BASE_COLUMNS = 16;

  private TwoLevelFraction() {}

  static List<double[]> ofResolution(int factors, int resolution) {
    if (resolution < LOWEST_RESOLUTION) {
      throw new InputException("the resolution must be 3 or more.");
    }
    for (int baseColumns = 1; baseColumns <= MOST_BASE_COLUMNS; baseColumns++) {
      List<Integer> columns = columns(factors, resolution, baseColumns);
      if (columns.size() == factors) {
        return points(columns, 1 << baseColumns);
      }
    }
    throw new InputException(
        "resolution " + resolution + " for " + factors + " factors needs too many runs.");
  }

  static List<double[]> inRuns(int factors, int runs) {
    Design.requireRuns(runs);
    int baseColumns = Integer.numberOfTrailingZeros(runs);
    if (Integer.bitCount(runs) != 1 || runs <= factors || baseColumns > factors) {
      throw new InputException(
          "runs must be a power of two, more than " + factors + " and at most 2^" + factors + ".");
    }
    int resolution = baseColumns + 1;
    while (columns(factors, resolution, baseColumns).size() < factors) {
      resolution--;
    }
    return points(spanning(columns(factors, resolution, baseColumns), baseColumns), runs);
  }

  /** Trades products for any base columns left unused, which would make runs repeat. */
  private static List<Integer> spanning(List<Integer> columns, int baseColumns) {
    int unused = 2 * Integer.highestOneBit(Collections.max(columns));
    for (int i = columns.size() - 1; unused < 1 << baseColumns; i--) {
      if (Integer.bitCount(columns.get(i)) > 1) {
        columns.set(i, unused);
        unused *= 2;
      }
    }
    return columns;
  }

  /** As many masks as fit, up to {@code factors}. */
  private static List<Integer> columns(int factors, int resolution, int baseColumns) {
    // fewest[m] is the smallest number of chosen columns whose product is m.
    int[] fewest = new int[1 << baseColumns];
    Arrays.fill(fewest, 1, fewest.length, Integer.MAX_VALUE - 1);
    List<Integer> columns = new ArrayList<>();
    for (int mask = 1; mask < fewest.length && columns.size() < factors; mask++) {
      if (fewest[mask] >= resolution - 1) {
        columns.add(mask);
        int[] before = fewest.clone();
        for (int product = 0; product < fewest.length; product++) {
          fewest[product] = Math.min(before[product], before[product ^ mask] + 1);
        }
      }
    }
    return columns;
  }

  private static List<double[]> points(List<Integer> columns, int runs) {
    List<double[]> points = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      int low = ~run;
      points.add(
          columns.stream()
              .mapToDouble(mask -> Integer.bitCount(mask & low) % 2 == 0 ? 1 : -1)
              .toArray());
    }
    return points;
  }
}
