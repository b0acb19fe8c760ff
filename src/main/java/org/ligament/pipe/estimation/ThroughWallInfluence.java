package org.ligament.pipe.estimation;

/**
 * The influence functions of a through-wall-cracked pipe in bending: Rahman's fits to
 * finite-element results (2001, Eqs. A.7, A.10 and Appendix B).
 *
 * <p>The cubics in h1 turn negative not far beyond θ/π = 0.5 and n = 10, so each is held at its
 * value there. Between R/t = 5, 10 and 20, h1 is interpolated linearly; beyond them it is held.
 */
final class ThroughWallInfluence {
  private static final double[] A = {0.006215, 0.013304, -0.01838};
  private static final double[] B = {175.577, 91.69105, -5.53806, 0.15116};

  private static final double[] RADIUS_RATIOS = {5, 10, 20};

  /** A matrix for each R/t. Rows go with powers of θ/π, and columns with powers of n. */
  private static final double[][][] C = {
    {
      {3.74009, 1.43304, -0.10216, 0.0023},
      {-0.19759, -10.19727, -0.45312, 0.04989},
      {36.42507, 17.03413, 3.36981, -0.21056},
      {-70.4846, -14.69269, -2.90231, 0.15165}
    },
    {
      {3.39797, 1.31474, -0.07898, 0.00287},
      {-3.07265, 4.34242, -2.48397, 0.11476},
      {131.7381, -79.02833, 16.18829, -0.66912},
      {-234.6221, 117.0509, -20.30173, 0.79506}
    },
    {
      {4.07828, -1.55095, 0.67206, -0.0442},
      {-18.21195, 69.92277, -18.41884, 1.11308},
      {357.4929, -453.1582, 108.0204, -6.56651},
      {-602.7576, 617.9074, -144.9435, 8.9022}
    }
  };

  private ThroughWallInfluence() {}

  /** F(θ/π, R/t). */
  static double elastic(double crackFraction, double radiusRatio) {
    double x = Math.min(crackFraction, ThroughWallCrack.LONGEST_FITTED);
    return 1 + x * Math.sqrt(x) * polynomial(A, x) * polynomial(B, radiusRatio);
  }

  /** h1(θ/π, n, R/t). */
  static double plastic(double crackFraction, double exponent, double radiusRatio) {
    double x = Math.min(crackFraction, ThroughWallCrack.LONGEST_FITTED);
    double n = Math.min(exponent, ThroughWallCrack.HIGHEST_FITTED_EXPONENT);
    int i = radiusRatio < RADIUS_RATIOS[1] ? 0 : 1;
    double along = (radiusRatio - RADIUS_RATIOS[i]) / (RADIUS_RATIOS[i + 1] - RADIUS_RATIOS[i]);
    double weight = Math.max(0, Math.min(1, along));
    return (1 - weight) * bicubic(C[i], x, n) + weight * bicubic(C[i + 1], x, n);
  }

  private static double bicubic(double[][] matrix, double x, double n) {
    double sum = 0;
    for (int row = matrix.length - 1; row >= 0; row--) {
      sum = sum * x + polynomial(matrix[row], n);
    }
    return sum;
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * x + coefficients[power];
    }
    return sum;
  }
}
