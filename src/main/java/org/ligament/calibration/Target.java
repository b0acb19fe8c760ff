package org.ligament.calibration;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;

/** A target pf. Searches work in β = −Φ⁻¹(pf), which is far nearer linear in a constant. */
record Target(double pf) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /**
   * β less the target's: positive on the safe side. It is infinite where the result shows only the
   * side, and NaN where it does not even show that.
   */
  double excess(Result result) {
    if (result instanceof NoEstimate none) {
      if (none.bounds().isPresent()) {
        return side(none.bounds().get().upper() < pf, none.bounds().get().lower() > pf);
      }
      return side(
          none.reason() == NoEstimate.Reason.NO_FAILURE_REGION,
          none.reason() == NoEstimate.Reason.NO_SAFE_REGION);
    }
    return beta(result.estimate().pf()) - beta(pf);
  }

  private static double side(boolean safe, boolean unsafe) {
    if (safe == unsafe) {
      return Double.NaN;
    }
    return safe ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** The standard error of an estimate's β; 0 unless it was sampled. */
  static double noise(Estimate estimate) {
    double error = estimate.cov().orElse(0) * estimate.pf();
    return error == 0 ? 0 : error / NORMAL.density(beta(estimate.pf()));
  }

  private static double beta(double pf) {
    return NORMAL.inverseSurvivalProbability(pf);
  }
}
