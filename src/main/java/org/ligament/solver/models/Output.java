package org.ligament.solver.models;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One result of a model: a value of its solver, and a function of the same name.
 *
 * @param inputs what it needs, in the order of the function's arguments, defaults last
 * @param formula its value, or NaN where it has none; called only with allowed inputs
 */
record Output(
    String name,
    String unit,
    List<Input> inputs,
    List<Validity> validity,
    ToDoubleFunction<Values> formula) {
  Output {
    inputs =
        Inputs.join(
            inputs.stream().filter(input -> input.fallback().isEmpty()).toList(),
            inputs.stream().filter(input -> input.fallback().isPresent()).toList());
  }
}
