package org.ligament.solver.solid.mesh;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A section for a crack that tears by losing elements: square cells along its path, merging three
 * into one away from the crack plane.
 *
 * @param cell the side of a cell, mm; a porous material's constants hold for one size only
 * @param reach how far ahead of the tip the cells run, mm
 */
public record TearingPath(double cell, double reach) {
  private static final int CELLS_BEHIND = 4;
  private static final int FINE_ROWS = 4;
  private static final int LEAST_ACROSS = 6;
  private static final double GROWTH = 1.2;

  /** The number of cells ahead of the tip, in a ligament this long. */
  public int cellsAhead(double ahead) {
    return (int) Math.floor(Math.min(reach, ahead / 2) / cell + 1e-9);
  }

  /**
   * Meshes the rectangle from {@code -behind} to {@code ahead}, and from 0 to {@code length}.
   *
   * @param longest the greatest element length along z
   */
  public Section section(double behind, double ahead, double length, double longest) {
    Section section = new Section(0);
    double[] rear = positions(behind, Math.min(CELLS_BEHIND, (int) (behind / cell) - 1));
    int[] row =
        DoubleStream.concat(
                IntStream.range(1, rear.length).mapToDouble(i -> -rear[rear.length - i]),
                DoubleStream.of(positions(ahead, cellsAhead(ahead))))
            .mapToInt(u -> section.add(u, 0))
            .toArray();
    for (int fine = 1; fine <= FINE_ROWS; fine++) {
      row = section.addRow(row, fine * cell);
    }
    double base = FINE_ROWS * cell;
    double[] levels = Grading.of(length - base, GROWTH * cell, GROWTH, longest);
    for (int level = 1; level < levels.length; level++) {
      row = addMergingRow(section, row, level == levels.length - 1 ? length : base + levels[level]);
    }
    return section;
  }

  /** From the tip outwards: whole cells, then growing elements. */
  private double[] positions(double length, int cells) {
    double start = cells * cell;
    double[] graded =
        Grading.of(length - start, GROWTH * cell, GROWTH, length / LEAST_ACROSS + cell);
    double[] positions =
        DoubleStream.concat(
                IntStream.range(0, cells).mapToDouble(i -> i * cell),
                DoubleStream.of(graded).map(distance -> start + distance))
            .toArray();
    positions[positions.length - 1] = length;
    return positions;
  }

  /** A row in which three elements become one, through four, wherever that one is about square. */
  private int[] addMergingRow(Section section, int[] below, double z) {
    double height = z - section.z(below[0]);
    double width = section.u(below[below.length - 1]) - section.u(below[0]);
    // Halving a lower row would make elements smaller than a cell, and so shorten the time step.
    double widest = height < 2.5 * cell ? 0 : Math.min(1.5 * height, 1.5 * width / LEAST_ACROSS);
    IntStream.Builder above = IntStream.builder();
    int left = section.add(section.u(below[0]), z);
    above.add(left);
    int i = 0;
    while (i + 1 < below.length) {
      boolean merge =
          i + 3 < below.length && section.u(below[i + 3]) - section.u(below[i]) < widest;
      int next = i + (merge ? 3 : 1);
      int right = section.add(section.u(below[next]), z);
      if (merge) {
        int first = section.add(section.u(below[i + 1]), z - height / 2);
        int second = section.add(section.u(below[i + 2]), z - height / 2);
        section.addQuad(below[i], below[i + 1], first, left);
        section.addQuad(below[i + 1], below[i + 2], second, first);
        section.addQuad(below[i + 2], below[i + 3], right, second);
        section.addQuad(first, second, right, left);
      } else {
        section.addQuad(below[i], below[next], right, left);
      }
      above.add(right);
      left = right;
      i = next;
    }
    return above.build().toArray();
  }
}
