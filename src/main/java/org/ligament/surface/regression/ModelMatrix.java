package org.ligament.surface.regression;

/** The matrix of a linear model, given a row at a time so that it is never held whole. */
public final class ModelMatrix {
  private final int columns;
  private final double[] weights;
  private final Row row;

  /** There is one weight for each row, and all are above zero. */
  public ModelMatrix(int columns, double[] weights, Row row) {
    this.columns = columns;
    this.weights = weights;
    this.row = row;
  }

  /** Writes the values of one row. */
  public interface Row {
    void fill(int row, double[] into);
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

  /** Some rows, each times the root of its weight, as columns. */
  void fillColumns(int from, int to, double[][] into) {
    double[] values = new double[columns];
    for (int i = from; i < to; i++) {
      row.fill(i, values);
      double root = Math.sqrt(weights[i]);
      for (int k = 0; k < columns; k++) {
        into[k][i - from] = root * values[k];
      }
    }
  }
}
