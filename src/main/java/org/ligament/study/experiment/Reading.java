package org.ligament.study.experiment;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ligament.curve.Finding;

/** One response of one run. */
public sealed interface Reading {
  /**
   * A response that the run gave.
   *
   * @param point where on the curve it was read, if a criterion found it
   */
  record Value(double value, Optional<Finding.Reached> point) implements Reading {}

  /**
   * A response that the run did not give, and why.
   *
   * @param atLeast what it is known to exceed: the strain that a sound run reached without meeting
   *     its criterion. It can show that a point is safe, and is never a value.
   */
  record Missing(String reason, OptionalDouble atLeast) implements Reading {
    public Missing(String reason) {
      this(reason, OptionalDouble.empty());
    }
  }
}
