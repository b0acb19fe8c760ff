package org.ligament.reliability;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Random numbers for one piece of work. They follow from the seed, the purpose and the piece's
 * number alone, so results do not depend on which thread takes the piece.
 */
final class RandomStream {
  /** Keeps the stages of one analysis independent of each other. */
  enum Purpose {
    PROBES,
    PILOT,
    PLAIN,
    WIDE,
    WALK,
    ADAPTATION,
    IMPORTANCE,
    LEVELS,
    SUBSET_CHECK,
    SUBSET,
    RESPONSE
  }

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final XoRoShiRo128PlusPlus bits;
  private final Ziggurat gaussian;

  RandomStream(long seed, Purpose purpose, long piece) {
    long key = mixed(mixed(seed) + purpose.name().hashCode());
    long first = mixed(key + piece);
    bits = new XoRoShiRo128PlusPlus(first, mixed(first ^ mixed(key)));
    gaussian = new Ziggurat(bits);
  }

  double uniform() {
    return bits.nextDouble();
  }

  void fillNormal(double[] values, int count) {
    gaussian.fill(values, count);
  }

  double[] normals(int count) {
    double[] values = new double[count];
    fillNormal(values, count);
    return values;
  }

  /** One step of SplitMix64, which scatters neighbouring seeds. */
  private static long mixed(long value) {
    long z = value + GOLDEN_RATIO;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
