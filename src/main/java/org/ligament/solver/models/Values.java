package org.ligament.solver.models;

import java.util.List;
import java.util.Map;

/** The values of some inputs at one point. It wraps a call's arguments without copying them. */
final class Values {
  private final Input[] inputs;
  private final double[] values;

  Values(Input[] inputs, double[] values) {
    this.inputs = inputs;
    this.values = values;
  }

  /** The given values by name, with defaults for the rest, and NaN where there is neither. */
  static Values of(List<Input> inputs, Map<String, Double> given) {
    return new Values(
        inputs.toArray(Input[]::new),
        inputs.stream()
            .mapToDouble(in -> given.getOrDefault(in.name(), in.fallback().orElse(Double.NaN)))
            .toArray());
  }

  // Identity, since an input is a constant and comparing records would dominate a formula's time.
  @SuppressWarnings("ReferenceEquality")
  double get(Input input) {
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] == input) {
        return values[i];
      }
    }
    throw new IllegalStateException("a formula reads " + input.name() + " but does not list it");
  }
}
