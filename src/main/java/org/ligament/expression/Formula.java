package org.ligament.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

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

    public Function function() {
      return function;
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
  private final BlockProgram blocks;

  /** Compiled on first use, since sampling needs only the blocks. */
  private volatile @Nullable ToDoubleFunction<double[]> code;

  Formula(Program program, int variables) {
    this.program = program;
    this.blocks = new BlockProgram(program, variables);
  }

  @Override
  public double applyAsDouble(double[] variables) {
    ToDoubleFunction<double[]> compiled = code;
    if (compiled == null) {
      compiled = Bytecode.compile(program);
      code = compiled;
    }
    return compiled.applyAsDouble(variables);
  }

  /**
   * Its values at the first {@code count} points, where {@code columns[i][j]} is variable i at
   * point j. They agree with {@link #applyAsDouble} to rounding.
   */
  public void applyToBlock(double[][] columns, int count, double[] values) {
    blocks.run(columns, count, values);
  }

  /**
   * The supplied functions that it calls at this point. Slow: it interprets the whole expression.
   */
  public List<Call> calls(double[] variables) {
    return program.calls(variables);
  }
}
