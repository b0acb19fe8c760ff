package org.ligament.expression;

import java.util.List;

/** One instruction of a program. Operands are the positions of earlier steps. */
sealed interface Step {
  /** A fixed number. */
  record Constant(double value) implements Step {}

  /** An element of the input array. */
  record Variable(int index) implements Step {}

  /** A primitive operation. */
  record Compute(Operation operation, List<Integer> operands) implements Step {}

  /**
   * A call to a supplied function. It is made only where step {@code guard} is 1, so that the
   * branch of an {@code if} that is not taken never runs a solver; elsewhere it gives NaN.
   *
   * @param inlined whether other steps compute its value, and this one only records the call
   */
  record Invoke(String name, Function function, List<Integer> operands, int guard, boolean inlined)
      implements Step {}
}
