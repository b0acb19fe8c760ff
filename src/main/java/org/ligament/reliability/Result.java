package org.ligament.reliability;

import java.util.List;
import org.ligament.common.AnalysisException;
import org.ligament.common.Warning;

/** What a method found: a probability, or the reason why there is none. */
public abstract sealed class Result permits Estimate, NoEstimate {
  private final Method method;
  private final long evaluations;
  private final List<Warning> warnings;

  Result(Method method, long evaluations, List<Warning> warnings) {
    this.method = method;
    this.evaluations = evaluations;
    this.warnings = List.copyOf(warnings);
  }

  /** The method that was asked for. */
  public final Method method() {
    return method;
  }

  /** Evaluations of the limit state behind this result, searches included. */
  public final long evaluations() {
    return evaluations;
  }

  public final List<Warning> warnings() {
    return warnings;
  }

  /**
   * This result as a probability.
   *
   * @throws AnalysisException with the reason, if there is none
   */
  public final Estimate estimate() {
    if (this instanceof Estimate estimate) {
      return estimate;
    }
    throw new AnalysisException(toString());
  }
}
