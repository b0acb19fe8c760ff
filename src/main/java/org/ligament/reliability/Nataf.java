package org.ligament.reliability;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Vectors;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.reliability.distribution.StandardNormal;

/** Nataf's model: each variable is a function of one of the correlated normals z = L·u. */
final class Nataf {
  /** The correlation of two of the normals z, with {@code row > column}. */
  record Pair(int row, int column, double correlation) {}

  private static final int HERMITE_TERMS = 40;
  private static final int NODES_PER_UNIT = 16;
  private static final int REACH = 12;

  /** L, or no rows where nothing is correlated. */
  private final double[][] lower;

  Nataf(int size, List<Pair> pairs) {
    lower = pairs.isEmpty() ? new double[0][] : factor(size, pairs);
  }

  private static double[][] factor(int size, List<Pair> pairs) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
    for (Pair pair : pairs) {
      matrix.setEntry(pair.row(), pair.column(), pair.correlation());
      matrix.setEntry(pair.column(), pair.row(), pair.correlation());
    }
    try {
      return new CholeskyDecomposition(matrix).getL().getData();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new InputException(
          "the correlations contradict each other: no variables can have them all at once"
              + " (their matrix is not positive definite).");
    }
  }

  /**
   * The correlation r of the normals that gives two variables the correlation asked for. By
   * Mehler's formula theirs is Σ aₖ·bₖ·rᵏ, where a and b are their Hermite coefficients.
   */
  static double ofNormals(Distribution first, Distribution second, double correlation) {
    double[] products = hermiteCoefficients(first);
    double[] others = hermiteCoefficients(second);
    Arrays.setAll(products, k -> products[k] * others[k]);
    PolynomialFunction ofVariables = new PolynomialFunction(products);
    double least = Math.max(-1, ofVariables.value(-1));
    double most = Math.min(1, ofVariables.value(1));
    if (!(correlation > least && correlation < most)) {
      throw new InputException(
          "the correlation of these two distributions must lie strictly between "
              + Numbers.rounded(least, 3)
              + " and "
              + Numbers.rounded(most, 3)
              + ", not "
              + Numbers.rounded(correlation, 6)
              + ".");
    }
    return new BrentSolver(1e-13).solve(200, r -> ofVariables.value(r) - correlation, -1, 1);
  }

  /** Coefficients of the standardised variable in orthonormal Hermite polynomials of its normal. */
  private static double[] hermiteCoefficients(Distribution distribution) {
    double[] coefficients = new double[HERMITE_TERMS];
    double median = distribution.fromStandardNormal(0);
    for (int node = -REACH * NODES_PER_UNIT; node <= REACH * NODES_PER_UNIT; node++) {
      double z = (double) node / NODES_PER_UNIT;
      double weighted = (distribution.fromStandardNormal(z) - median) * StandardNormal.density(z);
      double previous = 1;
      double hermite = z;
      for (int k = 1; k < HERMITE_TERMS; k++) {
        coefficients[k] += weighted * hermite;
        double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1.0);
        previous = hermite;
        hermite = next;
      }
    }
    return Vectors.unit(coefficients);
  }

  double[] correlate(double[] u) {
    double[] z = u.clone();
    for (int i = 0; i < lower.length; i++) {
      z[i] = Vectors.dot(lower[i], u);
    }
    return z;
  }

  /** Column {@code index} of z for a block: u's own column, or {@code spare} filled in. */
  double[] correlate(int index, double[][] u, double[] spare, int count) {
    if (lower.length == 0 || lower[index][index] == 1) {
      return u[index];
    }
    Arrays.fill(spare, 0, count, 0);
    for (int j = 0; j <= index; j++) {
      if (lower[index][j] != 0) {
        Vectors.addTo(spare, lower[index][j], u[j], count);
      }
    }
    return spare;
  }

  double[] decorrelate(double[] z) {
    double[] u = z.clone();
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j < i; j++) {
        u[i] -= lower[i][j] * u[j];
      }
      u[i] /= lower[i][i];
    }
    return u;
  }

  /** A gradient with respect to u, as one with respect to z: L⁻ᵀ·gradient. */
  double[] gradientInCorrelated(double[] gradient) {
    double[] result = gradient.clone();
    for (int i = lower.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < lower.length; j++) {
        result[i] -= lower[j][i] * result[j];
      }
      result[i] /= lower[i][i];
    }
    return result;
  }
}
