package org.ligament.reliability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.Tally.Hit;
import org.ligament.reliability.distribution.StandardNormal;

/** What a finished simulation allows one to say: a probability with its interval, or a bound. */
final class Verdict {
  private static final double TAIL = 0.025;
  private static final double Z = 1.959963984540054;
  private static final double MOST_UNDEFINED_SHARE = 0.05;
  private static final double WIDE_COV = 0.1;
  private static final double USELESS_COV = 0.5;
  private static final int MANY = 1000;
  private static final String UNDEFINED = "undefined-limit-state";

  private final Simulation simulation;
  private final Tally tally;

  Verdict(Simulation simulation, Tally tally) {
    this.simulation = simulation;
    this.tally = tally;
  }

  Draft draft() throws Refusal {
    double undefined = tally.undefinedSum / tally.trials;
    boolean noneSafe = simulation.isBinomial() && tally.hits == tally.trials;
    if (undefined > (noneSafe ? 0 : MOST_UNDEFINED_SHARE * tally.mean())) {
      throw new Refusal(
          Reason.UNDEFINED,
          undefinedText(undefined)
              + " Those points count neither as safe nor as failed, so pf is only bounded. Truncate"
              + " the variable, give the limit state a value there with if(...), or set undefined"
              + " = \"failure\".",
          interval());
    }
    requireBothOutcomes();
    boolean flipped = simulation.space.isFlipped();
    double event = flipped ? tally.mean() - undefined : tally.mean();
    double beta = StandardNormal.quantile(event) * (flipped ? 1 : -1);
    Draft draft = new Draft(simulation.method(), flipped ? 1 - event : event, beta);
    draft.cov = tally.error() / draft.pf;
    draft.interval = interval();
    draft.samples = tally.trials * simulation.samplesPerTrial();
    draft.failures = points(simulation.space.variables(), tally.kept);
    draft.importance = simulation.space.variables().importance(draft.failures);
    if (tally.undefinedSum > 0) {
      draft.warnings.add(
          new Warning(
              UNDEFINED,
              undefinedText(undefined)
                  + " Those points count as failures; the interval also allows for their being"
                  + " safe."));
    }
    Settings settings = simulation.settings;
    if (tally.relativeError() > (settings.samples() > 0 ? WIDE_COV : 1.25 * settings.targetCov())) {
      draft.warnings.add(
          new Warning(
              "imprecise",
              "the standard error of pf is still "
                  + Numbers.percent(draft.cov)
                  + " after "
                  + draft.samples
                  + " samples. Raise "
                  + (settings.samples() > 0 ? "samples" : "max_evaluations")
                  + (simulation.isBinomial() ? ", or use the method \"auto\"." : ".")));
    }
    return draft;
  }

  static List<FailurePoint> points(Variables variables, List<Hit> hits) {
    double total = hits.stream().mapToDouble(hit -> hit.weight).sum();
    return hits.stream().map(h -> new FailurePoint(variables, h.u, h.weight / total)).toList();
  }

  /** Says how much of pf has failed only for want of a value, if any has. */
  static Optional<Warning> undefinedAmong(List<FailurePoint> failures, Space space) {
    List<FailurePoint> undefined =
        failures.stream().filter(point -> Double.isNaN(space.at(point))).toList();
    double share = undefined.stream().mapToDouble(FailurePoint::weight).sum();
    return undefined.stream()
        .findFirst()
        .map(
            example ->
                new Warning(
                    UNDEFINED,
                    Numbers.percent(share)
                        + " of pf is from points without a value (NaN or a failed run), for example "
                        + space.describe(example.standardNormal())
                        + ". They count as failures, as asked."));
  }

  private void requireBothOutcomes() throws Refusal {
    if (simulation.isBinomial() && (tally.hits == 0 || tally.hits == tally.trials)) {
      Interval none = new Interval(0, -Math.expm1(Math.log(2 * TAIL) / tally.trials));
      String bound = Numbers.scientific(none.upper(), 2) + " with 95 % confidence.";
      throw tally.hits == 0
          ? new Refusal(
              Reason.NO_FAILURES,
              "none of " + tally.trials + " samples failed, so pf is below " + bound,
              none)
          : new Refusal(
              Reason.NO_SAFE_REGION,
              "all "
                  + tally.trials
                  + " samples failed, so 1 - pf is below "
                  + bound
                  + " Check the sign and units of the limit state.",
              none.complement());
    }
    boolean steady = tally.error() < USELESS_COV * tally.mean();
    if (steady && tally.mean() >= 1) {
      throw new Refusal(
          Reason.NO_SAFE_REGION,
          "pf is too near 1 for these samples to tell it from 1.",
          interval());
    }
    if (!simulation.isBinomial() && !steady) {
      throw new Refusal(
          Reason.NOT_CONVERGED,
          tally.trials * simulation.samplesPerTrial()
              + " samples gave no steady estimate. Raise "
              + (simulation.settings.samples() > 0 ? "samples." : "max_evaluations."));
    }
  }

  /** The 95 % interval of pf, from undefined points all being safe to their all failing. */
  private Interval interval() {
    Interval event = simulation.isBinomial() ? binomial() : logarithmic();
    double defined = Math.max(0, 1 - tally.undefinedSum / tally.sum);
    // Few defined hits are less certain than the hits as a whole.
    double lower = defined > 0 ? Math.pow(event.lower() / tally.mean(), 1 / Math.sqrt(defined)) : 0;
    Interval widened = new Interval(tally.mean() * defined * lower, event.upper());
    return simulation.space.isFlipped() ? widened.complement() : widened;
  }

  /** Clopper and Pearson's interval, or Wilson's where the counts make the two the same. */
  private Interval binomial() {
    double hits = (double) tally.hits;
    double misses = (double) (tally.trials - tally.hits);
    if (Math.min(hits, misses) > MANY) {
      double half = Z * Math.sqrt(hits * misses / tally.trials + Z * Z / 4);
      double total = tally.trials + Z * Z;
      return new Interval((hits + Z * Z / 2 - half) / total, (hits + Z * Z / 2 + half) / total);
    }
    return new Interval(
        BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL),
        misses == 0 ? 1 : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(TAIL));
  }

  /** Student's interval on the logarithm, since a mean of weights is skewed to the right. */
  private Interval logarithmic() {
    double freedom = Math.max(1, tally.hits - 1);
    double t = freedom > MANY ? Z : TDistribution.of(freedom).inverseSurvivalProbability(TAIL);
    double factor = Math.exp(t * tally.error() / tally.mean());
    return new Interval(Math.min(1, tally.mean() / factor), Math.min(1, tally.mean() * factor));
  }

  private String undefinedText(double probability) {
    double[] example = tally.undefinedPoint;
    return "the limit state has no value (NaN or a failed run) with probability "
        + Numbers.scientific(probability, 2)
        + (example == null ? "" : ", for example at " + simulation.space.describe(example))
        + ".";
  }
}
