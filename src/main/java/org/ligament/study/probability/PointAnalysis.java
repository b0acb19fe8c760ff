package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.AnalysisException;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.ResponseDistribution;
import org.ligament.reliability.Result;

/** Solves one point of the sweep, and gathers what {@link Scrutiny} has to say against it. */
final class PointAnalysis {
  private static final int MOST_OUTPUT_POINTS = 1000;
  private static final double DOMINANT_SHARE = 0.1;
  private static final double OUTLYING_SDS = 10;

  private final Setting setting;
  private final ReliabilityCase problem;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Map<String, ResponseDistribution> outputs = new LinkedHashMap<>();
  private List<Entry> entries = List.of();
  private Trust trust = Trust.UNKNOWN;

  PointAnalysis(Setting setting) {
    this.setting = setting;
    problem = setting.problem();
  }

  /** Every method, with sensitivities and outputs. */
  SweepPoint inFull(Map<String, List<String>> solvedAt) {
    ReliabilityStudy study = setting.study();
    if (study.limitState().isPresent()) {
      solve(study.methods());
      Sensitivities found =
          entries.stream()
              .filter(PointAnalysis::firstOrderHolds)
              .findFirst()
              .map(entry -> entry.result().estimate().designPoints().get(0))
              .map(point -> new SensitivityAnalysis(setting, problem, point).run(solvedAt))
              .orElse(Sensitivities.NONE);
      entries =
          entries.stream()
              .map(e -> firstOrderHolds(e) ? new Entry(e.result(), e.fitInterval(), found) : e)
              .toList();
    }
    study.outputs().forEach((name, output) -> addOutput(name, output.expression()));
    return point();
  }

  SweepPoint by(Method method) {
    solve(List.of(method));
    return point();
  }

  private SweepPoint point() {
    JointModel model = setting.study().model();
    return new SweepPoint(
        setting.at(),
        model.specs().stream()
            .map(spec -> VariableSummary.of(spec, model, problem.scope()))
            .toList(),
        Dependence.of(setting.study(), problem.scope()),
        entries,
        trust,
        outputs,
        List.copyOf(warnings),
        failures.stream().findFirst().map(failure -> Sweep.prefix(setting.at()) + failure));
  }

  private void solve(List<Method> methods) {
    List<Result> results = methods.stream().map(problem::solve).toList();
    for (Result result : results) {
      String by = result.method().label() + ": ";
      result.warnings().forEach(w -> warn(new Warning(w.code(), by + w.message())));
    }
    if (results.stream().noneMatch(PointAnalysis::isUsable)) {
      failures.add(results.get(0).toString());
      entries = results.stream().map(result -> entry(result, Optional.empty())).toList();
      return;
    }
    Scrutiny scrutiny = new Scrutiny(problem, results, this::warn);
    trust = scrutiny.trust();
    Optional<FitBand> band = scrutiny.fitBand(trust.sampled());
    entries = results.stream().map(result -> entry(result, band)).toList();
  }

  private Entry entry(Result result, Optional<FitBand> band) {
    // A bound on pf says nothing about how near the surface's error brings failure.
    Optional<Estimate> centre = result instanceof Estimate own ? Optional.of(own) : trust.sampled();
    return new Entry(
        result,
        band.filter(any -> isUsable(result))
            .map(known -> centre.map(known::around).orElse(new Interval(0, 1))),
        Sensitivities.NONE);
  }

  /** An upper bound is an answer too. */
  private static boolean isUsable(Result result) {
    return !(result instanceof NoEstimate none)
        || (none.bounds().isPresent()
            && (none.reason() == NoEstimate.Reason.NO_FAILURES
                || none.reason() == NoEstimate.Reason.NO_FAILURE_REGION));
  }

  private static boolean firstOrderHolds(Entry entry) {
    if (!(entry.result() instanceof Estimate estimate)) {
      return false;
    }
    Double form = estimate.approximations().get("form");
    return form != null && (estimate.cov().isEmpty() || Scrutiny.agree(form, estimate.pf()));
  }

  private void addOutput(String name, Expression output) {
    ResponseDistribution distribution;
    try {
      distribution = problem.distribution(output);
    } catch (AnalysisException e) {
      failures.add(name + ": " + e.getMessage());
      return;
    }
    outputs.put(name, distribution);
    if (distribution.undefined() > 0) {
      warn(
          new Warning(
              "undefined-output",
              name
                  + " has no value in "
                  + distribution.undefined()
                  + " of "
                  + (distribution.undefined() + distribution.samples())
                  + " samples. Its statistics leave those out, which may hide a tail."));
    }
    if (isDominated(distribution)) {
      warn(
          new Warning(
              "unsteady-output",
              "one sample makes up much of the variance of "
                  + name
                  + ", so its mean and sd are not to be trusted. Its quantiles are."));
    }
    CallSites sites = problem.sitesOf(output);
    List<double[]> points = distribution.points().stream().limit(MOST_OUTPUT_POINTS).toList();
    WindowCheck window = new WindowCheck();
    points.forEach(x -> window.add(sites.calls(x), 1.0 / points.size()));
    window.ofOutput(name).forEach(this::warn);
  }

  /** A tail so heavy that the moments may not exist, as of 1 / x where x can be 0. */
  private static boolean isDominated(ResponseDistribution d) {
    double farthest = Math.max(d.quantile(1) - d.mean(), d.mean() - d.quantile(0));
    double deviations = Math.max(OUTLYING_SDS, Math.sqrt(DOMINANT_SHARE * d.samples()));
    return d.quantile(1) > d.quantile(0) && farthest > deviations * d.sd();
  }

  private void warn(Warning warning) {
    warnings.add(new Warning(warning.code(), Sweep.prefix(setting.at()) + warning.message()));
  }
}
