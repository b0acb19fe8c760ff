package org.ligament.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;

/** The ways to compute a failure probability. */
public enum Method {
  /** Chooses a sampling method that suits the problem, and checks it against another. */
  AUTO,
  /** The first-order approximation at the design points. */
  FORM,
  /** The second-order approximation at the design points. */
  SORM,
  /** Plain sampling. */
  MONTE_CARLO,
  /** Sampling around every failure region that a search finds. */
  IMPORTANCE_SAMPLING,
  /** Subset simulation: Markov chains through ever rarer levels of the limit state. */
  SUBSET;

  /** The method with this {@link #label}, or an {@link InputException}. */
  public static Method of(String label) {
    return Arrays.stream(values())
        .filter(method -> method.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown method \"" + label + "\"." + Spelling.hint(label, labels())));
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(Method::label).toList();
  }

  /** The name in studies and results, such as {@code monte-carlo}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
