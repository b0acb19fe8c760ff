package org.ligament.expression;

/** Operations that {@link Math} lacks, shared by the interpreter and compiled code. True is 1. */
final class Primitives {
  private Primitives() {}

  static double power(double base, double exponent) {
    return Double.isNaN(base) ? base : Math.pow(base, exponent);
  }

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double lessOrEqual(double a, double b) {
    return 1 - less(b, a);
  }

  static double equal(double a, double b) {
    return 1 - notEqual(a, b);
  }

  static double notEqual(double a, double b) {
    return less(a, b) + less(b, a);
  }

  static double select(double condition, double whenTrue, double whenFalse) {
    return Double.isNaN(condition) ? condition : condition != 0 ? whenTrue : whenFalse;
  }
}
