package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.ligament.common.Vectors;
import org.ligament.reliability.distribution.StandardNormal;

/** The points u with normal · u ≥ offset: a failure region to first order. */
final class HalfSpace {
  private static final int QUADRATURE_POINTS = 4096;
  private static final double DEPENDENT = 1e-7;

  private final double[] normal;
  private final double offset;

  /** Where the plane through the value g at u, with this gradient, is negative. */
  HalfSpace(double[] u, double g, double[] gradient) {
    normal = Vectors.times(-1, Vectors.unit(gradient));
    offset = Vectors.dot(normal, u) + g / Vectors.norm(gradient);
  }

  boolean contains(double[] u, double slack) {
    return Vectors.dot(normal, u) >= offset - slack;
  }

  /** The probability of lying in all the half-spaces, by Genz's separation of variables. */
  static double probabilityOfAll(List<HalfSpace> faces) {
    if (faces.size() == 1) {
      return StandardNormal.cdf(-faces.get(0).offset);
    }
    List<HalfSpace> rarestFirst = new ArrayList<>(faces);
    rarestFirst.sort(Comparator.comparingDouble(face -> -face.offset));
    double[][] lower = triangular(rarestFirst);
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(lower.length);
    double sum = 0;
    for (int point = 0; point < QUADRATURE_POINTS; point++) {
      double[] uniform = sobol.nextVector();
      double[] y = new double[lower.length];
      double product = 1;
      for (int i = 0; i < y.length && product > 0; i++) {
        double needed = rarestFirst.get(i).offset - Vectors.dot(lower[i], y);
        if (lower[i][i] == 0) {
          product = needed <= 0 ? product : 0;
        } else {
          double tail = StandardNormal.cdf(-needed / lower[i][i]);
          product *= tail;
          y[i] = -StandardNormal.quantile(tail * (uniform[i] + 0.5 / QUADRATURE_POINTS));
        }
      }
      sum += product;
    }
    return sum / QUADRATURE_POINTS;
  }

  /** The normals in the orthonormal basis that they span one after another (Gram-Schmidt). */
  private static double[][] triangular(List<HalfSpace> faces) {
    double[][] lower = new double[faces.size()][faces.size()];
    double[][] basis = new double[faces.size()][];
    for (int i = 0; i < lower.length; i++) {
      double[] rest = faces.get(i).normal;
      for (int j = 0; j < i; j++) {
        lower[i][j] = Vectors.dot(rest, basis[j]);
        rest = Vectors.plus(rest, -lower[i][j], basis[j]);
      }
      boolean independent = Vectors.norm(rest) > DEPENDENT;
      lower[i][i] = independent ? Vectors.norm(rest) : 0;
      basis[i] = independent ? Vectors.unit(rest) : new double[rest.length];
    }
    return lower;
  }
}
