package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ligament.common.AnalysisException;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.reliability.DesignPoint;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.FailurePoint;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Reliability;
import org.ligament.reliability.ResponseDistribution;
import org.ligament.reliability.Result;

/** Solves one point of the sweep by every method, and then looks for reasons to doubt it. */
final class PointAnalysis {
  /** The ratio of two probabilities from which they count as different answers. */
  private static final double DISAGREEMENT = 2;

  private static final double WIDE_FIT_RATIO = 3;
  private static final double QUICK_COV = 0.04;
  private static final long QUICK_FORMULA_BUDGET = 500_000;
  private static final long QUICK_MODEL_BUDGET = 5000;
  private static final int ENOUGH_FAILURES = 100;
  private static final int MOST_MODEL_POINTS = 1000;

  private final ReliabilityStudy study;
  private final Map<String, Double> at;
  private final Function<Map<String, Double>, Scope> scopes;
  private final int jobs;
  private final ReliabilityCase problem;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  PointAnalysis(
      ReliabilityStudy study,
      Map<String, Double> at,
      Function<Map<String, Double>, Scope> scopes,
      int jobs) {
    this.study = study;
    this.at = at;
    this.scopes = scopes;
    this.jobs = jobs;
    problem = changed(Map.of());
  }

  SweepPoint result() {
    return result(study.methods(), true);
  }

  SweepPoint checked(Method method) {
    return result(List.of(method), false);
  }

  private SweepPoint result(List<Method> methods, boolean full) {
    List<Entry> entries = List.of();
    Trust trust = Trust.UNKNOWN;
    if (study.limitState().isPresent()) {
      List<Result> results = methods.stream().map(problem::solve).toList();
      results.forEach(
          result ->
              result
                  .warnings()
                  .forEach(w -> warn(w.code(), result.method().label() + ": " + w.message())));
      boolean usable = results.stream().anyMatch(PointAnalysis::isUsable);
      if (!usable) {
        failures.add(results.get(0).toString());
      }
      List<Estimate> estimates =
          results.stream().filter(Estimate.class::isInstance).map(Result::estimate).toList();
      trust = usable ? trust(estimates) : Trust.UNKNOWN;
      entries = entries(results, usable ? fitBand(trust.sampled()) : Optional.empty(), trust, full);
    }
    Map<String, ResponseDistribution> outputs = new LinkedHashMap<>();
    if (full) {
      study
          .outputs()
          .forEach(
              (name, output) ->
                  distribution(name, output.expression()).ifPresent(d -> outputs.put(name, d)));
    }
    JointModel model = study.model();
    return new SweepPoint(
        at,
        model.specs().stream()
            .map(spec -> VariableSummary.of(spec, model, problem.scope()))
            .toList(),
        entries,
        trust,
        outputs,
        List.copyOf(warnings),
        failures.stream().findFirst().map(failure -> Sweep.prefix(at) + failure));
  }

  /** An upper bound is an answer too. */
  private static boolean isUsable(Result result) {
    return !(result instanceof NoEstimate none)
        || (none.bounds().isPresent()
            && (none.reason() == NoEstimate.Reason.NO_FAILURES
                || none.reason() == NoEstimate.Reason.NO_FAILURE_REGION));
  }

  private List<Entry> entries(
      List<Result> results, Optional<FitBand> band, Trust trust, boolean withSlopes) {
    List<Entry> entries = new ArrayList<>();
    Map<String, Double> slopes = Map.of();
    for (Result result : results) {
      if (result instanceof Estimate estimate) {
        boolean firstOrderHolds =
            result.method() == Method.FORM
                || result.method() == Method.SORM
                || formAgrees(estimate);
        if (withSlopes && firstOrderHolds && slopes.isEmpty()) {
          slopes =
              Sensitivities.of(
                  study,
                  problem,
                  estimate.designPoints().get(0),
                  scopes.apply(at).constants(),
                  this::changed);
        }
        entries.add(
            new Entry(
                result, band.map(b -> b.around(estimate)), firstOrderHolds ? slopes : Map.of()));
      } else {
        // A bound on pf says nothing about how near the surface's error brings failure.
        Optional<Interval> fit =
            band.filter(b -> isUsable(result))
                .map(b -> trust.sampled().map(b::around).orElse(new Interval(0, 1)));
        entries.add(new Entry(result, fit, Map.of()));
      }
    }
    return entries;
  }

  private Trust trust(List<Estimate> estimates) {
    Optional<Estimate> sampled = sampled(estimates);
    sampled.ifPresent(reference -> estimates.forEach(estimate -> compare(estimate, reference)));
    List<FailurePoint> failed = sampled.map(Estimate::failures).orElse(List.of());
    if (problem.cost() != Cost.FORMULA) {
      failed = failed.subList(0, Math.min(failed.size(), MOST_MODEL_POINTS));
    }
    double total = failed.stream().mapToDouble(FailurePoint::weight).sum();
    WindowCheck window = new WindowCheck();
    List<List<Formula.Call>> atDesignPoints = List.of();
    if (!study.functionsCalled().isEmpty()) {
      failed.forEach(point -> window.add(problem.calls(point.values()), point.weight() / total));
      atDesignPoints =
          designPoints(estimates, sampled).stream()
              .map(
                  point ->
                      problem.calls(problem.variables().fromStandardNormal(point.standardNormal())))
              .toList();
      window.ofFailures(atDesignPoints).forEach(w -> warn(w.code(), w.message()));
    }
    Map<String, Double> modes = new LinkedHashMap<>();
    if (problem.cost() != Cost.SOLVER && total > 0) {
      List<FailurePoint> points = failed;
      problem
          .modes()
          .forEach(
              (name, mode) ->
                  modes.put(
                      name,
                      points.stream()
                              .filter(p -> !(mode.at(p.values()) > 0))
                              .mapToDouble(FailurePoint::weight)
                              .sum()
                          / total));
    }
    return new Trust(sampled, window.share(), atDesignPoints, modes);
  }

