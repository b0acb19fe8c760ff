package org.ligament.expression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Numbers;

/** Something that an expression can call by name: a surface, a model or a solver. Thread-safe. */
public interface Function {
  /** The names of its arguments, in order. */
  List<String> parameters();

  /** The values of those parameters that a call may leave out. */
  default Map<String, Double> defaults() {
    return Map.of();
  }

  /** Its parameters as a user reads them, with any defaults: {@code depth}, {@code tension = 0}. */
  default List<String> signature() {
    Map<String, Double> defaults = defaults();
    return parameters().stream()
        .map(
            name -> {
              Double value = defaults.get(name);
              return value == null ? name : name + Signature.DEFAULTS_TO + Numbers.exact(value);
            })
        .toList();
  }

  /** Its value, or NaN where it has none. It must not keep the array. */
  double apply(double[] arguments);

  /** Where {@link #apply} is NaN, a positive number that the value is known to exceed; or NaN. */
  default double lowerBound(double[] arguments) {
    return Double.NaN;
  }

  /** Whether each call runs a numerical solver, so that calls must be few and may be noisy. */
  default boolean isExpensive() {
    return false;
  }

  /** The same function written in its parameters and the built-ins, to be compiled in line. */
  default Optional<Expression> body() {
    return Optional.empty();
  }

  /** How the arguments lie outside the range where it holds; empty when they are inside. */
  default Optional<String> outsideValidity(double[] arguments) {
    return Optional.empty();
  }
}
