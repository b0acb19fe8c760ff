package org.ligament.common;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale and on every JDK. */
@Internal
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as the same double: {@code 4}, {@code 0.25}, {@code 1.5e-7}. */
  public static String exact(double value) {
    // Double.toString gives spare digits before JDK 19; Jackson's Schubfach never does.
    return Double.isFinite(value)
        ? written(new BigDecimal(NumberOutput.toString(value, true)))
        : Double.toString(value);
  }

  /** At most {@code digits} significant digits, with an exponent below 1e-4 and from 1e9. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value) ? written(decimal(value, digits)) : Double.toString(value);
  }

  /** As {@link #rounded}, but with an exponent from 1e6, where zeros are hard to count. */
  public static String brief(double value, int digits) {
    return Double.isFinite(value) && Math.abs(value) >= 1e6
        ? withExponent(decimal(value, digits).stripTrailingZeros())
        : rounded(value, digits);
  }

  /** Exactly {@code digits} significant digits and always an exponent: {@code 2.10e-3}. */
  public static String scientific(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return rounded(value, digits);
    }
    BigDecimal decimal = decimal(value, digits);
    return withExponent(decimal.setScale(digits - 1 - exponent(decimal), RoundingMode.HALF_EVEN));
  }

  /** A probability for a table: {@code 2.10e-3}, or {@code none} for NaN. */
  public static String probability(double value) {
    return Double.isNaN(value) ? "none" : scientific(value, 3);
  }

  /** A fixed number of decimals: {@code 2.790}. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** A fraction as a percentage to three significant digits: {@code 8.25 %}. */
  public static String percent(double fraction) {
    return rounded(100 * fraction, 3) + " %";
  }

  private static String written(BigDecimal number) {
    BigDecimal decimal = number.stripTrailingZeros();
    int exponent = exponent(decimal);
    return exponent >= -4 && exponent < 9 ? decimal.toPlainString() : withExponent(decimal);
  }

  /** The value to so many significant digits. */
  public static BigDecimal decimal(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  /** The power of ten of the leading digit. */
  public static int exponent(BigDecimal decimal) {
    return decimal.precision() - decimal.scale() - 1;
  }

  private static String withExponent(BigDecimal decimal) {
    int exponent = exponent(decimal);
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
