package org.ligament.solver.linespring;

import java.util.Arrays;

/**
 * A symmetric matrix of 3 × 3 blocks, stored by rows from the first block that is not zero up to
 * the diagonal. Its leading part is factorised as L D Lᵀ, which leaves in the rest the stiffness
 * condensed onto the last points.
 */
final class BlockSkyline {
  /** Each block row's first block column. */
  private final int[] first;

  private final double[][] rows;

  /** How many block rows are eliminated. */
  private final int leading;

  private final double[][] inverses;

  /** The block row being factorised, as L D. */
  private final double[][] scaled;

  private final double[] sums = new double[9];

  BlockSkyline(int[] first, int leading) {
    this.first = first.clone();
    this.leading = leading;
    rows = new double[3 * first.length][];
    Arrays.setAll(rows, row -> new double[3 * (row / 3 - first[row / 3] + 1)]);
    inverses = new double[leading][9];
    scaled = new double[3][rows.length];
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  /** Adds a block, given row by row, and so its transpose on the other side of the diagonal. */
  void add(int row, int column, double[] block) {
    if (column > row) {
      addTransposed(/* row= */ column, /* column= */ row, block);
      return;
    }
    int at = 3 * (column - first[row]);
    for (int i = 0; i < 3; i++) {
      double[] target = rows[3 * row + i];
      target[at] += block[3 * i];
      target[at + 1] += block[3 * i + 1];
      target[at + 2] += block[3 * i + 2];
    }
  }

  /** Adds a block's transpose, on or below the diagonal. */
  void addTransposed(int row, int column, double[] block) {
    int at = 3 * (column - first[row]);
    for (int i = 0; i < 3; i++) {
      double[] target = rows[3 * row + i];
      target[at] += block[i];
      target[at + 1] += block[3 + i];
      target[at + 2] += block[6 + i];
    }
  }

  double get(int row, int column) {
    int lower = Math.max(row, column);
    int at = Math.min(row, column) - 3 * first[lower / 3];
    return at < 0 ? 0 : rows[lower][at];
  }

  /** Replaces an equation by that of the identity, and adds its column to {@code removed}. */
  void hold(int equation, double[] removed) {
    int start = 3 * first[equation / 3];
    for (int column = start; column < equation; column++) {
      removed[column] += rows[equation][column - start];
    }
    for (int row = equation + 1; row < rows.length; row++) {
      int at = equation - 3 * first[row / 3];
      if (at >= 0) {
        removed[row] += rows[row][at];
        rows[row][at] = 0;
      }
    }
    Arrays.fill(rows[equation], 0);
    rows[equation][equation - start] = 1;
  }

  void factorise() {
    for (int row = 0; row < first.length; row++) {
      for (int column = first[row]; column <= row; column++) {
        eliminate(row, column);
      }
      if (row < leading) {
        Blocks.invert(rows, 3 * row, 3 * (row - first[row]), inverses[row]);
      }
    }
  }

  private void eliminate(int row, int column) {
    int from = Math.max(first[row], first[column]);
    int length = 3 * (Math.min(column, leading) - from);
    Blocks.product(scaled, 0, 3 * from, rows, 3 * column, 3 * (from - first[column]), length, sums);
    int at = 3 * (column - first[row]);
    for (int i = 0; i < 3; i++) {
      double[] target = rows[3 * row + i];
      double x = target[at] - sums[3 * i];
      double y = target[at + 1] - sums[3 * i + 1];
      double z = target[at + 2] - sums[3 * i + 2];
      if (column < row && column < leading) {
        double[] inverse = inverses[column];
        scaled[i][3 * column] = x;
        scaled[i][3 * column + 1] = y;
        scaled[i][3 * column + 2] = z;
        target[at] = x * inverse[0] + y * inverse[3] + z * inverse[6];
        target[at + 1] = x * inverse[1] + y * inverse[4] + z * inverse[7];
        target[at + 2] = x * inverse[2] + y * inverse[5] + z * inverse[8];
      } else {
        target[at] = x;
        target[at + 1] = y;
        target[at + 2] = z;
      }
    }
  }

  /** Forward substitution, in place; the last entries become the condensed load. */
  void condense(double[] load) {
    for (int row = 0; row < first.length; row++) {
      int start = 3 * first[row];
      int length = 3 * Math.min(row, leading) - start;
      double[] a = rows[3 * row];
      double[] b = rows[3 * row + 1];
      double[] c = rows[3 * row + 2];
      double x = 0;
      double y = 0;
      double z = 0;
      for (int k = 0; k < length; k++) {
        double value = load[start + k];
        x += a[k] * value;
        y += b[k] * value;
        z += c[k] * value;
      }
      load[3 * row] -= x;
      load[3 * row + 1] -= y;
      load[3 * row + 2] -= z;
    }
  }

  /** Back substitution, in place, on a condensed load whose last entries are now the solution's. */
  void expand(double[] load) {
    for (int row = 0; row < leading; row++) {
      double[] inverse = inverses[row];
      double x = load[3 * row];
      double y = load[3 * row + 1];
      double z = load[3 * row + 2];
      for (int i = 0; i < 3; i++) {
        load[3 * row + i] = inverse[3 * i] * x + inverse[3 * i + 1] * y + inverse[3 * i + 2] * z;
      }
    }
    for (int row = first.length - 1; row > 0; row--) {
      int start = 3 * first[row];
      int length = 3 * Math.min(row, leading) - start;
      double[] a = rows[3 * row];
      double[] b = rows[3 * row + 1];
      double[] c = rows[3 * row + 2];
      double x = load[3 * row];
      double y = load[3 * row + 1];
      double z = load[3 * row + 2];
      for (int k = 0; k < length; k++) {
        load[start + k] -= a[k] * x + b[k] * y + c[k] * z;
      }
    }
  }
}
