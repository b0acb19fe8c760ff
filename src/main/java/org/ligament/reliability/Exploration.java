package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Vectors;
import org.ligament.reliability.DesignPoints.Outcome;
import org.ligament.reliability.Mixture.Component;
import org.ligament.reliability.RandomStream.Purpose;
import org.ligament.reliability.Tally.Hit;
import org.ligament.reliability.distribution.StandardNormal;

/**
 * Finds the failure regions and fits a mixture to them. Three searches with different blind spots
 * take part: gradients need a smooth g, subset simulation needs a g that falls towards the region,
 * and sampling with inflated variances needs only that the region is not tiny.
 */
final class Exploration {
  private static final double[] SPREADS = {1, 1.5, 2, 3, 4.5, 7, 10};
  private static final double USUAL_SPREAD = 4.5;
  private static final double STRAY_SPREAD = 1.3;
  private static final int WIDE_SAMPLES = 16_384;
  private static final int WIDE_HITS = 1000;
  private static final int MOST_REGIONS = 400;
  private static final int MOST_WALKS = 24;
  private static final int WALKERS = 32;
  private static final int WALK_STEPS = 200;
  private static final int ADAPTATION_SAMPLES = 16_384;
  private static final int MOST_ROUNDS = 8;

  private final Space space;
  private final Settings settings;
  private final DesignPoints search;

  /** Whether design points bound the event that is sampled, and not its opposite. */
  private final boolean searchHelps;

  private final List<Component> regions = new ArrayList<>();
  private final List<DesignPoint> adopted = new ArrayList<>();
  private int walks;

  Exploration(Space space, Settings settings, DesignPoints search) {
    this.space = space;
    this.settings = settings;
    this.search = search;
    searchHelps = search.originFails() == space.isFlipped();
    adoptDesignPoints();
  }

  /** A mixture on what the search for design points found, for a budget that allows no more. */
  Optional<Mixture> atDesignPoints() {
    search.stray().filter(u -> searchHelps).ifPresent(u -> add(u, STRAY_SPREAD));
    return regions.isEmpty() ? Optional.empty() : Optional.of(Mixture.around(regions, false));
  }

  /** The fitted mixture, unless no failure region was found. */
  Optional<Mixture> mixture(List<Hit> subsetHits) {
    follow(subsetHits.stream().map(hit -> hit.u).toList());
    for (int i = 0; i < SPREADS.length && (SPREADS[i] <= USUAL_SPREAD || regions.isEmpty()); i++) {
      Mixture wide = Mixture.wide(space.size(), SPREADS[i]);
      Tally tally =
          new Sampler(space, settings, wide, null, Purpose.WIDE, i)
              .draw(settings.scaled(WIDE_SAMPLES, 1000), WIDE_HITS);
      follow(tally.kept.stream().map(hit -> hit.u).toList());
    }
    if (regions.isEmpty()) {
      return Optional.empty();
    }
    double even = regions.stream().mapToDouble(c -> c.share).average().orElseThrow();
    List<Component> start = regions.stream().map(c -> c.withShare(c.share + even)).toList();
    return Optional.of(adapted(Mixture.around(start, true), null));
  }

  /** Improves a mixture on its own samples until none of them weighs too much. */
  Mixture adapted(Mixture start, @Nullable Members members) {
    Mixture mixture = start;
    long before = space.evaluations();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int samples = settings.scaled(Math.max(ADAPTATION_SAMPLES, 100 * mixture.size()), 2000);
      if (members != null) {
        samples = (int) Math.min(samples, settings.budget() / (20 * members.count()));
      }
      int stream = members == null ? round : MOST_ROUNDS + round;
      Tally tally =
          new Sampler(space, settings, mixture, members, Purpose.ADAPTATION, stream)
              .draw(samples, samples);
      mixture = Adaptation.improved(mixture, tally.kept);
      boolean spent = space.evaluations() - before > settings.budget() / 10;
      if (spent || (round > 0 && !Adaptation.isLopsided(tally))) {
        break;
      }
    }
    return mixture;
  }

  /** Follows failed points that no region explains, nearest first, to the heart of their region. */
  private void follow(List<double[]> failed) {
    boolean few = space.size() <= Adaptation.FEW_VARIABLES;
    int patience = few ? 16 : 6;
    long allowance = space.evaluations() + settings.budget() / 20;
    for (double[] u : failed.stream().sorted(Comparator.comparingDouble(Vectors::norm)).toList()) {
      if (patience == 0 || regions.size() >= MOST_REGIONS || space.evaluations() > allowance) {
        return;
      }
      if (regions.stream().anyMatch(region -> region.covers(u))) {
        continue;
      }
      double[] edge = searchHelps ? search.crossing(u) : u;
      Outcome outcome = searchHelps ? search.searchFrom(edge) : Outcome.FAILED;
      adoptDesignPoints();
      if (outcome != Outcome.NEW && !(outcome == Outcome.FAILED && walk(edge))) {
        patience--;
        if (few) {
          add(edge, 1);
        }
      }
    }
  }

  /** Lets Markov chains settle from a failed point; true if that shows a new region. */
  private boolean walk(double[] from) {
    if (walks >= settings.scaled(MOST_WALKS, 2)) {
      return false;
    }
    RandomStream random = new RandomStream(settings.seed(), Purpose.WALK, walks++);
    int size = space.size();
    Chains chains = new Chains(space, settings.scaled(WALKERS, 8));
    for (int i = 0; i < size; i++) {
      Arrays.fill(chains.u[i], from[i]);
    }
    double stride = Chains.FIRST_STRIDE;
    double[] mean = new double[size];
    double second = 0;
    double share = 2.0 / WALK_STEPS / chains.g.length;
    for (int step = 0; step < WALK_STEPS; step++) {
      stride = Chains.tuned(stride, chains.step(0, stride, random));
      for (int i = 0; i < size && step >= WALK_STEPS / 2; i++) {
        mean[i] += share * Arrays.stream(chains.u[i]).sum();
        second += share * Vectors.dot(chains.u[i], chains.u[i]);
      }
    }
    double apart = Math.sqrt(1 + size / 20.0);
    if (regions.stream().anyMatch(region -> Vectors.distance(region.centre, mean) < apart)) {
      return false;
    }
    add(mean, Adaptation.spread(second - Vectors.dot(mean, mean), size));
    return true;
  }

  private void adoptDesignPoints() {
    for (DesignPoint point : searchHelps ? search.all() : List.<DesignPoint>of()) {
      if (!adopted.contains(point)) {
        adopted.add(point);
        add(point.standardNormal(), 1);
      }
    }
  }

  private void add(double[] centre, double spread) {
    double share = Math.max(1e-300, StandardNormal.cdf(-Vectors.norm(centre)));
    regions.add(new Component(centre, spread, share));
  }
}
