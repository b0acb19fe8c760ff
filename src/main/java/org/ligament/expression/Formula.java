package org.ligament.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A compiled expression: a thread-safe function of its variables. */
public final class Formula implements ToDoubleFunction<double[]> {
  /** One call to a supplied function, with the arguments that it got. */
  public static final class Call {
    private final String name;
    private final Function function;
    private final double[] arguments;

    Call(String name, Function function, double[] arguments) {
      this.name = name;
      this.function = function;
      this.arguments = arguments;
    }

    public String name() {
      return name;
    }

    public double[] arguments() {
      return arguments.clone();
    }

    /** How the arguments lie outside the function's range; empty when they are inside. */
    public Optional<String> outsideValidity() {
      return function.outsideValidity(arguments);
    }
  }

  private final Program program;
  private final ToDoubleFunction<double[]> code;

  Formula(Program program) {
    this.program = program;
    this.code = Bytecode.compile(program);
  }

  @Override
  public double applyAsDouble(double[] variables) {
    return code.applyAsDouble(variables);
  }

  /**
   * The supplied functions that it calls at this point. Slow: it interprets the whole expression.
   */
  public List<Call> calls(double[] variables) {
    return program.calls(variables);
  }
}
