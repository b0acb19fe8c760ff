package org.ligament.expression;

/**
 * The primitive steps of a program. NaN passes through each, so that it never turns into a number.
 */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  POWER,
  LESS,
  LESS_OR_EQUAL,
  EQUAL,
  NOT_EQUAL,
  SELECT,
  MIN,
  MAX,
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ABS,
  FLOOR,
  CEIL;

  /** The result for up to three operands; unused ones are ignored. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case POWER -> Primitives.power(a, b);
      case LESS -> Primitives.less(a, b);
      case LESS_OR_EQUAL -> Primitives.lessOrEqual(a, b);
      case EQUAL -> Primitives.equal(a, b);
      case NOT_EQUAL -> Primitives.notEqual(a, b);
      case SELECT -> Primitives.select(a, b, c);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
    };
  }
}
