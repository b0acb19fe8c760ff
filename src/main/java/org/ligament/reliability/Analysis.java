package org.ligament.reliability;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.RandomStream.Purpose;

/** One method at work on one problem. */
final class Analysis {
  private static final int PILOT_SAMPLES = 65_536;
  private static final int CHECK_TRIALS = 12;
  private static final long MOST_IMPORTANCE_SAMPLES = 4_000_000;

  /** Standard errors by which two estimates may differ and still agree. */
  private static final double AGREEMENT = 4;

  private final Space space;
  private final Settings settings;

  /** Members that share variables; those that share none are combined afterwards. */
  private final @Nullable Members members;

  Analysis(Space space, Settings settings, @Nullable Members members) {
    this.space = space;
    this.settings = settings;
    this.members = members;
  }

  Draft solve(Method method) throws Refusal {
    if (members != null && (method == Method.FORM || method == Method.SORM)) {
      throw new Refusal(
          Reason.NOT_APPLICABLE,
          "members that share variables have no single design point. Use \"auto\".");
    }
    return switch (method) {
      case FORM -> new Approximation(new DesignPoints(space, settings)).form();
      case SORM -> new Approximation(new DesignPoints(space, settings)).sorm(space, settings);
      case MONTE_CARLO -> conclude(plain(), remaining());
      case SUBSET -> subset(rarerSide());
      case IMPORTANCE_SAMPLING, AUTO -> searchAndSample(method == Method.AUTO);
    };
  }

  private Draft searchAndSample(boolean free) throws Refusal {
    DesignPoints search = new DesignPoints(space, settings);
    Draft draft;
    if (free && plainIsAffordable()) {
      draft = conclude(plain(), remaining());
    } else if (settings.frugal()) {
      draft = atDesignPoints(search);
    } else {
      draft = explored(search, free);
    }
    compare(draft, search);
    return draft;
  }

  /** Plain sampling assumes nothing, so it is preferred whenever a pilot shows it to be cheap. */
  private boolean plainIsAffordable() {
    if (settings.frugal()) {
      return false;
    }
    Tally pilot = pilot(settings.scaled(PILOT_SAMPLES, 2000), 0);
    double ratio = pilot.relativeError() / settings.targetCov();
    long allowed = settings.samples() > 0 ? settings.samples() : settings.budget() / 25;
    return ratio * ratio * pilot.trials <= allowed;
  }

  private Draft atDesignPoints(DesignPoints search) throws Refusal {
    Space side = search.originFails() && members == null ? space.flipped() : space;
    Optional<Mixture> mixture = new Exploration(side, settings, search).atDesignPoints();
    if (mixture.isEmpty()) {
      // With nothing found this refuses, since so few plain samples would find nothing either.
      search.required();
      return conclude(plain(), remaining());
    }
    Draft draft = conclude(importance(side, mixture.get()), remaining());
    if (search.stray().isPresent()) {
      draft.warnings.add(
          new Warning(
              "region-without-design-point",
              "no design point could be found near "
                  + space.describe(search.stray().get())
                  + ". The samples were centred there instead, and may miss part of pf. Try a wider"
                  + " difference_step, or max_evaluations of 50000 or more."));
    }
    return draft;
  }

  /** Importance sampling on every region found, checked against subset simulation. */
  private Draft explored(DesignPoints search, boolean free) throws Refusal {
    Space side = search.originFails() ? rarerSide() : space;
    Tally check = subsetCheck(side);
    Exploration exploration = new Exploration(side, settings, search);
    Optional<Mixture> found = exploration.mixture(check.kept);
    if (found.isEmpty()) {
      return lastResort();
    }
    Mixture mixture = members == null ? found.get() : exploration.adapted(found.get(), members);
    Sampler sampler = importance(side, mixture);
    boolean canSwitch = free && members == null && check.hits > 0;
    long allowance = canSwitch ? Math.min(remaining() / 4, MOST_IMPORTANCE_SAMPLES) : remaining();
    Tally tally = sampler.run(allowance);
    boolean missed = members == null && misses(mixture, tally, check);
    if (canSwitch && (missed || (settings.samples() == 0 && !sampler.isPrecise(tally)))) {
      Subset subset =
          new Subset(side, settings, Subset.levels(side, settings), null, Purpose.SUBSET);
      Tally second = subset.run(remaining());
      // Either method errs by overlooking a region, so of two that disagree the higher is right.
      boolean better = missed || second.relativeError() < tally.relativeError();
      if (exceeds(second, tally) || (better && !exceeds(tally, second))) {
        return conclude(subset, second);
      }
      missed = !sampler.isPrecise(tally);
    }
    Draft draft = conclude(sampler, tally);
    if (missed) {
      draft.warnings.add(
          new Warning(
              "methods-disagree",
              "importance sampling and subset simulation do not see the same failure regions, so"
                  + " pf may be higher than its interval says. Confirm it with \""
                  + (free ? "monte-carlo" : "auto")
                  + "\"."));
    }
    return draft;
  }

