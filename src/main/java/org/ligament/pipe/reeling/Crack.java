package org.ligament.pipe.reeling;

/**
 * A flaw as it grows. Its whole front advances alike, so it lengthens by twice its growth in depth.
 *
 * @param depth mm
 * @param length the whole length, mm
 * @param tearing its growth so far by tearing, mm
 * @param fatigue its growth so far by fatigue, mm
 * @param usage the greatest factor on toughness that any pull so far has needed to stay stable: it
 *     has failed at 1 or more, and its size then means nothing
 */
public record Crack(double depth, double length, double tearing, double fatigue, double usage) {
  /** A flaw before any strain. */
  public static Crack of(double depth, double length) {
    return new Crack(depth, length, 0, 0, 0);
  }

  public boolean isStable() {
    return usage < 1;
  }

  Crack torn(double growth, double needed) {
    return new Crack(
        depth + growth, length + 2 * growth, tearing + growth, fatigue, Math.max(usage, needed));
  }

  Crack fatigued(double growth) {
    return new Crack(depth + growth, length + 2 * growth, tearing, fatigue + growth, usage);
  }
}
