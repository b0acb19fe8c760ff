package org.ligament.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ligament.common.Internal;

/** Points spread over a window, always the same ones. */
@Internal
public final class WindowPoints {
  private WindowPoints() {}

  /** Every combination of evenly spaced levels, or {@code most} of them drawn at random. */
  public static List<double[]> grid(List<Axis> window, int levels, int most) {
    boolean whole = Math.pow(levels, window.size()) <= most;
    int count = whole ? (int) Math.round(Math.pow(levels, window.size())) : most;
    // The sequence of java.util.Random is fixed by its specification.
    Random random = new Random(1);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = new double[window.size()];
      int digits = i;
      for (int k = point.length - 1; k >= 0; k--) {
        int level = whole ? digits % levels : random.nextInt(levels);
        digits /= levels;
        point[k] = window.get(k).at(level / (levels - 1.0));
      }
      points.add(point);
    }
    return points;
  }
}
