package org.ligament.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lays a grid of swept constants out as curves against one of them. */
final class SweepLayout<T> {
  private final Function<T, Map<String, Double>> at;
  private final String across;
  private final Map<String, List<T>> curves = new LinkedHashMap<>();

  /** Puts the constant that has most values along the axis. There must be one. */
  SweepLayout(List<T> points, Function<T, Map<String, Double>> at, Units units) {
    this(
        points,
        at,
        units,
        at.apply(points.get(0)).keySet().stream()
            .max(
                Comparator.comparingLong(
                    name ->
                        points.stream().map(point -> at.apply(point).get(name)).distinct().count()))
            .orElseThrow());
  }

  SweepLayout(List<T> points, Function<T, Map<String, Double>> at, Units units, String across) {
    this.at = at;
    this.across = across;
    for (T point : points.stream().sorted(Comparator.comparingDouble(this::x)).toList()) {
      Map<String, Double> others = new LinkedHashMap<>(at.apply(point));
      others.remove(across);
      curves.computeIfAbsent(units.values(others), label -> new ArrayList<>()).add(point);
    }
  }

  /** The constant along the axis. */
  String across() {
    return across;
  }

  /** The points of each curve in order, by the values of the other constants in words. */
  Map<String, List<T>> curves() {
    return curves;
  }

  double x(T point) {
    return at.apply(point).getOrDefault(across, Double.NaN);
  }

  double[] xs(List<T> points) {
    return points.stream().mapToDouble(this::x).toArray();
  }

  /** All values along the axis, in order. */
  double[] xs() {
    return curves.values().stream()
        .flatMapToDouble(points -> Arrays.stream(xs(points)))
        .sorted()
        .toArray();
  }

  boolean spansDecades() {
    double[] all = xs();
    return all[0] > 0 && all[all.length - 1] >= 100 * all[0];
  }
}
