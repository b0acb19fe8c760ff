package org.ligament.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Internal;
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
  @Internal
  public String window() {
    return Numbers.rounded(low, 12)
        + " to "
        + Numbers.rounded(high, 12)
        + (unit.isEmpty() ? "" : " " + unit);
  }

  /** In words, each coordinate of a point that lies outside its axis; empty if none does. */
  @Internal
  public static Optional<String> outside(List<Axis> window, double[] point) {
    List<String> outside = new ArrayList<>();
    for (int k = 0; k < window.size(); k++) {
      Axis axis = window.get(k);
      if (!axis.contains(point[k])) {
        outside.add(
            axis.name() + " = " + Numbers.rounded(point[k], 4) + " is outside " + axis.window());
      }
    }
    return outside.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", outside));
  }

  double at(double fraction) {
    return (1 - fraction) * low + fraction * high;
  }
}
