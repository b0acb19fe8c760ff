package org.ligament.study.probability;

import java.util.Optional;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;

/**
 * One method's result at one point of the sweep.
 *
 * @param fitInterval where pf lies with 95 % confidence, given sampling and the fitted surfaces
 * @param sensitivity at the nearest design point, where FORM holds
 */
public record Entry(Result result, Optional<Interval> fitInterval, Sensitivities sensitivity) {
  /** How pf stands to a target, allowing for every known error. */
  public enum Standing {
    MET,
    UNCERTAIN,
    MISSED
  }

  public Optional<Estimate> estimate() {
    return result instanceof Estimate estimate ? Optional.of(estimate) : Optional.empty();
  }

  /** {@code converged}, or the reason why there is no pf. */
  public String status() {
    return result instanceof NoEstimate none ? none.reason().label() : "converged";
  }

  /** The 95 % interval of a sampled pf, or the bounds that stand in its place. */
  public Optional<Interval> interval() {
    return result instanceof NoEstimate none ? none.bounds() : result.estimate().interval();
  }

  public Standing against(double targetPf) {
    Interval known =
        interval()
            .or(() -> estimate().map(e -> new Interval(e.pf(), e.pf())))
            .orElse(new Interval(0, 1));
    Interval fit = fitInterval.orElse(known);
    if (Math.max(known.upper(), fit.upper()) <= targetPf) {
      return Standing.MET;
    }
    return Math.min(known.lower(), fit.lower()) > targetPf ? Standing.MISSED : Standing.UNCERTAIN;
  }
}
