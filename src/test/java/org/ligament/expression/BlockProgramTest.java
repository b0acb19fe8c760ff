package org.ligament.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BlockProgramTest {
  private static final double[][] COLUMNS = {
    {0, 1, -2.5, 0.75, Double.NaN, 3, Double.POSITIVE_INFINITY}, {0, -1, 4, 0.75, 2, 1e-3, -7}
  };

  private static final Function DIFFERENCE =
      new Function() {
        @Override
        public List<String> parameters() {
          return List.of("a", "b");
        }

        @Override
        public double apply(double[] arguments) {
          return arguments[0] - arguments[1];
        }
      };

  @Provide
  Arbitrary<String> expressions() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("x", "y", "x", "y", "0", "2", "0.3"),
        part ->
            Combinators.combine(
                    part,
                    part,
                    Arbitraries.of(
                        "(A + B)",
                        "(A - B)",
                        "(A * B)",
                        "(A / B)",
                        "(-A)",
                        "(A)^2",
                        "min(A, B)",
                        "max(A, B)",
                        "sqrt(A)",
                        "(A < B)",
                        "if(A, f(A, B), B)",
                        "f(A, B)",
                        "sin(A)",
                        "(A * B + A)",
                        "(2 * A + B)",
                        "(A - 3 * B)"))
                .as((a, b, form) -> form.replace("A", a).replace("B", b)),
        0,
        4);
  }

  @Property(tries = 400, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void blocksAgreeWithSinglePoints(@ForAll("expressions") String text) {
    Scope scope = Scope.EMPTY.withFunctions(Map.of("f", DIFFERENCE));
    Formula formula = Expression.parse(text).compile(List.of("x", "y"), scope);
    for (int count : new int[] {2, COLUMNS[0].length}) {
      double[] values = new double[count];
      formula.applyToBlock(COLUMNS, count, values);
      for (int i = 0; i < count; i++) {
        double single = formula.applyAsDouble(new double[] {COLUMNS[0][i], COLUMNS[1][i]});
        assertThat(Double.valueOf(values[i] + 0.0)).isEqualTo(Double.valueOf(single + 0.0));
      }
    }
  }

  @Test
  void exponentialsAreWithinRoundingOfStrictMath() {
    double[] x = new SplittableRandom(1).doubles(100_000, -750, 750).toArray();
    double[] values = new double[x.length];
    Expression.parse("exp(x)")
        .compile(List.of("x"), Scope.EMPTY)
        .applyToBlock(new double[][] {x}, x.length, values);
    for (int i = 0; i < x.length; i++) {
      double exact = StrictMath.exp(x[i]);
      assertThat(values[i] == exact || Math.abs(values[i] - exact) <= 2 * Math.ulp(exact)).isTrue();
    }
    Formula power = Expression.parse("10^x").compile(List.of("x"), Scope.EMPTY);
    power.applyToBlock(new double[][] {{-3, 0.5, Double.NaN}}, 3, values);
    assertThat(values[0]).isCloseTo(1e-3, within(2e-18));
    assertThat(values[1]).isCloseTo(Math.sqrt(10), within(2e-15));
    assertThat(values[2]).isNaN();
  }
}
