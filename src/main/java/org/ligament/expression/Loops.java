package org.ligament.expression;

import java.util.Arrays;

/** Operations on columns. Each loop has its own method, so that each is compiled when it is hot. */
final class Loops {
  private static final int TABLE_BITS = 8;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;

  /** The bits of 2^(j / 256). */
  private static final long[] POWERS_OF_TWO = new long[TABLE_SIZE];

  /** ln 2 / 256 in two parts; the first has so few bits that its whole multiples are exact. */
  private static final double STEP_HIGH = 0x1.62e42feep-1 / TABLE_SIZE;

  private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / TABLE_SIZE;

  /** Adding it rounds a number to a whole one, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double LARGEST_EXPONENT = 700;

  static {
    Arrays.setAll(
        POWERS_OF_TWO, j -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / TABLE_SIZE)));
  }

  private Loops() {}

  static void apply(Operation operation, double[] a, double[] b, double[] c, double[] to, int n) {
    switch (operation) {
      case ADD -> add(a, b, to, n);
      case SUBTRACT -> subtract(a, b, to, n);
      case MULTIPLY -> multiply(a, b, to, n);
      case DIVIDE -> divide(a, b, to, n);
      case NEGATE -> affine(a, -1, -0.0, to, n);
      case MIN -> min(a, b, to, n);
      case MAX -> max(a, b, to, n);
      case SQRT -> sqrt(a, to, n);
      case EXP -> exp(a, 1, to, n);
      default -> oneByOne(operation, a, b, c, to, n);
    }
  }

  static void affine(double[] a, double factor, double offset, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] * factor + offset;
    }
  }

  /**
   * exp(factor · a), within two units in the last place. With x = k · ln 2 / 256 + r, it is a table
   * value times five terms of the series in r, whose remainder is below 4e-17.
   */
  static void exp(double[] a, double factor, double[] to, int n) {
    for (int i = expInRange(a, factor, to, 0, n); i < n; i = expInRange(a, factor, to, i + 1, n)) {
      to[i] = Math.exp(a[i] * factor);
    }
  }

  /** Goes on until a value is out of range. A call inside this loop would halve its speed. */
  private static int expInRange(double[] a, double factor, double[] to, int from, int n) {
    for (int i = from; i < n; i++) {
      double x = a[i] * factor;
      if (!(Math.abs(x) < LARGEST_EXPONENT)) {
        return i;
      }
      double shifted = x * (1 / (STEP_HIGH + STEP_LOW)) + ROUNDER;
      int k = (int) Double.doubleToRawLongBits(shifted);
      double whole = shifted - ROUNDER;
      double r = x - whole * STEP_HIGH - whole * STEP_LOW;
      long bits = POWERS_OF_TWO[k & (TABLE_SIZE - 1)] + ((long) (k >> TABLE_BITS) << 52);
      double power = Double.longBitsToDouble(bits);
      to[i] = power + power * (r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24))));
    }
    return n;
  }

  /** sum + factor · a · b. */
  static void addProduct(double[] sum, double factor, double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = sum[i] + factor * a[i] * b[i];
    }
  }

  /** sum + factor · a. */
  static void addMultiple(double[] sum, double factor, double[] a, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = sum[i] + factor * a[i];
    }
  }

  private static void add(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] / b[i];
    }
  }

  private static void min(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = Math.min(a[i], b[i]);
    }
  }

  private static void max(double[] a, double[] b, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = Math.max(a[i], b[i]);
    }
  }

  private static void sqrt(double[] a, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = Math.sqrt(a[i]);
    }
  }

  private static void oneByOne(
      Operation operation, double[] a, double[] b, double[] c, double[] to, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = operation.apply(a[i], b[i], c[i]);
    }
  }
}
