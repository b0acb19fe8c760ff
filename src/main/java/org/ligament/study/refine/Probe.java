package org.ligament.study.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ligament.expression.Formula;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.FailurePoint;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.Reliability;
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

  /** Every round draws the same random numbers, so few samples are enough to show a change. */
  private static final int SAMPLES = 6000;

  private static final int MOST_EVALUATIONS = 20_000;

  /** On the problem's own surface, whose error is not looked at. */
  static Probe of(ReliabilityCase problem, String surface) {
    return of(problem, surface, problem.reliability().solve(Method.AUTO));
  }

  static Probe of(ReliabilityCase problem, String surface, RefinedSurface refined) {
    ReliabilityCase own = problem.with(Map.of(surface, refined));
    Probe plain = of(own, surface, quickly(own));
    if (plain.sites.isEmpty()) {
      return plain;
    }
    double error = ERRORS_AT_95_PERCENT * refined.kriging().meanError(plain.sites);
    double[] ends =
        DoubleStream.of(-error, 0, error)
            .map(
                by ->
                    by == 0
                        ? plain.pf
                        : pf(quickly(problem.with(Map.of(surface, refined.movedBy(by))))))
            .sorted()
            .toArray();
    return Double.isNaN(ends[2])
        ? plain
        : new Probe(plain.pf, Optional.of(new Interval(ends[0], ends[2])), plain.sites);
  }

  private static Probe of(ReliabilityCase problem, String surface, Result result) {
    List<double[]> sites =
        result instanceof Estimate estimate ? sites(problem, surface, estimate) : List.of();
    return new Probe(pf(result), Optional.empty(), sites);
  }

  private static double pf(Result result) {
    return result instanceof Estimate estimate ? estimate.pf() : Double.NaN;
  }

  /** The larger ratio between pf and one of its bounds, less 1; infinite if they are unknown. */
  double doubt() {
    return bounds
        .map(b -> Math.max(b.upper() / pf, pf / b.lower()) - 1)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Samples around the design points, and explores only where that gives nothing. */
  private static Result quickly(ReliabilityCase problem) {
    Reliability few = problem.reliability().withSamples(SAMPLES);
    Result near = few.withMaxEvaluations(MOST_EVALUATIONS).solve(Method.IMPORTANCE_SAMPLING);
    return near instanceof Estimate ? near : few.solve(Method.IMPORTANCE_SAMPLING);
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
