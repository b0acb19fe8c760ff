package org.ligament.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ligament.common.Warning;

/** Results for tests to fit. */
public final class Samples {
  private Samples() {}

  /** Cases 1 to 30 of Igland's collapse table. */
  public static Observations collapse() {
    return Observations.read(
            Path.of("doe/collapse-pressure.csv"), "pressure_ratio", "d_over_t", "ovality")
        .rows(IntStream.range(0, 30).toArray());
  }

  /** Igland's bending results, whose design supports no full quadratic. */
  static Observations bending() {
    return Observations.read(
        Path.of("doe/collapse-bending.csv"),
        "moment_ratio",
        "d_over_t",
        "limit_strain",
        "hardening",
        "anisotropy");
  }

  /** A function y on every combination of the levels. */
  public static Observations grid(
      List<String> factors, ToDoubleFunction<double[]> y, double[]... levels) {
    List<double[]> points = List.of(new double[0]);
    for (double[] factor : levels) {
      List<double[]> longer = new ArrayList<>();
      for (double[] point : points) {
        for (double level : factor) {
          double[] next = Arrays.copyOf(point, point.length + 1);
          next[point.length] = level;
          longer.add(next);
        }
      }
      points = longer;
    }
    return Observations.of("y", factors, points, points.stream().mapToDouble(y).toArray());
  }

  /** Results y of one factor x. */
  public static Observations line(double[] x, double... y) {
    return Observations.of(
        "y", List.of("x"), Arrays.stream(x).mapToObj(v -> new double[] {v}).toList(), y);
  }

  public static double[] levels(double... values) {
    return values;
  }

  public static List<String> warningCodes(Fit fit) {
    return fit.surface().warnings().stream().map(Warning::code).toList();
  }
}
