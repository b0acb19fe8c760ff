package org.ligament.surface.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ligament.common.Vectors;

/**
 * Weighted least squares by Householder QR. Rows are folded into the triangle R a block at a time,
 * so memory does not grow with their number and the work stays in the processor's cache.
 */
public final class LeastSquares {
  /** A column is aliased if less than this share of it is left after the columns before it. */
  private static final double ALIASED = 1e-10;

  private static final double NEGLIGIBLE_SHARE = 1e-6;
  private static final int BLOCK_ROWS = 512;

  private final ModelMatrix matrix;
  private final int size;

  /** R, with Qᵀy as a last column. */
  private final double[][] triangle;

  private double residualSquares;

  /** A column that is a combination of earlier ones, or zero where {@code partners} is empty. */
  public record Alias(int column, List<Integer> partners) {}

  public LeastSquares(ModelMatrix matrix, double[] target) {
    this.matrix = matrix;
    this.size = matrix.columns();
    this.triangle = new double[size][size + 1];
    double[][] block = new double[size + 1][Math.min(BLOCK_ROWS, matrix.rows())];
    for (int from = 0; from < matrix.rows(); from += BLOCK_ROWS) {
      int to = load(block, from);
      for (int i = from; i < to; i++) {
        block[size][i - from] = Math.sqrt(matrix.weight(i)) * target[i];
      }
      fold(block);
      residualSquares += Vectors.dot(block[size], block[size]);
    }
  }

  /** The weighted sum of the squared residuals. */
  public double residualSquares() {
    return residualSquares;
  }

  /** Fills the block from a row on, with zeros past the last row, and returns where it ends. */
  private int load(double[][] block, int from) {
    int to = Math.min(from + BLOCK_ROWS, matrix.rows());
    for (double[] column : block) {
      Arrays.fill(column, to - from, column.length, 0);
    }
    matrix.fillColumns(from, to, block);
    return to;
  }

  private void fold(double[][] block) {
    for (int k = 0; k < size; k++) {
      double below = Vectors.dot(block[k], block[k]);
      if (below < Double.MIN_NORMAL) {
        continue;
      }
      double diagonal = triangle[k][k];
      double length = Math.copySign(Math.sqrt(diagonal * diagonal + below), diagonal);
      double head = diagonal + length;
      for (int j = k + 1; j <= size; j++) {
        double share = (head * triangle[k][j] + Vectors.dot(block[k], block[j])) / (head * length);
        triangle[k][j] -= share * head;
        Vectors.subtract(block[j], share, block[k]);
      }
      triangle[k][k] = -length;
    }
  }

