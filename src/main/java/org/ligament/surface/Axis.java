package org.ligament.surface;

import org.ligament.common.Numbers;

/**
 * One factor of a surface, with the window in which the surface holds.
 *
 * @param unit its unit, or empty
 */
public record Axis(String name, String unit, double low, double high) {
  /** A value that misses a limit by rounding alone is inside. */
  private static final double ROUNDING = 1e-12;

  public boolean contains(double value) {
    double slack = ROUNDING * Math.max(Math.abs(low), Math.abs(high));
    return value >= low - slack && value <= high + slack;
  }

  /** The window in words: {@code 3 to 5 mm}. */
  public String window() {
    return Numbers.rounded(low, 12)
        + " to "
        + Numbers.rounded(high, 12)
        + (unit.isEmpty() ? "" : " " + unit);
  }

  double at(double fraction) {
    return (1 - fraction) * low + fraction * high;
  }
}
