package org.ligament.surface.form;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.ligament.common.Numbers;

/** A factor's coded value: (x - centre) / scale, where x may be the factor's natural logarithm. */
public record Coding(boolean log, double centre, double scale) {
  /** The factor, or its logarithm, as it is. */
  public static Coding none(boolean log) {
    return new Coding(log, 0, 1);
  }

  /** From -1 at {@code low} to 1 at {@code high}. */
  public static Coding byRange(boolean log, double low, double high) {
    // In decimal, so that 0.895 to 1.092 prints a scale of 0.0985 and not 0.09850000000000003.
    BigDecimal from = new BigDecimal(Numbers.exact(none(log).coded(low)));
    BigDecimal to = new BigDecimal(Numbers.exact(none(log).coded(high)));
    double scale = to.subtract(from).doubleValue() / 2;
    return new Coding(log, from.add(to).doubleValue() / 2, scale > 0 ? scale : 1);
  }

  /** At most 1 in size, with zero left where it is. */
  public static Coding bySize(boolean log, double low, double high) {
    double size = Math.max(Math.abs(none(log).coded(low)), Math.abs(none(log).coded(high)));
    return new Coding(log, 0, size > 0 ? size : 1);
  }

  /** Sandvik's x / base - 1, or log(x / base). */
  public static Coding byBase(boolean log, double base) {
    return log ? new Coding(true, Math.log(base), 1) : new Coding(false, base, base);
  }

  public double coded(double natural) {
    return ((log ? Math.log(natural) : natural) - centre) / scale;
  }

  /** Codes the values from a place on, as many as there are and as {@code into} holds. */
  public void code(double[] natural, int from, double[] into) {
    for (int i = 0; i < Math.min(into.length, natural.length - from); i++) {
      into[i] = coded(natural[from + i]);
    }
  }

  DD codedExtended(double natural) {
    return DD.ofDifference(log ? Math.log(natural) : natural, centre).divide(scale);
  }

  public boolean isIdentity() {
    return !log && centre == 0 && scale == 1;
  }

  /** The coded value as an expression in {@code variable}, without outer brackets. */
  public String write(Notation notation, String variable) {
    String x = log ? notation.call("log", variable) : variable;
    if (!log && centre == scale && scale != 1) {
      return x + " / " + notation.operand(scale) + " - " + notation.number(1);
    }
    String shifted = notation.minus(x, centre);
    if (scale == 1) {
      return shifted;
    }
    return (centre == 0 ? x : "(" + shifted + ")") + " / " + notation.operand(scale);
  }
}
