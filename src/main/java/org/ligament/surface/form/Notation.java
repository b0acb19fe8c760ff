package org.ligament.surface.form;

import java.util.List;
import org.ligament.common.Numbers;

/** How a language writes the parts of an equation. The defaults are Ligament's own expressions. */
public interface Notation {
  Notation PLAIN = new Notation() {};

  default String number(double value) {
    return Numbers.exact(value);
  }

  /** The coefficient at this place in the table; a spreadsheet refers to its cell. */
  default String coefficient(int index, double value) {
    return number(value);
  }

  /** A call of log, exp, min or max. */
  default String call(String function, String... arguments) {
    return function + "(" + String.join(", ", arguments) + ")";
  }

  default String power(String base, int exponent) {
    return base + "^" + exponent;
  }

  /** A number that can follow an operator. */
  default String operand(double value) {
    return value < 0 ? "(" + number(value) + ")" : number(value);
  }

  default String minus(String left, double right) {
    return right == 0 ? left : left + (right < 0 ? " + " : " - ") + number(Math.abs(right));
  }

  /** A summand with the sign that joins it to the one before: {@code " - 2*x"}. */
  static String signed(String summand) {
    return summand.startsWith("-") ? " - " + summand.substring(1) : " + " + summand;
  }

  static String sum(List<String> summands) {
    StringBuilder sum = new StringBuilder(summands.get(0));
    summands.stream().skip(1).map(Notation::signed).forEach(sum::append);
    return sum.toString();
  }
}
