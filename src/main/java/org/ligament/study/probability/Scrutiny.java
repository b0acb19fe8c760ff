package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.expression.Formula;
import org.ligament.reliability.DesignPoint;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.FailurePoint;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;
import org.ligament.surface.Surface;

/** Looks for reasons to doubt what the methods found for one problem. */
final class Scrutiny {
  /** The ratio of two probabilities from which they count as different answers. */
  private static final double DISAGREEMENT = 2;

  private static final double WIDE_FIT_RATIO = 3;
  private static final int ENOUGH_FAILURES = 100;
  private static final int MOST_MODEL_POINTS = 1000;
  private static final int PLAIN_POINTS = 500;
  private static final String UNDEFINED = "undefined-limit-state";

  private final ReliabilityCase problem;
  private final List<Result> results;
  private final Consumer<Warning> warnings;
  private double pfLeftOpen;

  Scrutiny(ReliabilityCase problem, List<Result> results, Consumer<Warning> warnings) {
    this.problem = problem;
    this.results = results;
    this.warnings = warnings;
  }

  /** Whether two probabilities count as the same answer. Odds serve near pf = 1 as well. */
  static boolean agree(double first, double second) {
    double odds = first / (1 - first) * (1 - second) / second;
    return !(Math.max(odds, 1 / odds) > DISAGREEMENT);
  }

  Trust trust() {
    List<Estimate> estimates =
        results.stream().filter(Estimate.class::isInstance).map(Result::estimate).toList();
    Optional<Estimate> sampled = sampled(estimates);
    sampled.ifPresent(reference -> estimates.forEach(estimate -> compare(estimate, reference)));
    List<FailurePoint> failed = sampled.map(Estimate::failures).orElse(List.of());
    if (problem.cost() != Cost.FORMULA) {
      failed = failed.subList(0, Math.min(failed.size(), MOST_MODEL_POINTS));
    }
    WindowCheck window = new WindowCheck();
    List<List<Formula.Call>> atDesignPoints = List.of();
    if (!problem.functions().isEmpty()) {
      double total = weight(failed, any -> true);
      failed.forEach(point -> window.add(problem.calls(point.values()), point.weight() / total));
      atDesignPoints =
          designPoints(estimates, sampled).stream()
              .map(point -> problem.variables().fromStandardNormal(point.standardNormal()))
              .map(problem::calls)
              .toList();
      List<Warning> outside =
          failed.isEmpty() && atDesignPoints.isEmpty()
              ? whereNothingFails()
              : window.ofFailures(atDesignPoints);
      outside.forEach(warning -> doubt(warning, 1));
      if (outside.isEmpty()) {
        holdSurfaces(sampled.map(Estimate::pf).orElse(0.0));
      }
    }
    return new Trust(sampled, window.share(), atDesignPoints, modes(failed), pfLeftOpen);
  }

