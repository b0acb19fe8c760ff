package org.ligament.reliability;

import java.util.List;
import org.ligament.common.AnalysisException;
import org.ligament.common.Warning;

/** What a method found: a probability, or the reason why there is none. */
public sealed interface Result permits Estimate, NoEstimate {
  /** The method that was asked for. */
  Method method();

  /** Evaluations of the limit state behind this result, searches included. */
  long evaluations();

  List<Warning> warnings();

  /**
   * This result as a probability.
   *
   * @throws AnalysisException with the reason, if there is none
   */
  Estimate estimate();
}
