package org.ligament.study.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ligament.expression.Formula;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.FailurePoint;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.Result;
import org.ligament.study.probability.ReliabilityCase;

/**
 * What one surface says of one point of the sweep.
 *
 * @param pf NaN where there is none
 * @param bounds pf with the surface moved to each end of its 95 % error band
 * @param sites where the limit state calls the surface when it fails, each standing for an equal
 *     share of pf
 */
record Probe(double pf, Optional<Interval> bounds, List<double[]> sites) {
  private static final int SITES = 100;
  private static final double ERRORS_AT_95_PERCENT = 1.96;
  private static final double TARGET_COV = 0.015;

  /** On the problem's own surface, whose error is not looked at. */
  static Probe of(ReliabilityCase problem, String surface) {
    return solve(problem) instanceof Estimate estimate
        ? new Probe(estimate.pf(), Optional.empty(), sites(problem, surface, estimate))
        : new Probe(Double.NaN, Optional.empty(), List.of());
  }

  static Probe of(ReliabilityCase problem, String surface, RefinedSurface refined) {
    Probe plain = of(problem.with(surface, refined), surface);
    if (plain.sites.isEmpty()) {
      return plain;
    }
    double error = ERRORS_AT_95_PERCENT * refined.kriging().meanError(plain.sites);
    double[] ends =
        DoubleStream.of(-error, error)
            .map(
                by ->
                    solve(problem.with(surface, refined.movedBy(by))) instanceof Estimate moved
                        ? moved.pf()
                        : Double.NaN)
            .toArray();
    Interval bounds =
        new Interval(
            Math.min(plain.pf, Math.min(ends[0], ends[1])),
            Math.max(plain.pf, Math.max(ends[0], ends[1])));
    return new Probe(
        plain.pf,
        Double.isNaN(ends[0] + ends[1]) ? Optional.empty() : Optional.of(bounds),
        plain.sites);
  }

  /** The larger ratio between pf and one of its bounds, less 1; infinite if they are unknown. */
  double doubt() {
    return bounds
        .map(b -> Math.max(b.upper() / pf, pf / b.lower()) - 1)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Result solve(ReliabilityCase problem) {
    return problem.reliability().withTargetCov(TARGET_COV).solve(Method.AUTO);
  }

  /** Systematic resampling of the weighted failures. */
  private static List<double[]> sites(ReliabilityCase problem, String surface, Estimate estimate) {
    List<double[]> sites = new ArrayList<>();
    double reached = 0;
    int drawn = 0;
    for (FailurePoint failure : estimate.failures()) {
      reached += failure.weight();
      for (; drawn + 0.5 < reached * SITES; drawn++) {
        problem.calls(failure.values()).stream()
            .filter(call -> call.name().equals(surface))
            .map(Formula.Call::arguments)
            .limit(2)
            .forEach(sites::add);
      }
    }
    return sites;
  }
}
