package org.ligament.surface;

import java.util.Arrays;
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
      // Adding zero turns -0.0 into 0.0.
      long bits = Double.doubleToLongBits(values[k] + 0.0);
      rounded[k] = (bits + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
    }
  }

  /** For each result, the first row with the same point. A map would take 200 bytes a row. */
  static int[] firstRows(Observations results) {
    int[] slots = new int[Integer.highestOneBit(results.size()) * 4];
    Arrays.fill(slots, -1);
    int[] hashes = new int[results.size()];
    int[] firstRows = new int[results.size()];
    for (int row = 0; row < firstRows.length; row++) {
      PointKey key = new PointKey(results.point(row));
      hashes[row] = key.hashCode();
      int slot = hashes[row] & (slots.length - 1);
      while (slots[slot] >= 0
          && (hashes[slots[slot]] != hashes[row]
              || !key.equals(new PointKey(results.point(slots[slot]))))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] < 0 ? row : slots[slot];
      firstRows[row] = slots[slot];
    }
    return firstRows;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PointKey key && Arrays.equals(rounded, key.rounded);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long value : rounded) {
      hash = Long.rotateLeft((hash + value) * 0x9E3779B97F4A7C15L, 29);
    }
    return Long.hashCode(hash);
  }
}
