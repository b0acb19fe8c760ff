package org.ligament.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.InputException;

class NamedArgumentsTest {
  /** Writes its three arguments as the digits of one number. */
  private static final class Digits implements Function {
    @Override
    public List<String> parameters() {
      return List.of("hundreds", "tens", "ones");
    }

    @Override
    public Map<String, Double> defaults() {
      return Map.of("ones", 9.0);
    }

    @Override
    public double apply(double[] digits) {
      return 100 * digits[0] + 10 * digits[1] + digits[2];
    }
  }

  private static double value(String text) {
    Scope scope = Scope.of(Map.of("tens", 5.0)).withFunctions(Map.of("f", new Digits()));
    return Expression.parse(text).evaluate(scope);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(1, 2, 3) | 123",
        "f(1, 2) | 129",
        "f(ones = 3, hundreds = 1, tens = 2) | 123",
        "f(1, tens=tens) | 159",
        "f(1, tens == 5) | 119"
      })
  void bindsByPlaceNameOrDefault(String text, double expected) {
    assertThat(value(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(1) | f takes 3 arguments (hundreds, tens, ones = 9), not 1.",
        "f(1, 2, 3, 4) | not 4.",
        "f(tens = 1) | f also needs hundreds.",
        "f(1, 2, tens = 3) | f is given tens twice.",
        "f(1, tnes = 3) | tens",
        "f(tens = 1, 2) | the rest need names too",
        "if(tens = 5, 1, 2) | to compare"
      })
  void explainsAMistake(String text, String message) {
    assertThatThrownBy(() -> value(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