  /** Nothing if no surface with a known error bears on pf. */
  Optional<FitBand> fitBand(Optional<Estimate> sampled) {
    if (!FitBand.appliesTo(problem)) {
      return Optional.empty();
    }
    FitBand band =
        sampled
            .filter(any -> problem.cost() != Cost.SOLVER)
            .map(estimate -> FitBand.of(problem, estimate))
            .orElse(FitBand.UNBOUNDED);
    if (band.equals(FitBand.UNBOUNDED)) {
      warn(
          "fit-error-unknown",
          "the error of the fitted surface could not be carried into pf. Put it in the limit state"
              + " as a variable, with the surface's bias and CoV, to see what it does.");
      return Optional.of(band);
    }
    Interval interval = band.around(sampled.orElseThrow());
    if (interval.upper() > WIDE_FIT_RATIO * sampled.get().pf()) {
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

  /** The best of the sampled estimates, or a quick one where they saw too few failures. */
  private Optional<Estimate> sampled(List<Estimate> estimates) {
    Optional<Estimate> best =
        estimates.stream()
            .filter(e -> e.cov().isPresent())
            // The failed points of subset simulation are correlated, so they say less.
            .min(
                Comparator.comparingDouble(
                    e -> e.cov().orElseThrow() * (e.basis() == Method.SUBSET ? 3 : 1)));
    results.forEach(this::leaveOpenIfUndefined);
    if (best.filter(e -> e.failures().size() >= ENOUGH_FAILURES).isPresent()
        || problem.cost() == Cost.SOLVER) {
      return best;
    }
    Result quick = problem.solveQuickly();
    leaveOpenIfUndefined(quick);
    if (results.stream().allMatch(result -> undefinedIn(result).isEmpty())) {
      undefinedIn(quick).ifPresent(text -> warn(UNDEFINED, "a check by sampling finds: " + text));
    }
    return quick instanceof Estimate estimate ? Optional.of(estimate) : best;
  }

  /** A search for design points need never meet the points without a value that sampling does. */
  private void leaveOpenIfUndefined(Result result) {
    if (result instanceof NoEstimate none && none.reason() == NoEstimate.Reason.UNDEFINED) {
      none.bounds().ifPresent(bounds -> pfLeftOpen = Math.max(pfLeftOpen, bounds.upper()));
    }
  }

  private static Optional<String> undefinedIn(Result result) {
    return result.warnings().stream()
        .filter(w -> List.of(UNDEFINED, NoEstimate.Reason.UNDEFINED.label()).contains(w.code()))
        .map(Warning::message)
        .findFirst();
  }

  private void compare(Estimate estimate, Estimate sampled) {
    boolean approximate = estimate.cov().isEmpty();
    if (approximate && sampled.cov().orElseThrow() < 0.2 && !agree(estimate.pf(), sampled.pf())) {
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

  /** With no failed point to look at, the windows are checked at plain samples. */
  private List<Warning> whereNothingFails() {
    WindowCheck window = new WindowCheck();
    Random random = new Random(0);
    double[] u = new double[problem.variables().names().size()];
    for (int point = 0; point < PLAIN_POINTS && problem.cost() != Cost.SOLVER; point++) {
      Arrays.setAll(u, i -> random.nextGaussian());
      window.add(problem.calls(problem.variables().fromStandardNormal(u)), 1.0 / PLAIN_POINTS);
    }
    return window.ofSafePoints();
  }

  /**
   * A polynomial may turn upwards beyond its window, and hide failures that no failed point shows.
   * So the problem is solved again with each surface held at the edge of its window.
   */
  private void holdSurfaces(double pf) {
    Map<String, HeldSurface> held = new LinkedHashMap<>();
    problem
        .functions()
        .forEach(
            (name, function) -> {
              if (function instanceof Surface surface) {
                held.put(name, new HeldSurface(surface));
              }
            });
    if (held.isEmpty() || problem.cost() == Cost.SOLVER) {
      return;
    }
    try {
      if (problem.with(held).solveQuickly() instanceof Estimate other
          && other.interval().orElseThrow().lower() > DISAGREEMENT * pf) {
        doubt(
            new Warning(
                WindowCheck.SAFE_BY_EXTRAPOLATION,
                "some points are safe only because "
                    + String.join(" or ", held.keySet())
                    + " is extrapolated. With its values held at the edge of its window, pf would be "
                    + Numbers.scientific(other.pf(), 2)
                    + ". Widen the factors."),
            other.pf());
      }
    } catch (InputException outOfRange) {
      // Only a fixed call outside the window can move a parameter, and that has had its warning.
    }
  }

  private Map<String, Double> modes(List<FailurePoint> failed) {
    Map<String, Double> shares = new LinkedHashMap<>();
    double total = weight(failed, any -> true);
    if (problem.cost() != Cost.SOLVER && total > 0) {
      problem
          .modes()
          .forEach(
              (name, mode) ->
                  shares.put(name, weight(failed, p -> !(mode.at(p.values()) > 0)) / total));
    }
    return shares;
  }

  private static double weight(List<FailurePoint> points, Predicate<FailurePoint> which) {
    return points.stream().filter(which).mapToDouble(FailurePoint::weight).sum();
  }

  private void doubt(Warning warning, double possiblePf) {
    warnings.accept(warning);
    pfLeftOpen = Math.max(pfLeftOpen, possiblePf);
  }

  private void warn(String code, String message) {
    warnings.accept(new Warning(code, message));
  }
}
