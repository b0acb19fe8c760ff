package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.surface.regression.DOptimal;

/** D-optimal augmentation, from a grid over the window less the points that have been run. */
final class NextRuns {
  private static final int MOST_RUNS = 1000;
  private static final int CANDIDATES = 8000;
  private static final int MOST_LEVELS = 41;
  private static final int DIGITS = 12;

  private NextRuns() {}

  static List<double[]> suggest(Fit fit, int count, List<Axis> window) {
    if (count < 1 || count > MOST_RUNS) {
      throw new InputException("ask for 1 to " + MOST_RUNS + " runs, not " + count + ".");
    }
    Surface surface = fit.surface();
    if (!window.stream().map(Axis::name).toList().equals(surface.parameters())) {
      throw new InputException("the window must have the factors " + surface.parameters() + ".");
    }
    Set<PointKey> taken = new HashSet<>();
    IntStream.range(0, fit.results().size())
        .forEach(row -> taken.add(new PointKey(fit.results().point(row))));
    FitError error = surface.error().orElseThrow();
    List<double[]> points = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (double[] point : WindowPoints.grid(window, levels(window.size(), count), CANDIDATES)) {
      double[] row = error.whitened(surface.form(), point);
      if (taken.add(new PointKey(point)) && Arrays.stream(row).allMatch(Double::isFinite)) {
        points.add(point);
        rows.add(row);
      }
    }
    if (points.size() < count) {
      throw new InputException("the window has only " + points.size() + " new points to offer.");
    }
    return Arrays.stream(DOptimal.choose(rows, count))
        .sorted()
        .mapToObj(i -> Arrays.stream(points.get(i)).map(NextRuns::tidy).toArray())
        .toList();
  }

  /** An odd number, so that the middle is a level; few enough that no run all but repeats one. */
  private static int levels(int factors, int runs) {
    int levels = factors > 7 ? 3 : 5;
    while (levels < MOST_LEVELS && Math.pow(levels, factors) < Math.max(20, 8.0 * runs)) {
      levels = 2 * levels - 1;
    }
    return levels;
  }

  private static double tidy(double value) {
    return Double.parseDouble(Numbers.rounded(value, DIGITS));
  }
}
