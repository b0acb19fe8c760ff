package org.ligament.curve;

import java.util.stream.IntStream;

/** Single rows whose force stands above an otherwise clean curve. */
final class Spikes {
  /** A real peak is approached ever more gently; a spike, this many times more steeply. */
  private static final double STEEPER = 5;

  private Spikes() {}

  static Curve without(Curve curve) {
    double[] force = curve.column(Curve.FORCE);
    double[] along =
        curve.has(Curve.STRAIN)
            ? curve.column(Curve.STRAIN)
            : IntStream.range(0, force.length).asDoubleStream().toArray();
    return LoadingPath.rows(
        curve,
        IntStream.range(0, force.length).filter(row -> !isSpike(force, along, row)).toArray());
  }

  /** After a pop-in or a collapse, unlike a spike, the force does not return to where it was. */
  private static boolean isSpike(double[] force, double[] along, int row) {
    if (row < 2 || row == force.length - 1) {
      return false;
    }
    double up = force[row] - force[row - 1];
    double down = force[row] - force[row + 1];
    double step = along[row] - along[row - 1];
    double stepBefore = along[row - 1] - along[row - 2];
    double next = row + 2 < force.length ? Math.abs(force[row + 2] - force[row + 1]) : 0;
    return Math.min(up, down) > Math.max(up, down) / 2
        && down > STEEPER * next
        && step > 0
        && up * stepBefore > STEEPER * step * Math.abs(force[row - 1] - force[row - 2]);
  }
}
