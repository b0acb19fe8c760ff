package org.ligament.expression;

import java.util.ArrayList;
import java.util.List;

/**
 * Straight-line steps, and their interpreter.
 *
 * @param result the step that holds the expression's value
 */
record Program(List<Step> steps, int result) {
  double value(double[] variables) {
    return run(variables)[result];
  }

  List<Formula.Call> calls(double[] variables) {
    double[] values = run(variables);
    List<Formula.Call> calls = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Invoke invoke && values[invoke.guard()] == 1) {
        double[] arguments = gather(invoke.operands(), values, invoke.operands().size());
        calls.add(new Formula.Call(invoke.name(), invoke.function(), arguments));
      }
    }
    return calls;
  }

  private double[] run(double[] variables) {
    double[] values = new double[steps.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = run(steps.get(i), variables, values);
    }
    return values;
  }

  private static double run(Step step, double[] variables, double[] values) {
    if (step instanceof Step.Constant constant) {
      return constant.value();
    } else if (step instanceof Step.Variable variable) {
      return variables[variable.index()];
    } else if (step instanceof Step.Compute compute) {
      double[] operands = gather(compute.operands(), values, 3);
      return compute.operation().apply(operands[0], operands[1], operands[2]);
    }
    Step.Invoke invoke = (Step.Invoke) step;
    return invoke.inlined() || values[invoke.guard()] != 1
        ? Double.NaN
        : invoke.function().apply(gather(invoke.operands(), values, invoke.operands().size()));
  }

  private static double[] gather(List<Integer> operands, double[] values, int length) {
    double[] gathered = new double[length];
    for (int i = 0; i < operands.size(); i++) {
      gathered[i] = values[operands.get(i)];
    }
    return gathered;
  }
}
