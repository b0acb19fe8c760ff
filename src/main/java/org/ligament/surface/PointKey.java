package org.ligament.surface;

import java.util.Arrays;
import java.util.List;
import org.ligament.common.Internal;

/**
 * Numbers as a key, equal where they agree to about 12 digits, as after a spreadsheet's rounding.
 */
@Internal
public final class PointKey {
  private static final int DROPPED_BITS = 12;

  private final long[] rounded;

  public PointKey(double... values) {
    rounded = new long[values.length];
    for (int k = 0; k < values.length; k++) {
      rounded[k] = rounded(values[k]);
    }
  }

  private static long rounded(double value) {
    // Adding zero turns -0.0 into 0.0.
    return (Double.doubleToRawLongBits(value + 0.0) + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
  }

  private static long mixed(long hash, long rounded) {
    long product = (hash + rounded) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }

  /**
   * For each of the first {@code count} rows, the first that has the same key in these columns. A
   * map would take 200 bytes a row.
   */
  static int[] firstRows(List<double[]> columns, int count) {
    long[] hashes = new long[count];
    columns.forEach(column -> mix(hashes, column));
    int[] slots = new int[Integer.highestOneBit(count) * 4];
    int[] firstRows = new int[count];
    for (int row = 0; row < count; row++) {
      int slot = (int) hashes[row] & (slots.length - 1);
      // A slot holds its row plus one, or zero while it is free.
      while (slots[slot] > 0
          && (hashes[slots[slot] - 1] != hashes[row] || !same(columns, slots[slot] - 1, row))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] == 0 ? row + 1 : slots[slot];
      firstRows[row] = slots[slot] - 1;
    }
    return firstRows;
  }

  private static void mix(long[] hashes, double[] column) {
    for (int row = 0; row < hashes.length; row++) {
      hashes[row] = mixed(hashes[row], rounded(column[row]));
    }
  }

  private static boolean same(List<double[]> columns, int first, int second) {
    for (double[] column : columns) {
      if (rounded(column[first]) != rounded(column[second])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PointKey key && Arrays.equals(rounded, key.rounded);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long value : rounded) {
      hash = mixed(hash, value);
    }
    return Long.hashCode(hash);
  }
}
