package org.ligament.study.probability;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.ligament.common.InputException;
import org.ligament.expression.Formula;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.FailurePoint;
import org.ligament.reliability.Interval;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;
import org.ligament.reliability.distribution.StandardNormal;
import org.ligament.surface.Prediction;
import org.ligament.surface.Surface;

/**
 * How far β can fall and rise through the error of the fitted surfaces.
 *
 * <p>A solver has no random scatter, so a surface errs in one direction over a whole failure
 * region. Each surface is therefore moved bodily to the two ends of its 95 % prediction interval,
 * averaged over the failed points, and the problem is solved again. Several surfaces are taken to
 * err independently, so their effects on β add in squares.
 */
record FitBand(double fall, double rise) {
  /** Where the error exists but could not be followed through, it allows any probability. */
  static final FitBand UNBOUNDED = new FitBand(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final int POINTS = 300;

  /** The mean offsets from a surface to the ends of its interval, on the scale of the fit. */
  private static final class Offsets {
    final Surface surface;
    final Function<double[], Prediction> predictor;
    double down;
    double up;
    double weight;

    Offsets(Surface surface) {
      this.surface = surface;
      this.predictor = surface.predictor(0.95);
    }

    void add(double[] arguments, double share) {
      Prediction p = predictor.apply(arguments);
      boolean log = surface.fittedOnLog();
      double toLower = log ? Math.log(p.lower() / p.value()) : p.lower() - p.value();
      double toUpper = log ? Math.log(p.upper() / p.value()) : p.upper() - p.value();
      if (Double.isFinite(toLower + toUpper)) {
        down += share * toLower;
        up += share * toUpper;
        weight += share;
      }
    }
  }

  /** Whether a surface whose error is known bears on pf. */
  static boolean appliesTo(ReliabilityCase problem) {
    return problem.functions().values().stream()
        .anyMatch(function -> function instanceof Surface s && s.covariance().isPresent());
  }

  /** The band, which is {@link #UNBOUNDED} if a moved problem has no answer. */
  static FitBand of(ReliabilityCase problem, Estimate sampled) {
    Map<String, Offsets> surfaces = offsets(problem, sampled);
    if (surfaces.isEmpty()) {
      return UNBOUNDED;
    }
    double beta = beta(problem.solveQuickly());
    double fall = 0;
    double rise = 0;
    for (Map.Entry<String, Offsets> entry : surfaces.entrySet()) {
      Offsets own = entry.getValue();
      double low = betaWith(problem, entry.getKey(), own.surface.shiftedBy(own.down / own.weight));
      double high = betaWith(problem, entry.getKey(), own.surface.shiftedBy(own.up / own.weight));
      fall = Math.hypot(fall, Math.max(0, beta - Math.min(low, high)));
      rise = Math.hypot(rise, Math.max(0, Math.max(low, high) - beta));
    }
    return Double.isNaN(fall + rise) ? UNBOUNDED : new FitBand(fall, rise);
  }

  /** The interval of pf from this error and the estimate's own, which add in squares. */
  Interval around(Estimate estimate) {
    double u = StandardNormal.quantile(estimate.pf());
    Interval own = estimate.interval().orElse(new Interval(estimate.pf(), estimate.pf()));
    return new Interval(
        StandardNormal.cdf(u - Math.hypot(rise, u - StandardNormal.quantile(own.lower()))),
        StandardNormal.cdf(u + Math.hypot(fall, StandardNormal.quantile(own.upper()) - u)));
  }

  private static Map<String, Offsets> offsets(ReliabilityCase problem, Estimate sampled) {
    Map<String, Offsets> surfaces = new LinkedHashMap<>();
    for (FailurePoint point : sampled.failures().stream().limit(POINTS).toList()) {
      for (Formula.Call call : problem.calls(point.values())) {
        if (call.function() instanceof Surface surface && surface.quality().isPresent()) {
          surfaces
              .computeIfAbsent(call.name(), name -> new Offsets(surface))
              .add(call.arguments(), point.weight());
        }
      }
    }
    surfaces.values().removeIf(offsets -> offsets.weight == 0);
    return surfaces;
  }

  /** NaN if the moved surface puts a parameter out of its range. */
  private static double betaWith(ReliabilityCase problem, String name, Surface moved) {
    try {
      return beta(problem.with(Map.of(name, moved)).solveQuickly());
    } catch (InputException outOfRange) {
      return Double.NaN;
    }
  }

  private static double beta(Result result) {
    if (result instanceof NoEstimate none) {
      return switch (none.reason()) {
        case NO_FAILURE_REGION, NO_FAILURES -> Double.POSITIVE_INFINITY;
        case NO_SAFE_REGION -> Double.NEGATIVE_INFINITY;
        default -> Double.NaN;
      };
    }
    return -StandardNormal.quantile(result.estimate().pf());
  }
}
