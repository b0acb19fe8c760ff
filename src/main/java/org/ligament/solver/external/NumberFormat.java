package org.ligament.solver.external;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** How a number is written in a deck: {@code [-+0][width][.precision][f|e|E|g|G|d]}, as in C. */
public final class NumberFormat {
  /** CalculiX and Abaqus read 20 characters of a number; CalculiX drops the rest in silence. */
  public static final int DEFAULT_LONGEST = 20;

  private static final Pattern SYNTAX =
      Pattern.compile("%?([-+0]{0,3})([1-9]\\d?)?(?:(?:\\.(\\d\\d?))?([feEgG])|(d))?");
  private static final int DEFAULT_PRECISION = 6;
  private static final int MOST_DIGITS = 17;
  private static final char FREE = ' ';

  private final String flags;
  private final int width;
  private final int precision;
  private final char type;
  private final int longest;

  private NumberFormat(String flags, int width, int precision, char type, int longest) {
    this.flags = flags;
    this.width = width;
    this.precision = precision;
    this.type = type;
    this.longest = longest;
  }

  /** A number with as many digits as CalculiX and Abaqus read. */
  public static String free(double value) {
    return new NumberFormat("", 0, 0, FREE, DEFAULT_LONGEST).write(value);
  }

  /**
   * Reads a format; an empty one gives as many digits as fit.
   *
   * @param longest the most characters that the solver reads of one number
   */
  static NumberFormat parse(String text, int longest) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "\"" + text + "\" is not a number format. Examples: .3f, 12.5E, .4g, 8d, 10.");
    }
    String type = parts.group(4) != null ? parts.group(4) : parts.group(5);
    return new NumberFormat(
        parts.group(1),
        parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(parts.group(3)),
        type == null ? FREE : type.charAt(0),
        longest);
  }

  /**
   * Writes a number, padded to the width.
   *
   * @throws InputException if it does not fit, since a field that overflows is read as another
   *     number
   */
  String write(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("it is " + value + ", not a finite number.");
    }
    String sign = flags.contains("+") && value >= 0 ? "+" : "";
    int room = width > 0 ? Math.min(width, longest) : longest;
    String text = sign + digits(value, room - sign.length());
    if (text.length() > room) {
      throw new InputException(
          text
              + " is longer than "
              + (room == width ? "its field of " : "number_width, which is ")
              + room
              + " characters.");
    }
    return padded(text);
  }

  private String digits(double value, int room) {
    return switch (type) {
      case 'f' -> Numbers.fixed(value, precision);
      case 'e' -> exponential(value);
      case 'E' -> exponential(value).toUpperCase(Locale.ROOT);
      case 'g' -> Numbers.rounded(value, Math.max(1, precision));
      case 'G' -> Numbers.rounded(value, Math.max(1, precision)).toUpperCase(Locale.ROOT);
      case 'd' -> whole(value);
      default -> fitted(value, room).orElseGet(() -> Numbers.exact(value));
    };
  }

  private String exponential(double value) {
    BigDecimal decimal = Numbers.decimal(value, precision + 1);
    int exponent = Numbers.exponent(decimal);
    String mantissa = decimal.scaleByPowerOfTen(-exponent).setScale(precision).toPlainString();
    return mantissa + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  private static String whole(double value) {
    double nearest = Math.rint(value);
    if (Math.abs(value - nearest) > 1e-9 * Math.abs(nearest)) {
      throw new InputException(Numbers.exact(value) + " is not a whole number.");
    }
    return Numbers.fixed(nearest, 0);
  }

  /** The most exact text that fits. */
  private Optional<String> fitted(double value, int room) {
    String exact = pointed(Numbers.exact(value));
    if (exact.length() <= room) {
      return Optional.of(exact);
    }
    for (int digits = MOST_DIGITS - 1; digits > 0; digits--) {
      BigDecimal decimal = Numbers.decimal(value, digits).stripTrailingZeros();
      int exponent = Numbers.exponent(decimal);
      String plain = pointed(decimal.toPlainString());
      String scaled =
          pointed(decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
      String shorter = plain.length() <= scaled.length() ? plain : scaled;
      if (shorter.length() <= room) {
        return Optional.of(shorter);
      }
    }
    return Optional.empty();
  }

  /** In a fixed field, Fortran reads "4" under F10.3 as 0.004; a decimal point prevents that. */
  private String pointed(String number) {
    if (width == 0 || number.contains(".")) {
      return number;
    }
    return number.contains("e") ? number.replace("e", ".e") : number + ".";
  }

  private String padded(String text) {
    int gap = Math.max(0, width - text.length());
    if (flags.contains("-")) {
      return text + " ".repeat(gap);
    }
    if (flags.contains("0")) {
      int signs = Character.isDigit(text.charAt(0)) ? 0 : 1;
      return text.substring(0, signs) + "0".repeat(gap) + text.substring(signs);
    }
    return " ".repeat(gap) + text;
  }
}
