package org.ligament.reliability;

import java.util.Locale;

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

  /** The name in studies and results, such as {@code monte-carlo}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
