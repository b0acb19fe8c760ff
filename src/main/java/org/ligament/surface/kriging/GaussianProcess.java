package org.ligament.surface.kriging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.ligament.common.Vectors;

/**
 * A Gaussian process conditioned on centred results. Its covariance is Matérn 5/2 plus a linear
 * part, so far from the results it follows a plane.
 */
final class GaussianProcess {
  /** The variance of the plane's coefficients, over that of the Matérn part. */
  private static final double PLANE_VARIANCE = 100;

  private final double[][] points;
  private final double[] inverseLengths;
  private final double[][] factor;
  private final double[] weights;
  private final double variance;
  private final double deviance;

  /**
   * Conditions on the results.
   *
   * @param logScales the logarithm of each factor's correlation length, then of the noise's
   *     variance over the process's
   */
  GaussianProcess(double[][] points, double[] values, double[] logScales) {
    int size = points.length;
    this.points = points;
    inverseLengths =
        Arrays.stream(logScales, 0, logScales.length - 1).map(s -> Math.exp(-s)).toArray();
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = kernel(points[i], points[j]);
        covariance[j][i] = covariance[i][j];
      }
      covariance[i][i] += Math.exp(logScales[logScales.length - 1]);
    }
    var cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 0, 0);
    factor = cholesky.getL().getData();
    weights = cholesky.getSolver().solve(new ArrayRealVector(values)).toArray();
    variance = Math.max(Vectors.dot(values, weights, size) / size, Double.MIN_NORMAL);
    deviance =
        size * Math.log(variance)
            + 2 * IntStream.range(0, size).mapToDouble(i -> Math.log(factor[i][i])).sum();
  }

  /** Minus twice the log-likelihood, up to a constant, at the most likely variance. */
  double deviance() {
    return deviance;
  }

  double mean(double[] point) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * kernel(point, points[i]);
    }
    return sum;
  }

  /** The covariance of the errors at these points. */
  double[][] covariance(double[][] at) {
    double[][] explained = Arrays.stream(at).map(this::explained).toArray(double[][]::new);
    double[][] covariance = new double[at.length][at.length];
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] =
            variance
                * (kernel(at[i], at[j]) - Vectors.dot(explained[i], explained[j], points.length));
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** L⁻¹ k: the part of the process at a point that the results account for. */
  private double[] explained(double[] point) {
    double[] solved = new double[points.length];
    for (int i = 0; i < solved.length; i++) {
      solved[i] = (kernel(point, points[i]) - Vectors.dot(factor[i], solved, i)) / factor[i][i];
    }
    return solved;
  }

  private double kernel(double[] a, double[] b) {
    double squared = 0;
    double plane = 1;
    for (int k = 0; k < a.length; k++) {
      double gap = (a[k] - b[k]) * inverseLengths[k];
      squared += gap * gap;
      plane += a[k] * b[k];
    }
    double r = Math.sqrt(5 * squared);
    return (1 + r + r * r / 3) * Math.exp(-r) + PLANE_VARIANCE * plane;
  }
}
