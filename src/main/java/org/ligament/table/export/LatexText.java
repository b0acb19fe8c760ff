package org.ligament.table.export;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Turns any text into LaTeX that compiles without a package, and runs no command of its own. */
final class LatexText {
  private static final String SYMBOLS = "αβγδεζηθικλμνξπρςστυφχψωϑϕϵΓΔΘΛΞΠΣΦΨΩ≤≥≈≠∞∂∆√*⋅";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " varsigma sigma tau upsilon varphi chi psi omega vartheta phi epsilon Gamma"
                  + " Delta Theta Lambda Xi Pi Sigma Phi Psi Omega leq geq approx neq infty"
                  + " partial Delta surd cdot cdot")
              .split(" ", -1));
  private static final Map<String, String> SPECIAL =
      Map.of(
          "\\", "\\textbackslash{}",
          "^", "\\textasciicircum{}",
          "~", "\\textasciitilde{}",
          "<", "\\textless{}",
          ">", "\\textgreater{}",
          "|", "\\textbar{}",
          "`", "\\textasciigrave{}",
          // After a row's end, a bracket would be read as an option of that command.
          "[", "{[}",
          "−", "$-$");
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  /** pdfLaTeX's default fonts have Latin-1 and Latin Extended-A, but for these. */
  private static final String NOT_IN_FONTS = "«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

  private static final String PUNCTUATION = "–—‘’“”‰…";

  private LatexText() {}

  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(code -> safe.append(escaped(code)));
    return safe.toString().replaceAll("\\\\textasciicircum\\{}(\\d+)", "\\$^{$1}\\$");
  }

  /** About how many characters pdfLaTeX prints for the text. */
  static int length(String text) {
    return text.codePoints().map(code -> escaped(code).contains("(U+") ? 10 : 1).sum();
  }

  private static String escaped(int code) {
    String character = Character.toString(code);
    if (SYMBOLS.indexOf(code) >= 0) {
      return "$\\" + SYMBOL_NAMES.get(SYMBOLS.indexOf(code)) + "$";
    } else if (SUBSCRIPTS.indexOf(code) >= 0) {
      return "$_" + SUBSCRIPTS.indexOf(code) + "$";
    } else if (SUPERSCRIPTS.indexOf(code) >= 0) {
      return "$^" + "0123456789-".charAt(SUPERSCRIPTS.indexOf(code)) + "$";
    } else if ("#$%&_{}".indexOf(code) >= 0) {
      return "\\" + character;
    } else if (Character.isISOControl(code)) {
      return " ";
    }
    boolean known =
        (code <= 'ſ' && NOT_IN_FONTS.indexOf(code) < 0) || PUNCTUATION.indexOf(code) >= 0;
    return SPECIAL.getOrDefault(character, known ? character : whereUnicode(code));
  }

  /** XeLaTeX and LuaLaTeX take the character. pdfLaTeX would stop, so it prints the number. */
  private static String whereUnicode(int code) {
    String number = HexFormat.of().withUpperCase().toHexDigits(code).replaceFirst("^0{1,4}", "");
    return "{\\ifdefined\\Umathchar "
        + Character.toString(code)
        + "\\else(U+"
        + number
        + ")\\allowbreak\\fi}";
  }
}
