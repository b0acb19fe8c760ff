package org.ligament.solver.linespring;

/**
 * A small square matrix and its LU factors, with partial pivoting. It works in place, because it is
 * refilled and factorised in every iteration.
 */
final class DenseLu {
  final double[][] rows;

  private final int[] swaps;

  DenseLu(int size) {
    rows = new double[size][size];
    swaps = new int[size];
  }

  void factorise() {
    for (int column = 0; column < rows.length; column++) {
      int best = column;
      for (int row = column + 1; row < rows.length; row++) {
        if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) {
          best = row;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      swaps[column] = best;
      for (int row = column + 1; row < rows.length; row++) {
        double[] target = rows[row];
        double factor = target[column] / pivot[column];
        target[column] = factor;
        for (int k = column + 1; k < target.length; k++) {
          target[k] -= factor * pivot[k];
        }
      }
    }
  }

  /** Replaces a load by the solution; a singular matrix gives numbers that are not finite. */
  void solve(double[] load) {
    for (int row = 0; row < rows.length; row++) {
      double sum = load[swaps[row]];
      load[swaps[row]] = load[row];
      for (int k = 0; k < row; k++) {
        sum -= rows[row][k] * load[k];
      }
      load[row] = sum;
    }
    for (int row = rows.length - 1; row >= 0; row--) {
      double sum = load[row];
      for (int k = row + 1; k < rows.length; k++) {
        sum -= rows[row][k] * load[k];
      }
      load[row] = sum / rows[row][row];
    }
  }
}
