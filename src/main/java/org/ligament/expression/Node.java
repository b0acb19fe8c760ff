package org.ligament.expression;

import java.util.List;

/** The parsed tree. */
sealed interface Node {
  /** A number as typed. */
  record Literal(double value) implements Node {}

  /** A constant, variable or definition. */
  record Name(String name) implements Node {}

  /** An operator with its operands. */
  record Operator(Operation operation, List<Node> operands) implements Node {}

  /**
   * A built-in or supplied function with its arguments.
   *
   * @param labels the names given to the last arguments, as in {@code f(1, depth = 2)}
   */
  record Call(String name, List<Node> arguments, List<String> labels) implements Node {
    int unnamed() {
      return arguments.size() - labels.size();
    }
  }

  /** Operands joined from left to right, kept flat so that a long sum is not a deep tree. */
  record Chain(List<Node> operands, List<Operation> joints) implements Node {}
}
