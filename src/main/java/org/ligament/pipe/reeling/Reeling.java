package org.ligament.pipe.reeling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Takes a flaw through a strain history (Ernst, section 5). The first rise in strain tears it. Each
 * later rise grows it by fatigue, and tears it further if CTOD then passes its resistance. Not
 * thread-safe.
 */
public final class Reeling {
  /** One point of a history. J stands for CTOD, to which it is proportional, N/mm. */
  public record State(double strain, double stress, double j, Crack crack) {}

  /**
   * A change of strain between two turning points.
   *
   * @param cyclic ΔJ with closure; none for a fall or for the first rise
   */
  private record Step(
      MasingPath from, MasingPath to, Optional<DrivingForce.AtStrain> cyclic, boolean rises) {}

  private static final int POINTS_IN_STEP = 20;
  private static final int TRIAL_DEPTHS = 5;

  private final DrivingForce force;
  private final Tearing tearing;
  private final CyclicGrowth fatigue;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Double, DrivingForce.AtStrain> firstLoading = new HashMap<>();
  private final Map<Double, Double> stresses = new HashMap<>();

  /** For a pipe that starts unstrained and passes through these strains in turn. */
  public Reeling(double[] strains, DrivingForce force, Tearing tearing, CyclicGrowth fatigue) {
    this.force = force;
    this.tearing = tearing;
    this.fatigue = fatigue;
    MasingPath from = MasingPath.START;
    boolean pulled = false;
    for (double strain : turningPoints(strains)) {
      MasingPath to = from.to(strain);
      boolean rises = strain > from.strain();
      steps.add(
          new Step(
              from, to, rises && pulled ? Optional.of(range(from, to)) : Optional.empty(), rises));
      pulled |= rises;
      from = to;
    }
  }

  private static List<Double> turningPoints(double[] strains) {
    List<Double> points = new ArrayList<>();
    double last = 0;
    double direction = 0;
    for (double strain : strains) {
      double next = Math.signum(strain - last);
      if (next != 0) {
        if (next == direction) {
          points.remove(points.size() - 1);
        }
        points.add(strain);
        direction = next;
        last = strain;
      }
    }
    return points;
  }

  /** A branch is the first-loading curve doubled in stress and in strain, so four times in J. */
  private DrivingForce.AtStrain range(MasingPath from, MasingPath to) {
    double share = 4 * fatigue.openShare(stress(from), stress(to));
    DrivingForce.AtStrain half = onFirstLoading((to.strain() - from.strain()) / 2);
    return (depth, length) -> share == 0 ? 0 : share * half.j(depth, length);
  }

  private double stress(MasingPath point) {
    return point.value(strain -> stresses.computeIfAbsent(strain, fatigue.steel()::stress));
  }

  private DrivingForce.AtStrain onFirstLoading(double strain) {
    return strain == 0 ? (depth, length) -> 0 : firstLoading.computeIfAbsent(strain, force::at);
  }

  /** The driving force at a point of the history, for a crack of any size (Eqs. 14 to 16). */
  private DrivingForce.AtStrain forceAt(MasingPath point) {
    DrivingForce.AtStrain sum = (depth, length) -> 0;
    for (MasingPath.Branch branch : point.branches()) {
      DrivingForce.AtStrain earlier = sum;
      DrivingForce.AtStrain part = onFirstLoading(branch.strain());
      sum = (depth, length) -> earlier.j(depth, length) + branch.weight() * part.j(depth, length);
    }
    return sum;
  }

  /** The crack at the end of the history. */
  public Crack grow(Crack initial) {
    Crack crack = initial;
    for (Step step : steps) {
      crack = advance(crack, step, step.to, 1);
    }
    return crack;
  }

  /** The crack at a point so far along a step, given the crack at the step's start. */
  private Crack advance(Crack crack, Step step, MasingPath point, double along) {
    if (!step.rises) {
      return crack;
    }
    double growth =
        step.cyclic.map(j -> fatigue.perCycle(j.j(crack.depth(), crack.length()))).orElse(0.0);
    double room = Math.max(0, tearing.greatestDepth() - crack.depth());
    return tearing.pull(crack.fatigued(Math.min(room, along * growth)), forceAt(point));
  }

  /** The whole history in small steps, as far as the crack is stable. */
  public List<State> trace(Crack initial) {
    List<State> states = new ArrayList<>(List.of(new State(0, 0, 0, initial)));
    for (Step step : steps) {
      Crack start = states.get(states.size() - 1).crack;
      for (int i = 1; i <= POINTS_IN_STEP; i++) {
        double along = (double) i / POINTS_IN_STEP;
        MasingPath point =
            step.from.to((1 - along) * step.from.strain() + along * step.to.strain());
        Crack crack = advance(start, step, point, along);
        double j = Math.max(0, forceAt(point).j(crack.depth(), crack.length()));
        if (!crack.isStable() || Double.isNaN(j)) {
          return states;
        }
        states.add(new State(point.strain(), stress(point), j, crack));
      }
    }
    return states;
  }

  /**
   * The shallowest initial flaw of this shape that fails; none if the driving force has no value on
   * the way, or if even a scratch fails.
   *
   * @param aspectRatio a / c
   */
  public Optional<Crack> criticalFlaw(double aspectRatio) {
    double stable = 0;
    for (int trial = 0; trial <= TRIAL_DEPTHS; trial++) {
      double depth = tearing.greatestDepth() * Math.max(1e-3, (double) trial / TRIAL_DEPTHS);
      double excess = logUsage(depth, aspectRatio);
      if (Double.isNaN(excess) || (excess >= 0 && trial == 0)) {
        break;
      }
      if (excess >= 0) {
        double critical =
            new BrentSolver(1e-11, 1e-11).solve(500, a -> logUsage(a, aspectRatio), stable, depth);
        return Optional.of(Crack.of(critical, 2 * critical / aspectRatio))
            .filter(flaw -> !Double.isNaN(grow(flaw).usage()));
      }
      stable = depth;
    }
    return Optional.empty();
  }

  private double logUsage(double depth, double aspectRatio) {
    return Math.log(grow(Crack.of(depth, 2 * depth / aspectRatio)).usage());
  }
}
