package org.ligament.reliability.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The map from a standard normal value to a variable, as quintics through the Chebyshev points of
 * short pieces. It makes every distribution as cheap to sample as the normal one.
 *
 * <p>Each piece is checked against the exact map at its ends and its middle, where the error of
 * such a polynomial peaks. A piece that fails, and any value beyond the table, uses the exact map.
 */
final class TransformTable {
  private static final int REACH = 8;
  private static final int PIECES_PER_UNIT = 16;
  private static final int PIECES = 2 * REACH * PIECES_PER_UNIT;
  private static final int TERMS = 6;
  private static final double TOLERANCE = 5e-12;

  private final DoubleUnaryOperator exact;
  private final double[] coefficients = new double[PIECES * TERMS];

  TransformTable(DoubleUnaryOperator exact) {
    this.exact = exact;
    double[] nodes = new double[TERMS];
    Arrays.setAll(nodes, k -> (1 - Math.cos(Math.PI * (k + 0.5) / TERMS)) / 2);
    for (int piece = 0; piece < PIECES; piece++) {
      fit(piece, nodes);
      if (!holds(piece)) {
        coefficients[piece * TERMS] = Double.NaN;
      }
    }
  }

  void apply(double[] u, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      double position = (u[i] + REACH) * PIECES_PER_UNIT;
      double value = Double.NaN;
      if (position >= 0 && position < PIECES) {
        int piece = (int) position;
        value = polynomial(piece, position - piece);
      }
      x[i] = Double.isNaN(value) ? exact.applyAsDouble(u[i]) : value;
    }
  }

  private double polynomial(int piece, double t) {
    double[] c = coefficients;
    int at = piece * TERMS;
    return c[at]
        + t * (c[at + 1] + t * (c[at + 2] + t * (c[at + 3] + t * (c[at + 4] + t * c[at + 5]))));
  }

  /** Newton's divided differences, then expanded into powers of t (Björck and Pereyra). */
  private void fit(int piece, double[] nodes) {
    double[] c = new double[TERMS];
    Arrays.setAll(c, k -> exactAt(piece, nodes[k]));
    for (int order = 1; order < TERMS; order++) {
      for (int k = TERMS - 1; k >= order; k--) {
        c[k] = (c[k] - c[k - 1]) / (nodes[k] - nodes[k - order]);
      }
    }
    for (int order = TERMS - 2; order >= 0; order--) {
      for (int k = order; k < TERMS - 1; k++) {
        c[k] -= nodes[order] * c[k + 1];
      }
    }
    System.arraycopy(c, 0, coefficients, piece * TERMS, TERMS);
  }

  private boolean holds(int piece) {
    double start = exactAt(piece, 0);
    double end = exactAt(piece, 1);
    double allowed = TOLERANCE * Math.max(Math.abs(start), Math.abs(end));
    // A piece this flat lies at a bound of the variable, which an error must not carry it across.
    return Math.abs(end - start) > 100 * allowed
        && Math.abs(polynomial(piece, 0) - start) <= allowed
        && Math.abs(polynomial(piece, 1) - end) <= allowed
        && Math.abs(polynomial(piece, 0.5) - exactAt(piece, 0.5)) <= allowed;
  }

  private double exactAt(int piece, double t) {
    return exact.applyAsDouble((piece + t) / PIECES_PER_UNIT - REACH);
  }
}
