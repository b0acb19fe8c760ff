package org.ligament.report;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Picks what to draw when there is too much to read. */
final class Thinning {
  /** More points than this only blacken a chart, and slow it. */
  static final int MOST_POINTS = 500;

  private Thinning() {}

  /** Up to {@code most} of the items, evenly spaced from the first to the last. */
  static <T> List<T> spread(List<T> items, int most) {
    return spread(items, most, 0);
  }

  /** The same, with the item at {@code kept} in place of the one nearest to it. */
  static <T> List<T> spread(List<T> items, int most, int kept) {
    int count = Math.min(items.size(), most);
    double step = (items.size() - 1.0) / Math.max(1, count - 1);
    long nearest = Math.round(kept / step);
    return IntStream.range(0, count)
        .mapToObj(i -> items.get(i == nearest ? kept : (int) Math.round(i * step)))
        .toList();
  }

  /**
   * Up to {@code most} positions in order, at random so that no level of a factorial is skipped.
   */
  static int[] pick(int size, int most) {
    return size <= most
        ? IntStream.range(0, size).toArray()
        : new Random(1).ints(0, size).distinct().limit(most).sorted().toArray();
  }
}
