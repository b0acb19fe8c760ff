package org.ligament.reliability.distribution;

import java.util.function.DoubleUnaryOperator;

/**
 * The map from a standard normal value to a variable, as cubics through the Chebyshev-Lobatto
 * points of short pieces. It makes every distribution about as cheap to sample as the normal one.
 *
 * <p>Each piece is checked against the exact map at its middle, where the error of such a cubic
 * peaks. A piece that fails, and any value beyond the table, uses the exact map.
 */
final class TransformTable {
  private static final int REACH = 8;
  private static final int PIECES_PER_UNIT = 64;
  private static final int PIECES = 2 * REACH * PIECES_PER_UNIT;
  private static final int TERMS = 4;

  /** The error allowed, as the change of the standard normal value that would make it. */
  private static final double TOLERANCE = 5e-8;

  /** Adding it rounds a number to a whole one, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private final DoubleUnaryOperator exact;

  /** For each piece, the coefficients of powers of t, which runs from −1/2 to 1/2 across it. */
  private final double[] coefficients = new double[PIECES * TERMS];

  TransformTable(DoubleUnaryOperator exact) {
    this.exact = exact;
    double start = exactAt(0, -0.5);
    for (int piece = 0; piece < PIECES; piece++) {
      double end = exactAt(piece, 0.5);
      double left = exactAt(piece, -0.25);
      double right = exactAt(piece, 0.25);
      double square = ((start - left) + (end - right)) * 8 / 3;
      double cube = ((end - start) - 2 * (right - left)) * 16 / 3;
      double middle = (left + right) / 2 - square / 16;
      double allowed = TOLERANCE * PIECES_PER_UNIT * (end - start);
      boolean holds = Math.abs(middle - exactAt(piece, 0)) + 4 * Math.ulp(middle) < allowed;
      coefficients[piece * TERMS] = holds ? middle : Double.NaN;
      coefficients[piece * TERMS + 1] = end - start - cube / 4;
      coefficients[piece * TERMS + 2] = square;
      coefficients[piece * TERMS + 3] = cube;
      start = end;
    }
  }

  void apply(double[] u, double[] x, int count) {
    for (int i = interpolate(u, x, 0, count); i < count; i = interpolate(u, x, i + 1, count)) {
      x[i] = exact.applyAsDouble(u[i]);
    }
  }

  /** Goes on until a value needs the exact map. A call inside this loop would halve its speed. */
  private int interpolate(double[] u, double[] x, int from, int count) {
    double[] c = coefficients;
    for (int i = from; i < count; i++) {
      double position = u[i] * PIECES_PER_UNIT + (PIECES / 2.0 - 0.5);
      double rounded = position + ROUNDER;
      double t = position - (rounded - ROUNDER);
      long piece = Double.doubleToRawLongBits(rounded) - Double.doubleToRawLongBits(ROUNDER);
      int at = ((int) piece & (PIECES - 1)) * TERMS;
      double value = c[at] + t * (c[at + 1] + t * (c[at + 2] + t * c[at + 3]));
      if ((piece & -PIECES) != 0 || Double.isNaN(value)) {
        return i;
      }
      x[i] = value;
    }
    return count;
  }

  private double exactAt(int piece, double t) {
    return exact.applyAsDouble((piece + 0.5 + t) / PIECES_PER_UNIT - REACH);
  }
}
