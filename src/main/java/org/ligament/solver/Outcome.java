package org.ligament.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;

/** How one run came out. No number can be read from a run that failed. */
public sealed interface Outcome {
  /**
   * A run that ended properly. It may still have stopped short of a failure criterion.
   *
   * @param curve its history, if the solver gives one
   * @param values single results by name; one that the run did not give is absent
   * @param ending what ended it, such as {@code flaw} or {@code strain-limit}, or empty
   * @param warnings reasons for doubt, such as inputs outside the model's validity window
   */
  record Solved(
      Optional<Curve> curve, Map<String, Double> values, String ending, List<Warning> warnings)
      implements Outcome {
    public Solved {
      values.forEach(
          (name, value) -> {
            if (!Double.isFinite(value)) {
              throw new IllegalArgumentException("result " + name + " is " + value);
            }
          });
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
      warnings = List.copyOf(warnings);
    }
  }

  /**
   * A run with no result.
   *
   * @param cause why, in words that the user can act on
   */
  record Failed(String cause) implements Outcome {}
}
