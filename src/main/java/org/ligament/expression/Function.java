package org.ligament.expression;

import java.util.List;
import java.util.Optional;

/** Something that an expression can call by name: a surface, a model or a solver. Thread-safe. */
public interface Function {
  /** The names of its arguments, in order. */
  List<String> parameters();

  /** Its value, or NaN where it has none. It must not keep the array. */
  double apply(double[] arguments);

  /** The same function written in its parameters and the built-ins, to be compiled in line. */
  default Optional<Expression> body() {
    return Optional.empty();
  }

  /** How the arguments lie outside the range where it holds; empty when they are inside. */
  default Optional<String> outsideValidity(double[] arguments) {
    return Optional.empty();
  }
}
