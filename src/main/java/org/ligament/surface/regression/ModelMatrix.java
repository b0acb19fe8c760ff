package org.ligament.surface.regression;

import org.ligament.common.Vectors;

/** The matrix of a linear model, given a block of rows at a time so that it is never held whole. */
public final class ModelMatrix {
  private final int columns;
  private final double[] weights;
  private final Block block;

  /** Writes the rows {@code from} up to {@code to} at the start of each column's array. */
  public interface Block {
    void fill(int from, int to, double[][] columns);
  }

  /** Writes the values of one row. */
  public interface Row {
    void fill(int row, double[] into);
  }

  /** There is one weight for each row, and all are above zero. */
  public ModelMatrix(int columns, double[] weights, Block block) {
    this.columns = columns;
    this.weights = weights;
    this.block = block;
  }

  public static ModelMatrix byRows(int columns, double[] weights, Row row) {
    double[] values = new double[columns];
    return new ModelMatrix(
        columns,
        weights,
        (from, to, into) -> {
          for (int i = from; i < to; i++) {
            row.fill(i, values);
            for (int k = 0; k < columns; k++) {
              into[k][i - from] = values[k];
            }
          }
        });
  }

  int columns() {
    return columns;
  }

  double weight(int row) {
    return weights[row];
  }

  int rows() {
    return weights.length;
  }

  /** Some rows, each times the root of its weight; beyond them the columns are zero. */
  void fillColumns(int from, int to, double[][] into) {
    block.fill(from, to, into);
    double[] roots = new double[into[0].length];
    for (int i = from; i < to; i++) {
      roots[i - from] = Math.sqrt(weights[i]);
    }
    for (int k = 0; k < columns; k++) {
      Vectors.multiply(into[k], roots);
    }
  }
}
