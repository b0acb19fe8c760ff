package org.ligament.solver.models;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ligament.common.Numbers;

/** Where an equation was fitted or checked. Beyond it there is still a value, with a warning. */
@FunctionalInterface
interface Validity {
  /** Keeps a ratio such as 0.7 t / t from falling outside a limit of 0.7 by rounding. */
  double SLACK = 1e-9;

  /** How the point lies outside; empty when it is inside. */
  Optional<String> outside(Values at);

  static Validity range(Input input, double low, double high) {
    return range(input.name(), at -> at.get(input), low, high);
  }

  /** A range of a derived quantity, such as R/t. */
  static Validity range(String label, ToDoubleFunction<Values> quantity, double low, double high) {
    String limits = ", outside " + Numbers.rounded(low, 4) + " to " + Numbers.rounded(high, 4);
    return at -> {
      double value = quantity.applyAsDouble(at);
      return value < low - SLACK * Math.abs(low) || value > high + SLACK * Math.abs(high)
          ? Optional.of(label + " = " + Numbers.rounded(value, 4) + limits)
          : Optional.empty();
    };
  }
}
