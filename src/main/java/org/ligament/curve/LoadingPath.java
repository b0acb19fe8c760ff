package org.ligament.curve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells first loading from unloading and reloading. */
final class LoadingPath {
  /** A smaller dip in force is left in the curve, to count as oscillation. */
  private static final double LEAST_UNLOADING = 0.1;

  /** A flaw that opens by more than this while the force falls is failing, not being unloaded. */
  static final double MOST_OPENING = 0.02;

  private LoadingPath() {}

  /** The column that rises as the flaw fails, even where force and strain both fall. */
  static Optional<String> opening(Curve curve) {
    return Stream.of(Curve.CTOD, Curve.CMOD, Curve.GROWTH, Curve.J).filter(curve::has).findFirst();
  }

  /** The curve without the loops in which force and strain fall while the flaw does not open. */
  static Curve of(Curve curve) {
    if (!curve.has(Curve.STRAIN) || !curve.has(Curve.FORCE)) {
      return curve;
    }
    double[] strain = curve.column(Curve.STRAIN);
    double[] force = curve.column(Curve.FORCE);
    double[] opening = opening(curve).map(curve::column).orElseGet(() -> new double[curve.size()]);
    IntStream.Builder kept = IntStream.builder();
    int row = 0;
    while (row < strain.length) {
      int end = row + 1;
      int lowest = row;
      for (; end < strain.length && strain[end] < strain[row]; end++) {
        lowest = force[end] < force[lowest] ? end : lowest;
      }
      boolean unloaded =
          force[row] > 0
              && force[lowest] < (1 - LEAST_UNLOADING) * force[row]
              && opening[lowest] <= (1 + MOST_OPENING) * Math.abs(opening[row]);
      if (unloaded) {
        kept.add(row);
        while (end < force.length && stillReloading(force, row, end)) {
          end++;
        }
      } else {
        IntStream.range(row, end).forEach(kept);
      }
      row = end;
    }
    return rows(curve, kept.build().toArray());
  }

  /** With hysteresis the force regains its old value some rows after the strain does. */
  private static boolean stillReloading(double[] force, int start, int row) {
    return force[row] <= force[start] && force[row] > force[row - 1];
  }

  static Curve rows(Curve curve, int[] rows) {
    if (rows.length == curve.size()) {
      return curve;
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : curve.names()) {
      double[] values = curve.column(name);
      columns.put(name, IntStream.of(rows).mapToDouble(row -> values[row]).toArray());
    }
    return new Curve(columns);
  }
}
