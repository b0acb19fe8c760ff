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
