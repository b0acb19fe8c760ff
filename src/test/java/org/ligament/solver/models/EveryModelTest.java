package org.ligament.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Parameter;

/** What every model must do. Its example gives all of its inputs, inside its validity range. */
class EveryModelTest {
  static List<String> kinds() {
    return Models.kinds();
  }

  private static Model model(String kind) {
    return (Model) Models.solver(kind);
  }

  private static double[] arguments(Function function, Example at) {
    return function.parameters().stream().mapToDouble(at.inputs()::get).toArray();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void givesEveryOutputWithoutWarning(String kind) {
    Example example = Example.of(kind);
    assertThat(model(kind).parameters())
        .extracting(Parameter::name)
        .containsExactlyInAnyOrderElementsOf(example.inputs().keySet());
    assertThat(example.solved().values()).containsOnlyKeys(model(kind).outputs().keySet());
    assertThat(example.warnings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void anExpressionGivesWhatARunGives(String kind) {
    Example example = Example.of(kind);
    Scope scope = Scope.of(example.inputs()).withFunctions(Models.functions());
    for (Map.Entry<String, Double> output : example.solved().values().entrySet()) {
      List<String> parameters = Models.functions().get(output.getKey()).parameters();
      String call = output.getKey() + "(" + String.join(", ", parameters) + ")";
      assertThat(Expression.parse(call).evaluate(scope)).as(call).isEqualTo(output.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void refusesEachInputThatIsNoNumber(String kind) {
    for (String name : Example.of(kind).inputs().keySet()) {
      Example broken = Example.of(kind).with(name, Double.NaN);
      assertThat(model(kind).check(broken.inputs()))
          .extracting(InputFault::input)
          .containsExactly(name);
      assertThat(model(kind).solve(broken.inputs())).isInstanceOf(Outcome.Failed.class);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void refusesAMissingRequiredInput(String kind) {
    for (Parameter parameter : model(kind).parameters()) {
      if (parameter.required()) {
        assertThat(Example.of(kind).without(parameter.name()).faults())
            .anyMatch(message -> message.contains(parameter.name()));
      }
    }
    assertThat(model(kind).solve(Map.of())).isInstanceOf(Outcome.Failed.class);
  }

  /** Wild inputs give a finite value or none, and a run warns exactly when a call would. */
  @ParameterizedTest
  @MethodSource("kinds")
  void bothRoutesAgreeFarFromTheExample(String kind) {
    Random random = new Random(7);
    for (int trial = 0; trial < 60; trial++) {
      Example point = Example.of(kind);
      for (Map.Entry<String, Double> input : Example.of(kind).inputs().entrySet()) {
        if (random.nextInt(4) == 0) {
          double factor = random.nextInt(20) == 0 ? -1 : Math.exp(random.nextGaussian());
          point = point.with(input.getKey(), input.getValue() * factor);
        }
      }
      boolean outside = false;
      for (Function function : model(kind).functions().values()) {
        double value = function.apply(arguments(function, point));
        assertThat(Double.isInfinite(value)).as("%s", point).isFalse();
        boolean flagged = function.outsideValidity(arguments(function, point)).isPresent();
        outside |= flagged && !Double.isNaN(value);
      }
      if (model(kind).solve(point.inputs()) instanceof Outcome.Solved solved) {
        assertThat(!solved.warnings().isEmpty()).as("%s", point).isEqualTo(outside);
      }
    }
  }

  @Test
  void noTwoOutputsShareAName() {
    assertThat(Models.all().stream().flatMap(model -> model.outputs().keySet().stream()))
        .doesNotHaveDuplicates()
        .noneMatch(Expression::isBuiltIn);
  }

  @Test
  void suggestsTheNearestKind() {
    assertThatThrownBy(() -> Models.solver("through-wal-crack"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("through-wall-crack");
  }
}
