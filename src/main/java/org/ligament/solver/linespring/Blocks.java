package org.ligament.solver.linespring;

/** The 3 × 3 kernels in which the solver spends most of its time. */
final class Blocks {
  private Blocks() {}

  /**
   * The nine dot products of three rows of one table with three rows of another. Six loads feed
   * nine sums that stay in registers, which is what makes blocks faster than single products.
   */
  static void product(
      double[][] left,
      int leftRow,
      int leftFrom,
      double[][] right,
      int rightRow,
      int rightFrom,
      int length,
      double[] out) {
    double[] a0 = left[leftRow];
    double[] a1 = left[leftRow + 1];
    double[] a2 = left[leftRow + 2];
    double[] b0 = right[rightRow];
    double[] b1 = right[rightRow + 1];
    double[] b2 = right[rightRow + 2];
    double s00 = 0;
    double s01 = 0;
    double s02 = 0;
    double s10 = 0;
    double s11 = 0;
    double s12 = 0;
    double s20 = 0;
    double s21 = 0;
    double s22 = 0;
    for (int k = 0; k < length; k++) {
      double x0 = a0[leftFrom + k];
      double x1 = a1[leftFrom + k];
      double x2 = a2[leftFrom + k];
      double y = b0[rightFrom + k];
      s00 += x0 * y;
      s10 += x1 * y;
      s20 += x2 * y;
      y = b1[rightFrom + k];
      s01 += x0 * y;
      s11 += x1 * y;
      s21 += x2 * y;
      y = b2[rightFrom + k];
      s02 += x0 * y;
      s12 += x1 * y;
      s22 += x2 * y;
    }
    out[0] = s00;
    out[1] = s01;
    out[2] = s02;
    out[3] = s10;
    out[4] = s11;
    out[5] = s12;
    out[6] = s20;
    out[7] = s21;
    out[8] = s22;
  }

  /** Inverts the symmetric block that starts at a row and column of a table. */
  static void invert(double[][] rows, int row, int column, double[] out) {
    double a = rows[row][column];
    double b = rows[row + 1][column];
    double c = rows[row + 2][column];
    double d = rows[row + 1][column + 1];
    double e = rows[row + 2][column + 1];
    double f = rows[row + 2][column + 2];
    double over = 1 / (a * (d * f - e * e) + b * (c * e - b * f) + c * (b * e - c * d));
    out[0] = (d * f - e * e) * over;
    out[1] = (c * e - b * f) * over;
    out[2] = (b * e - c * d) * over;
    out[4] = (a * f - c * c) * over;
    out[5] = (b * c - a * e) * over;
    out[8] = (a * d - b * b) * over;
    out[3] = out[1];
    out[6] = out[2];
    out[7] = out[5];
  }
}
