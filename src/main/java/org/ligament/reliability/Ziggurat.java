package org.ligament.reliability;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Fills arrays with exact standard normal values, by Marsaglia and Tsang's ziggurat on the bits of
 * xoroshiro128++. Commons RNG gives one value a call, at well under half the speed, because its
 * state cannot stay in registers; it serves here for the rare values outside the rectangles.
 */
final class Ziggurat {
  private static final int LAYERS = 256;

  /** Where the tail starts, and the area of each layer under exp(−x² / 2). */
  private static final double TAIL = 3.654152885361009;

  private static final double AREA = 4.928673233974658e-3;

  /** The half-width of each layer, from the base to the empty one on top. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  private static final double[] HEIGHTS = new double[LAYERS + 1];
  private static final long BITS_OF_TWO = Double.doubleToRawLongBits(2);

  static {
    WIDTHS[1] = TAIL;
    HEIGHTS[1] = bell(TAIL);
    WIDTHS[0] = AREA / HEIGHTS[1];
    for (int layer = 2; layer < LAYERS; layer++) {
      HEIGHTS[layer] = HEIGHTS[layer - 1] + AREA / WIDTHS[layer - 1];
      WIDTHS[layer] = Math.sqrt(-2 * StrictMath.log(HEIGHTS[layer]));
    }
    HEIGHTS[LAYERS] = 1;
  }

  private final UniformRandomProvider spare;
  private final ZigguratSampler.NormalizedGaussian fresh;
  private long first;
  private long second;
  private int lastLayer;

  Ziggurat(UniformRandomProvider source) {
    spare = source;
    fresh = ZigguratSampler.NormalizedGaussian.of(source);
    first = source.nextLong();
    second = source.nextLong() | 1;
  }

  void fill(double[] values, int count) {
    for (int i = inside(values, 0, count); i < count; i = inside(values, i + 1, count)) {
      values[i] = outside(values[i]);
    }
  }

  /** Goes on until a candidate falls outside the part of its layer that is under the curve. */
  private int inside(double[] values, int from, int count) {
    long a = first;
    long b = second;
    int i = from;
    for (; i < count; i++) {
      long bits = Long.rotateLeft(a + b, 17) + a;
      b ^= a;
      a = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
      b = Long.rotateLeft(b, 28);
      int layer = (int) bits & (LAYERS - 1);
      double x = (Double.longBitsToDouble((bits >>> 12) | BITS_OF_TWO) - 3) * WIDTHS[layer];
      values[i] = x;
      if (Math.abs(x) >= WIDTHS[layer + 1]) {
        lastLayer = layer;
        break;
      }
    }
    first = a;
    second = b;
    return i;
  }

  private double outside(double x) {
    if (lastLayer > 0) {
      double low = HEIGHTS[lastLayer];
      double height = low + spare.nextDouble() * (HEIGHTS[lastLayer + 1] - low);
      return height < Math.exp(-x * x / 2) ? x : fresh.sample();
    }
    double beyond;
    do {
      beyond = -StrictMath.log1p(-spare.nextDouble()) / TAIL;
    } while (spare.nextDouble() > bell(beyond));
    return Math.copySign(TAIL + beyond, x);
  }

  private static double bell(double x) {
    return StrictMath.exp(-x * x / 2);
  }
}
