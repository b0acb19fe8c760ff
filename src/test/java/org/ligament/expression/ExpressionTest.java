package org.ligament.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.InputException;

class ExpressionTest {
  private static double compiledAt(String text, double x) {
    return Expression.parse(text)
        .compile(List.of("x"), Scope.EMPTY)
        .applyAsDouble(new double[] {x});
  }

  private static double interpretedAt(String text, double x) {
    return Expression.parse(text).evaluate(Scope.of(Map.of("x", x)));
  }

  /** Expected values are worked by hand, at x = 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2                        | -9
          2^x^2                       | 512
          2^-x                        | 0.125
          12 / x / 2 - 1 - 1          | 0
          (1 + x) * .5e1              | 20
          log(exp(x)) + log10(1000)   | 6
          min(7, x, 5) + max(x)       | 6
          if(x >= 3, 10, 20)          | 10
          if(x > 3, 10, 20)           | 20
          (x == 3) + (x != 3) + (x<4) | 2
          asin(sin(pi / 2 / x)) / pi  | 0.16666666666666666
          sqrt(abs(-x * 12))          | 6
          if(x > 0, x, sqrt(-x))      | 3
          """)
  void followsTheRulesOfArithmetic(String text, double expected) {
    assertThat(compiledAt(text, 3)).isCloseTo(expected, within(1e-14));
    assertThat(interpretedAt(text, 3)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x < 1", "x != 1", "if(x, 1, 2)", "min(1, x)", "max(x, 1)", "x^0"})
  void nanNeverBecomesANumber(String text) {
    assertThat(compiledAt(text, Double.NaN)).isNaN();
  }

  @Test
  void takesOrdinaryAndQuotedNames() {
    Scope scope = Scope.of(Map.of("e", 2.0, "E", 5.0, "D/t", 20.0));
    assertThat(Expression.parse("e * E + `D/t`").evaluate(scope)).isEqualTo(30);
  }

  @Test
  void namesEveryMistakeWithTheNearestName() {
    List<String> mistakes =
        Expression.parse("capacty(dept) + sqrt(1, 2) + capacity(depth, 1)")
            .mistakes(List.of("depth"), Map.of("capacity", List.of("a")));
    assertThat(mistakes)
        .containsExactly(
            "unknown name \"dept\". Did you mean \"depth\"?",
            "unknown function \"capacty\". Did you mean \"capacity\"?",
            "sqrt takes 1 argument, not 2.",
            "capacity takes 1 arguments (a), not 2.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"System.exit(0)", "x; y", "new File(\"a\")", "2x", "0,25", "1%", "", "x**2"})
  void refusesWhatIsNotArithmetic(String text) {
    assertThatThrownBy(() -> Expression.parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void refusesDeepNestingButTakesLongSums() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(50_000) + "1" + ")".repeat(50_000)))
        .hasMessageContaining("nested more than 100 deep");
    assertThat(compiledAt("x" + "+x".repeat(49_999), 2)).isEqualTo(100_000);
  }

  @Test
  void definitionsMayUseEachOtherButNotThemselves() {
    Scope scope =
        Scope.EMPTY.withDefinitions(
            Map.of(
                "a", Expression.parse("b + 1"),
                "b", Expression.parse("2"),
                "loop", Expression.parse("loop")));
    assertThat(Expression.parse("a * b").evaluate(scope)).isEqualTo(6);
    assertThatThrownBy(() -> Expression.parse("loop").evaluate(scope))
        .hasMessageContaining("depends on itself");
  }

  @Test
  void callsAFunctionOnlyInTheBranchThatIsTaken() {
    AtomicInteger calls = new AtomicInteger();
    Formula formula =
        Expression.parse("if(x > 0, twice(x), 7)")
            .compile(List.of("x"), Scope.EMPTY.withFunctions(Map.of("twice", twice(calls, false))));
    assertThat(formula.applyAsDouble(new double[] {-1})).isEqualTo(7);
    assertThat(calls).hasValue(0);
    assertThat(formula.applyAsDouble(new double[] {4})).isEqualTo(8);
    assertThat(calls).hasValue(1);
  }

  @Test
  void inlinesABodyAndStillReportsTheCall() {
    AtomicInteger calls = new AtomicInteger();
    Formula formula =
        Expression.parse("twice(x + 1)")
            .compile(List.of("x"), Scope.EMPTY.withFunctions(Map.of("twice", twice(calls, true))));
    assertThat(formula.applyAsDouble(new double[] {4})).isEqualTo(10);
    assertThat(formula.calls(new double[] {4}).get(0).arguments()).containsExactly(5);
    assertThat(calls).hasValue(0);
  }

  private static Function twice(AtomicInteger calls, boolean inline) {
    return new Function() {
      @Override
      public List<String> parameters() {
        return List.of("y");
      }

      @Override
      public double apply(double[] arguments) {
        calls.incrementAndGet();
        return 2 * arguments[0];
      }

      @Override
      public Optional<Expression> body() {
        return Optional.of(Expression.parse("2 * y")).filter(unused -> inline);
      }
    };
  }

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(
            "x", "x", "2", "0.5", "1e3", "+", "-", "*", "/", "^", "(", ")", ",", "<", "==", "min(",
            "if(", "log(", "`", " ", ".", "é", "\0")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  /** A pattern repeated to the longest text allowed shows any recursion or quadratic scan. */
  @Property(seed = "11", tries = 100)
  void aHugeTextGivesAValueOrAShortError(
      @ForAll("soup") String pattern, @ForAll("soup") String end) {
    String text = pattern.repeat((Parser.MAX_LENGTH - 40) / Math.max(1, pattern.length())) + end;
    try {
      assertThat(Double.valueOf(compiledAt(text, 1.5)))
          .isEqualTo(Double.valueOf(interpretedAt(text, 1.5)));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("cannot read|unknown|takes").hasSizeLessThan(1000);
    }
  }

  /** Written out in full, this would have 2^45 terms. */
  @Test
  void definitionsThatDoubleAreComputedOnce() {
    Map<String, Expression> doubling = new HashMap<>(Map.of("q0", Expression.parse("1")));
    for (int i = 1; i <= 45; i++) {
      doubling.put("q" + i, Expression.parse("q" + (i - 1) + " + q" + (i - 1)));
    }

    assertThat(Expression.parse("q45").evaluate(Scope.EMPTY.withDefinitions(doubling)))
        .isEqualTo(0x1p45);
  }

  @Property(seed = "7", tries = 3000)
  void anyTextGivesOneValueBothWaysOrAClearError(@ForAll("soup") String text) {
    try {
      assertThat(Double.valueOf(compiledAt(text, 1.5)))
          .isEqualTo(Double.valueOf(interpretedAt(text, 1.5)));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("cannot read|unknown|takes");
    }
  }
}
