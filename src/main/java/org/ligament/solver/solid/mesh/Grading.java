package org.ligament.solver.solid.mesh;

import java.util.ArrayList;
import java.util.List;

/** Divides a line into elements that grow away from a crack. */
final class Grading {
  private Grading() {}

  /**
   * The positions from 0 to {@code length}. Sizes start near {@code first} and grow by {@code
   * ratio} up to {@code largest}; all are then scaled to fit.
   */
  static double[] of(double length, double first, double ratio, double largest) {
    List<Double> ends = new ArrayList<>(List.of(0.0));
    double reached = 0;
    double size = Math.min(first, largest);
    do {
      reached += size;
      ends.add(reached);
      size = Math.min(size * ratio, largest);
    } while (reached + size / 2 < length);
    double scale = length / reached;
    double[] positions = ends.stream().mapToDouble(end -> end * scale).toArray();
    positions[positions.length - 1] = length;
    return positions;
  }
}