  /** A rough estimate by subset simulation, or an empty tally where that finds no failure. */
  private Tally subsetCheck(Space side) {
    try {
      return new Subset(side, settings, Subset.levels(side, settings), null, Purpose.SUBSET_CHECK)
          .draw(CHECK_TRIALS, Simulation.KEPT);
    } catch (Refusal flatOrBounded) {
      return new Tally(0);
    }
  }

  /** Whether subset simulation found probability that the mixture would hardly ever sample. */
  private boolean misses(Mixture mixture, Tally tally, Tally check) {
    if (check.hits == 0) {
      return false;
    }
    double tolerance = Math.max(settings.targetCov(), tally.relativeError());
    double[] terms = new double[mixture.size()];
    double unseen =
        check.kept.stream()
            .filter(hit -> mixture.weight(hit.u, terms) > tolerance * tally.sum)
            .mapToDouble(hit -> hit.weight)
            .sum();
    return unseen / check.trials > tolerance * tally.mean() / 2 || exceeds(check, tally);
  }

  private static boolean exceeds(Tally higher, Tally lower) {
    return higher.mean() - lower.mean() > AGREEMENT * Math.hypot(higher.error(), lower.error());
  }

  /** No search found a region; plain sampling still gives a bound. */
  private Draft lastResort() throws Refusal {
    try {
      return conclude(plain(), remaining() / 20);
    } catch (Refusal refusal) {
      if (refusal.reason() != Reason.NO_FAILURES) {
        throw refusal;
      }
      throw new Refusal(
          Reason.NO_FAILURE_REGION,
          "no failure region was found by any search, so failure may be impossible with these"
              + " distributions. Also, "
              + refusal.explanation(),
          refusal.bounds());
    }
  }

  /** Adds the design points and the approximations to a sampled answer. */
  private void compare(Draft draft, DesignPoints search) {
    draft.designPoints = search.significant();
    if (draft.designPoints.isEmpty() || members != null) {
      return;
    }
    try {
      Approximation approximation = new Approximation(search);
      Draft form = approximation.form();
      draft.approximations = form.approximations;
      double ratio = Math.min(form.pf, 1 - form.pf) / Math.min(draft.pf, 1 - draft.pf);
      if (ratio > 1 / 3.0 && ratio < 3 && (form.pf < 0.5) == (draft.pf < 0.5)) {
        draft.importance = form.importance;
      }
      if (!settings.frugal() && space.size() * space.size() * draft.designPoints.size() < 5000) {
        draft.approximations = approximation.sorm(space, settings).approximations;
      }
    } catch (Refusal doesNotHold) {
      // The sampled answer stands without it.
    }
  }

  private Draft subset(Space side) throws Refusal {
    List<Subset.Level> levels = Subset.levels(side, settings);
    return conclude(new Subset(side, settings, levels, members, Purpose.SUBSET), remaining());
  }

  /** The problem as it stands, or flipped where most samples fail. */
  private Space rarerSide() {
    boolean mostFail = members == null && pilot(settings.scaled(1000, 20), 0).mean() > 0.5;
    return mostFail ? space.flipped() : space;
  }

  private Draft conclude(Simulation simulation, long allowance) throws Refusal {
    return conclude(simulation, simulation.run(allowance));
  }

  private Draft conclude(Simulation simulation, Tally tally) throws Refusal {
    Draft draft = new Verdict(simulation, tally).draft();
    if (simulation.space.isFlipped()) {
      // The points that were sampled are the safe ones; failed points are common.
      int count = settings.scaled(Simulation.KEPT, 20);
      draft.failures = Verdict.points(space.variables(), pilot(count, count).kept);
    }
    return draft;
  }

  private Tally pilot(int samples, int kept) {
    return new Sampler(space, settings, null, null, Purpose.PILOT, 0).draw(samples, kept);
  }

  private Sampler plain() {
    return new Sampler(space, settings, null, members, Purpose.PLAIN, 0);
  }

  private Sampler importance(Space side, Mixture mixture) {
    return new Sampler(side, settings, mixture, members, Purpose.IMPORTANCE, 0);
  }

  private long remaining() {
    return Math.max(0, settings.budget() - space.evaluations());
  }
}
