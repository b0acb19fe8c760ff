package org.ligament.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.Internal;

/** Reads numbers as solvers, spreadsheets and people write them. */
@Internal
public final class NumberText {
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final Pattern LETTERED =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdDqQ]([+-]?\\d+))?");

  /** Fortran drops the letter when the exponent needs three digits: 1.234567-100. */
  private static final Pattern LETTERLESS = Pattern.compile("([+-]?\\d?\\.\\d+)([+-][1-3]\\d\\d)");

  private static final String GROUPS = "[+-]?[1-9]\\d{0,2}(?:M\\d{3})+";
  private static final Pattern SPACE_GROUPED =
      Pattern.compile(GROUPS.replace("M", "[\u00A0\u202F\u2009'\u2019]") + "(?:[.,]\\d*)?");
  private static final Pattern COMMA_GROUPED =
      Pattern.compile(GROUPS.replace("M", ",") + "(?:\\.\\d*)?");
  private static final Pattern POINT_GROUPED =
      Pattern.compile(GROUPS.replace("M", "\\.") + "(?:,\\d*)?");

  /** ASCII, with at least one no-break space or full-width character. */
  private static final Pattern WIDE =
      Pattern.compile("\\p{ASCII}*+[\\p{ASCII}\u00A0\uFF01-\uFF5E]++");

  private NumberText() {}

  /**
   * The finite number that the whole text spells, or NaN. Takes {@code 1.0D-03}, {@code
   * 1.234567-100}, {@code 2,5E-01} and {@code 1,234.5}. Text that could be either of two numbers,
   * such as {@code 1,234}, gives NaN; {@code 1.234} has a decimal point.
   */
  public static double parse(String text) {
    double withPoint = parse(text, '.');
    if (text.indexOf(',') < 0) {
      return withPoint;
    }
    double withComma = parse(text, ',');
    if (Double.isNaN(withPoint)) {
      return withComma;
    }
    return Double.isNaN(withComma) ? withPoint : Double.NaN;
  }

  /** The number where the decimal mark is known; the other mark may only group thousands. */
  public static double parse(String text, char decimalMark) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    double plain = plain(bytes, 0, bytes.length, decimalMark);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String number = text.strip().replace('\u2212', '-').replace('\u2013', '-');
    if (SPACE_GROUPED.matcher(number).matches()) {
      number = number.replaceAll("[^-+.,\\d]", "");
    }
    // Full-width digits are digits, but a superscript two is no digit of the number.
    if (WIDE.matcher(number).matches()) {
      number = Normalizer.normalize(number, Normalizer.Form.NFKC).strip();
    }
    String groupMark = decimalMark == '.' ? "," : ".";
    if (number.contains(groupMark)) {
      if (!(decimalMark == '.' ? COMMA_GROUPED : POINT_GROUPED).matcher(number).matches()) {
        return Double.NaN;
      }
      number = number.replace(groupMark, "");
    }
    number = number.replace(decimalMark, '.');
    Matcher parts = LETTERED.matcher(number);
    if (!parts.matches() && !parts.usePattern(LETTERLESS).matches()) {
      return Double.NaN;
    }
    String exponent = parts.group(2) == null ? "" : "e" + parts.group(2);
    return finite(Double.parseDouble(parts.group(1) + exponent));
  }

  /** Whether the text is a number with either decimal mark. */
  static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** The quick path for plain ASCII numbers; NaN means that {@link #parse} must decide. */
  static double plain(byte[] text, int from, int to, char decimalMark) {
    int at = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    int mark = -1;
    for (; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        digits++;
      } else if (text[at] == decimalMark && mark < 0) {
        mark = at;
      } else {
        break;
      }
    }
    int exponent = at == to ? 0 : exponent(text, at, to);
    if (digits == 0 || digits > LONGEST || exponent == Integer.MAX_VALUE) {
      return Double.NaN;
    }
    int scale = exponent - (mark < 0 ? 0 : at - mark - 1);
    if (digits > EXACT_DIGITS || Math.abs(scale) >= EXACT_POWERS.length) {
      char[] number = new char[to - from];
      for (int i = from; i < to; i++) {
        number[i - from] = i == mark ? '.' : (char) text[i];
      }
      return finite(NumberInput.parseDouble(number, true));
    }
    // Both operands are exact, so the one operation rounds correctly.
    double size = scale < 0 ? mantissa / EXACT_POWERS[-scale] : mantissa * EXACT_POWERS[scale];
    return text[from] == '-' ? -size : size;
  }

  /** The exponent that fills the range, or the largest int if there is none. */
  private static int exponent(byte[] text, int from, int to) {
    int at =
        from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
    if ((text[from] != 'e' && text[from] != 'E') || at == to || to - at > 4) {
      return Integer.MAX_VALUE;
    }
    int exponent = 0;
    for (; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Integer.MAX_VALUE;
      }
      exponent = 10 * exponent + text[at] - '0';
    }
    return text[from + 1] == '-' ? -exponent : exponent;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
