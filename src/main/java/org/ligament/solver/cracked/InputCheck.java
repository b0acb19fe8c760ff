package org.ligament.solver.cracked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.ligament.common.Numbers;
import org.ligament.solver.InputFault;

/** One point's inputs, and the faults found in them so far: at most one for each input. */
public final class InputCheck {
  private final Map<String, Double> inputs;
  private final List<InputFault> faults = new ArrayList<>();

  public InputCheck(Map<String, Double> inputs) {
    this.inputs = inputs;
  }

  boolean has(String name) {
    return inputs.containsKey(name);
  }

  /** The value, or NaN where it is absent. */
  double get(String name) {
    return get(name, Double.NaN);
  }

  double get(String name, double fallback) {
    return inputs.getOrDefault(name, fallback);
  }

  /** Whether the input is given and no fault has been found in it. */
  boolean isSound(String name) {
    return has(name) && faults.stream().noneMatch(fault -> fault.input().equals(name));
  }

  /** Holds an input, if it is given, to a rule that completes "name is value, but ...". */
  public void rule(String name, DoublePredicate holds, String requirement) {
    double value = get(name);
    if (isSound(name) && !(Double.isFinite(value) && holds.test(value))) {
      fault(name, name + " is " + Numbers.rounded(value, 6) + ", but " + requirement + ".");
    }
  }

  void fault(String name, String message) {
    faults.add(new InputFault(name, message));
  }

  public List<InputFault> faults() {
    return List.copyOf(faults);
  }
}
