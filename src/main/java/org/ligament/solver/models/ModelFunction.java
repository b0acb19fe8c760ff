package org.ligament.solver.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.ligament.common.Numbers;
import org.ligament.expression.Function;
import org.ligament.solver.InputFault;

/** One output with its checks. Runs and expressions both reach a formula through this class. */
final class ModelFunction implements Function {
  private final Output output;
  private final Input[] inputs;
  private final Rule[] rules;

  ModelFunction(Output output, List<Rule> rules) {
    this.output = output;
    this.inputs = output.inputs().toArray(Input[]::new);
    this.rules =
        rules.stream().filter(r -> output.inputs().containsAll(r.inputs())).toArray(Rule[]::new);
  }

  Output output() {
    return output;
  }

  @Override
  public List<String> parameters() {
    return output.inputs().stream().map(Input::name).toList();
  }

  @Override
  public Map<String, Double> defaults() {
    Map<String, Double> defaults = new HashMap<>();
    for (Input input : inputs) {
      input.fallback().ifPresent(value -> defaults.put(input.name(), value));
    }
    return defaults;
  }

  @Override
  public double apply(double[] arguments) {
    for (int i = 0; i < inputs.length; i++) {
      if (!inputs[i].allows(arguments[i])) {
        return Double.NaN;
      }
    }
    Values at = new Values(inputs, arguments);
    for (Rule rule : rules) {
      if (!rule.holds().test(at)) {
        return Double.NaN;
      }
    }
    try {
      double value = output.formula().applyAsDouble(at);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (MathIllegalArgumentException | MathIllegalStateException searchFailed) {
      return Double.NaN;
    }
  }

  @Override
  public Optional<String> outsideValidity(double[] arguments) {
    List<InputFault> faults = faults(arguments);
    List<String> reasons =
        faults.isEmpty()
            ? extrapolations(arguments)
            : faults.stream().map(fault -> fault.message().replaceFirst("\\.$", "")).toList();
    return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", reasons));
  }

  /** Why it has no value for these arguments. */
  List<InputFault> faults(double[] arguments) {
    Values at = new Values(inputs, arguments);
    List<InputFault> faults = new ArrayList<>();
    for (Input input : inputs) {
      if (!input.allows(at.get(input))) {
        faults.add(fault(input, at, input.requirement()));
      }
    }
    for (Rule rule : rules) {
      if (rule.inputs().stream().allMatch(in -> in.allows(at.get(in))) && !rule.holds().test(at)) {
        faults.add(fault(rule.inputs().get(0), at, rule.requirement()));
      }
    }
    return faults;
  }

  private static InputFault fault(Input input, Values at, String requirement) {
    String value = Numbers.rounded(at.get(input), 6);
    return new InputFault(
        input.name(), input.name() + " is " + value + ", but it must be " + requirement + ".");
  }

  /** How arguments that have no fault lie outside the range where it holds. */
  List<String> extrapolations(double[] arguments) {
    Values at = new Values(inputs, arguments);
    return output.validity().stream().flatMap(range -> range.outside(at).stream()).toList();
  }
}
