package org.ligament.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;

/** Searches a window for a surface's lowest value, from a grid and then one factor at a time. */
final class Lowest {
  private static final int GRID_POINTS = 1000;
  private static final int STARTS = 4;
  private static final int STEPS = 32;
  private static final int SWEEPS = 8;

  private Lowest() {}

  /** A warning if the surface falls below zero in its window, with why that is a surprise. */
  static Optional<Warning> negativeIn(Surface surface, String although) {
    if (surface.fittedOnLog()) {
      return Optional.empty();
    }
    double[] point = of(surface);
    double value = surface.value(point);
    return value < 0
        ? Optional.of(
            new Warning(
                "surface-negative",
                "The surface turns negative inside its window, "
                    + although
                    + ": it is "
                    + Numbers.rounded(value, 3)
                    + " at "
                    + Names.point(surface.parameters(), point)
                    + ". A fit to the log of the response cannot."))
        : Optional.empty();
  }

  private static double[] of(Surface surface) {
    List<double[]> grid = WindowPoints.grid(surface.axes(), 3, GRID_POINTS);
    double[] values = grid.stream().mapToDouble(surface::value).toArray();
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .limit(STARTS)
        .map(i -> descend(surface, grid.get(i)))
        .min(Comparator.comparingDouble(surface::value))
        .orElseThrow();
  }

  private static double[] descend(Surface surface, double[] start) {
    double[] best = start;
    double lowest = surface.value(best);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double before = lowest;
      for (int k = 0; k < best.length; k++) {
        for (int step = 0; step <= STEPS; step++) {
          double[] trial = best.clone();
          trial[k] = surface.axes().get(k).at((double) step / STEPS);
          double value = surface.value(trial);
          if (value < lowest) {
            best = trial;
            lowest = value;
          }
        }
      }
      if (lowest == before) {
        break;
      }
    }
    return best;
  }
}
