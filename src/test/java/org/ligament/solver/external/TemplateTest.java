package org.ligament.solver.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.InputException;

class TemplateTest {
  private static final TemplateSyntax DAKOTA = new TemplateSyntax(true, 20);

  private static String fill(String text, double x) {
    return Template.parse("deck", text).fill(Map.of("x", x));
  }

  /** The expected texts are those of C's printf. */
  @ParameterizedTest
  @CsvSource({
    "12.5E, 1234.5678, ' 1.23457E+03'",
    "%.2e, -0.000999999, -1.00e-03",
    ".0e, 0, 0e+00",
    ".3e, 1e-100, 1.000e-100",
    "10.3f, 2.5, '     2.500'",
    "-8.1f, 2.5, '2.5     '",
    "08.2f, -2.5, -0002.50",
    "+.1f, 2, +2.0",
    "f, 0.25, 0.250000",
    "5d, 42, '   42'",
    ".4g, 3.14159, 3.142"
  })
  void formatsAsCDoes(String format, double value, String expected) {
    assertThat(fill("${x:" + format + "}", value)).isEqualTo(expected);
  }

  @Test
  void aBareWidthKeepsTheDecimalPointThatFortranNeeds() {
    assertThat(fill("${x:8}${x/3:8}${x*1e-9:8}", 4)).isEqualTo("      4.1.333333   4.e-9");
  }

  @Test
  void noNumberOutgrowsTheTwentyCharactersThatCalculixReads() {
    assertThat(fill("${x}", 1.234567890123457E-05)).isEqualTo("1.234567890123457e-5");
    assertThat(fill("${x}", -1.234567890123457E-05)).isEqualTo("-1.23456789012346e-5");
    assertThatThrownBy(() -> fill("${x:.15E}", 1.234567890123457E-05))
        .hasMessageContaining("longer than number_width");
  }

  @Test
  void aValueThatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> fill("\n${x:5.2f}\n${x:d}\n${sqrt(-x)}", 100.5))
        .hasMessageContainingAll(
            "deck:2: ${x:5.2f}: 100.50 is longer than its field of 5",
            "deck:3: ${x:d}: 100.5 is not a whole number",
            "deck:4: ${sqrt(-x)}: it is NaN");
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(fill("${x} ${x:.1f} ${x:.3E}", 100.5)).isEqualTo("100.5 100.5 1.005E+02");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void namesThatStartAlikeGetTheirOwnValues() {
    assertThat(Template.parse("deck", "${t10} ${t1} ${t1}0").fill(Map.of("t1", 1.0, "t10", 7.0)))
        .isEqualTo("7 1 10");
  }

  @Test
  void aPlaceholderWithNoValueIsAnErrorWithItsLine() {
    assertThatThrownBy(() -> Template.parse("deck", "a\r\nb\r\n${dept}").fill(Map.of("depth", 1.0)))
        .hasMessageContainingAll("deck:3:", "\"dept\"", "Did you mean \"depth\"?");
  }

  @Test
  void everyFaultyPlaceholderIsReportedAtOnce() {
    assertThatThrownBy(() -> Template.parse("deck", "${x\n${x +}\n${x:q}"))
        .hasMessageContainingAll("deck:1: ${ is not closed", "deck:2:", "deck:3:", "$${");
  }

  @Test
  void otherDollarsAndBracesAreText() {
    assertThat(fill("$${HOME} $x {x} $ ${ x }", 2)).isEqualTo("${HOME} $x {x} $ 2");
  }

  @Test
  void readsDakotaTemplates() {
    Template template =
        Template.parse("deck", "{x} { x**2 } {y = 3} {x = 9} {x+y} \\{z\\}", DAKOTA);
    assertThat(template.fill(Map.of("x", 2.0))).isEqualTo("2 4 3 2 5 {z}");
    assertThat(template.whereNeeded("x")).contains("deck:1");
    assertThat(template.whereNeeded("y")).isEmpty();
  }

  @Test
  void noticesAFormatThatMovesThePoint() {
    Template template = Template.parse("deck", "${x:.1f} ${x:.2f}");
    assertThat(template.roundings(Map.of("x", 0.26)))
        .containsExactly("${x:.1f} wrote 0.26 as 0.3.");
  }

  @Property(tries = 500, seed = "1")
  void anyNumberFitsItsFieldAndReadsBack(
      @ForAll long bits, @ForAll @IntRange(min = 10, max = 20) int width) {
    double value = Double.longBitsToDouble(bits);
    if (Math.abs(value) < 1e308) {
      String text = fill("${x:" + width + "}", value);
      assertThat(text).hasSize(width).contains(".");
      // Sign, point and exponent take at most seven characters.
      double halfLastDigit = 0.5 * Math.pow(10, 8 - width) * Math.abs(value);
      assertThat(Math.abs(Double.parseDouble(text) - value)).isLessThanOrEqualTo(halfLastDigit);
    }
  }

  @Property(tries = 500, seed = "1")
  void anyTextGivesADeckOrAnErrorWithALine(@ForAll("scraps") String text, @ForAll boolean dakota) {
    try {
      assertThat(
              Template.parse("deck", text, new TemplateSyntax(dakota, 20)).fill(Map.of("x", 2.0)))
          .hasSizeLessThan(100 * text.length() + 1);
    } catch (InputException e) {
      assertThat(e.problems()).isNotEmpty().allMatch(problem -> problem.line() > 0);
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "${",
            "${x",
            "{",
            "}",
            "}",
            "$",
            "\\",
            "x",
            ":",
            "9",
            ".",
            "f",
            "e",
            "d",
            "=",
            "**",
            "-",
            "\n",
            " ",
            "include \"a\"",
            "(",
            "`")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Test
  void refusesDakotasLinesOfPythonAndKeepsComments() {
    for (String line : List.of("% if x > 30:", "  %x = 3")) {
      assertThatThrownBy(() -> Template.parse("deck", "{x}\n" + line + "\n", DAKOTA))
          .hasMessageContaining("deck:2")
          .hasMessageContaining("Python");
    }
    assertThat(Template.parse("deck", "% if needed\n\\% x = {x}\n", DAKOTA).fill(Map.of("x", 2.0)))
        .isEqualTo("% if needed\n% x = 2\n");
  }
}