  /** The best of the sampled estimates, or a quick one where they saw too few failures. */
  private Optional<Estimate> sampled(List<Estimate> estimates) {
    Optional<Estimate> best =
        estimates.stream()
            .filter(e -> e.cov().isPresent())
            // The failed points of subset simulation are correlated, so they say less.
            .min(
                Comparator.comparingDouble(
                    e -> e.cov().orElseThrow() * (e.basis() == Method.SUBSET ? 3 : 1)));
    if (best.filter(e -> e.failures().size() >= ENOUGH_FAILURES).isPresent()
        || problem.cost() == Cost.SOLVER) {
      return best;
    }
    return quickly(problem) instanceof Estimate quick ? Optional.of(quick) : best;
  }

  private List<DesignPoint> designPoints(List<Estimate> estimates, Optional<Estimate> sampled) {
    List<Estimate> all = new ArrayList<>(estimates);
    sampled.ifPresent(all::add);
    for (Estimate estimate : all) {
      if (!estimate.designPoints().isEmpty()) {
        return estimate.designPoints();
      }
    }
    boolean affordable = problem.cost() != Cost.SOLVER;
    return affordable && problem.solve(Method.FORM) instanceof Estimate form
        ? form.designPoints()
        : List.of();
  }

  private void compare(Estimate estimate, Estimate sampled) {
    boolean approximate = estimate.cov().isEmpty();
    if (approximate
        && sampled.cov().orElseThrow() < 0.2
        && ratio(estimate.pf(), sampled.pf()) > DISAGREEMENT) {
      warn(
          "approximation-disagrees",
          estimate.method().label()
              + " gives pf = "
              + Numbers.scientific(estimate.pf(), 3)
              + ", but sampling gives "
              + Numbers.scientific(sampled.pf(), 2)
              + ". The approximation does not hold here; rely on \"auto\".");
    }
  }

  private Optional<FitBand> fitBand(Optional<Estimate> sampled) {
    if (!FitBand.appliesTo(problem)) {
      return Optional.empty();
    }
    FitBand band =
        sampled
            .filter(any -> problem.cost() != Cost.SOLVER)
            .map(estimate -> FitBand.of(problem, estimate, PointAnalysis::quickly))
            .orElse(FitBand.UNBOUNDED);
    if (band.equals(FitBand.UNBOUNDED)) {
      warn(
          "fit-error-unknown",
          "the error of the fitted surface could not be carried into pf. Put it in the limit state"
              + " as a variable, with the surface's bias and CoV, to see what it does.");
    } else if (band.around(sampled.orElseThrow()).upper() > WIDE_FIT_RATIO * sampled.get().pf()) {
      Interval interval = band.around(sampled.get());
      warn(
          "fit-error-large",
          "the error of the fit allows any pf from "
              + Numbers.scientific(interval.lower(), 2)
              + " to "
              + Numbers.scientific(interval.upper(), 2)
              + ". Fit better terms or a log transform, or use refine.");
    }
    return Optional.of(band);
  }

  private static Result quickly(ReliabilityCase variant) {
    Reliability rough = variant.reliability().withTargetCov(QUICK_COV);
    return rough
        .withMaxEvaluations(
            variant.cost() == Cost.FORMULA ? QUICK_FORMULA_BUDGET : QUICK_MODEL_BUDGET)
        .solve();
  }

  private static boolean formAgrees(Estimate estimate) {
    Double form = estimate.approximations().get("form");
    return form != null && ratio(form, estimate.pf()) <= DISAGREEMENT;
  }

  /** The ratio of the odds, at least 1, which serves near pf = 1 as well. */
  private static double ratio(double first, double second) {
    return Math.exp(Math.abs(Math.log(first / (1 - first) * (1 - second) / second)));
  }

  private Optional<ResponseDistribution> distribution(String name, Expression output) {
    ResponseDistribution distribution;
    try {
      distribution = problem.distribution(output);
    } catch (AnalysisException e) {
      failures.add(name + ": " + e.getMessage());
      return Optional.empty();
    }
    if (distribution.undefined() > 0) {
      warn(
          "undefined-output",
          name
              + " has no value in "
              + distribution.undefined()
              + " of "
              + (distribution.undefined() + distribution.samples())
              + " samples. Its statistics leave those out, which may hide a tail.");
    }
    Formula formula = output.compile(problem.variables().names(), problem.scope());
    List<double[]> points = distribution.points().stream().limit(MOST_MODEL_POINTS).toList();
    WindowCheck window = new WindowCheck();
    points.forEach(x -> window.add(formula.calls(x), 1.0 / points.size()));
    window.ofOutput(name).forEach(w -> warn(w.code(), w.message()));
    return Optional.of(distribution);
  }

  private ReliabilityCase changed(Map<String, Double> changes) {
    Map<String, Double> constants = new LinkedHashMap<>(at);
    constants.putAll(changes);
    return study.at(scopes.apply(constants), jobs);
  }

  private void warn(String code, String message) {
    warnings.add(new Warning(code, Sweep.prefix(at) + message));
  }
}