  /**
   * The columns that cannot be estimated, taking them in order.
   *
   * @param columnSizes the largest value that each could have. Its own length would not do: a
   *     column of rounding errors would then pass.
   */
  public List<Alias> aliases(double[] columnSizes) {
    double totalWeight = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      totalWeight += matrix.weight(row);
    }
    List<Alias> aliases = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    List<double[]> directions = new ArrayList<>();
    double[][] shares = new double[size][size];
    for (int k = 0; k < size; k++) {
      double[] column = column(k);
      Vectors.scale(column, columnSizes[k] > 0 ? 1 / (columnSizes[k] * Math.sqrt(totalWeight)) : 0);
      double[] along = new double[kept.size()];
      for (int pass = 0; pass < 2; pass++) {
        for (int j = 0; j < along.length; j++) {
          double share = Vectors.dot(directions.get(j), column);
          along[j] += share;
          Vectors.subtract(column, share, directions.get(j));
        }
      }
      double left = Vectors.norm(column);
      if (left > ALIASED) {
        Vectors.scale(column, 1 / left);
        directions.add(column);
        for (int j = 0; j < along.length; j++) {
          shares[j][along.length] = along[j];
        }
        shares[along.length][along.length] = left;
        kept.add(k);
      } else {
        aliases.add(new Alias(k, partners(shares, along, kept)));
      }
    }
    return aliases;
  }

  private static List<Integer> partners(double[][] shares, double[] along, List<Integer> kept) {
    List<Integer> partners = new ArrayList<>();
    for (int j = along.length - 1; j >= 0; j--) {
      for (int later = j + 1; later < along.length; later++) {
        along[j] -= shares[j][later] * along[later];
      }
      along[j] /= shares[j][j];
      if (Math.abs(along[j]) > NEGLIGIBLE_SHARE) {
        partners.add(0, kept.get(j));
      }
    }
    return partners;
  }

  /** The coefficients. This and all that follows need a matrix without aliases. */
  public double[] solution() {
    return backSubstituted(column(size));
  }

  /** Solves XᵀWX δ = g, which turns the gradient of the sum of squares into a correction. */
  public double[] correction(double[] gradient) {
    double[] half = gradient.clone();
    for (int k = 0; k < size; k++) {
      half[k] /= triangle[k][k];
      for (int j = k + 1; j < size; j++) {
        half[j] -= triangle[k][j] * half[k];
      }
    }
    return backSubstituted(half);
  }

  /** R⁻¹, whose product with its transpose is (XᵀWX)⁻¹. */
  public double[][] inverseFactor() {
    double[][] inverse = new double[size][size];
    for (int k = size - 1; k >= 0; k--) {
      inverse[k][k] = 1;
      for (int j = k + 1; j < size; j++) {
        Vectors.subtract(inverse[k], triangle[k][j], inverse[j]);
      }
      Vectors.scale(inverse[k], 1 / triangle[k][k]);
    }
    return inverse;
  }

  /** The ratio of the extreme singular values, with columns scaled to unit length. */
  public double conditionNumber() {
    double[][] columns = new double[size][];
    for (int k = 0; k < size; k++) {
      columns[k] = column(k);
      Vectors.scale(columns[k], 1 / Vectors.norm(columns[k]));
    }
    return new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false))
        .getConditionNumber();
  }

  /** The diagonal of the hat matrix. */
  public double[] leverages() {
    double[] leverages = new double[matrix.rows()];
    double[][] block = new double[size][Math.min(BLOCK_ROWS, matrix.rows())];
    for (int from = 0; from < matrix.rows(); from += BLOCK_ROWS) {
      int to = load(block, from);
      for (int k = 0; k < size; k++) {
        for (int j = 0; j < k; j++) {
          Vectors.subtract(block[k], triangle[j][k], block[j]);
        }
        Vectors.scale(block[k], 1 / triangle[k][k]);
        addSquares(block[k], leverages, from, to);
      }
    }
    return leverages;
  }

  /** Each target less its row times these coefficients. */
  public double[] residuals(double[] target, double[] coefficients) {
    double[] residuals = target.clone();
    double[][] block = new double[size][Math.min(BLOCK_ROWS, matrix.rows())];
    for (int from = 0; from < matrix.rows(); from += BLOCK_ROWS) {
      int to = load(block, from);
      double[] change = new double[block[0].length];
      for (int k = 0; k < size; k++) {
        Vectors.subtract(change, coefficients[k], block[k]);
      }
      for (int i = from; i < to; i++) {
        residuals[i] += change[i - from] / Math.sqrt(matrix.weight(i));
      }
    }
    return residuals;
  }

  private static void addSquares(double[] values, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += values[i - from] * values[i - from];
    }
  }

  private double[] backSubstituted(double[] right) {
    double[] solution = right.clone();
    for (int k = size - 1; k >= 0; k--) {
      for (int j = k + 1; j < size; j++) {
        solution[k] -= triangle[k][j] * solution[j];
      }
      solution[k] /= triangle[k][k];
    }
    return solution;
  }

  private double[] column(int k) {
    double[] column = new double[size];
    Arrays.setAll(column, row -> triangle[row][k]);
    return column;
  }
}
