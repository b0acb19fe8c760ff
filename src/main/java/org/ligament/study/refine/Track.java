package org.ligament.study.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.study.probability.ReliabilityCase;

/** How pf at one point of the sweep moved as runs were added. */
public final class Track {
  /** The most that pf may move in a round, and may be in doubt, once it has settled. */
  private static final double SETTLED_CHANGE = 0.04;

  private static final double SETTLED_DOUBT = 0.08;

  /** A full analysis that differs more from the last round has found failures that it missed. */
  private static final double MOST_SURPRISE = 0.15;

  private final Map<String, Double> at;
  private final ReliabilityCase problem;
  private final String surface;
  private final Probe before;
  private final List<Round> rounds = new ArrayList<>();
  private Probe latest;
  private OptionalDouble sampledInFull = OptionalDouble.empty();

  /** The pf, or NaN, on the refined surface once this many runs had been added. */
  public record Round(int addedRuns, double pf) {}

  Track(Map<String, Double> at, ReliabilityCase problem, String surface) {
    this.at = at;
    this.problem = problem;
    this.surface = surface;
    this.before = Probe.of(problem, surface);
    this.latest = before;
  }

  void probe(RefinedSurface refined, int addedRuns) {
    latest = Probe.of(problem, surface, refined);
    rounds.add(new Round(addedRuns, latest.pf()));
  }

  /** Takes the pf that the study's own sampling gives on the refined surface. */
  void conclude(Estimate sampled) {
    sampledInFull = OptionalDouble.of(sampled.pf());
  }

  /** Where to look next. At first, or if kriging finds no failure, the fitted surface has a say. */
  List<double[]> sites() {
    boolean both = rounds.size() <= 1 || latest.sites().isEmpty();
    return both
        ? Stream.concat(latest.sites().stream(), before.sites().stream()).toList()
        : latest.sites();
  }

  /** The swept constants. */
  public Map<String, Double> at() {
    return at;
  }

  /** The pf on the fitted surface, or NaN. */
  public double before() {
    return before.pf();
  }

  /** The pf on the refined surface, or NaN. */
  public double after() {
    return sampledInFull.orElse(latest.pf());
  }

  /** The factors between which the refined surface's own error leaves pf, with 95 % confidence. */
  Optional<Interval> errorFactors() {
    return latest
        .bounds()
        .filter(unused -> isSteady())
        .map(b -> new Interval(b.lower() / latest.pf(), b.upper() / latest.pf()));
  }

  public List<Round> rounds() {
    return List.copyOf(rounds);
  }

  /** Whether added runs have confirmed pf, and the surface's remaining error hardly moves it. */
  public boolean isSettled() {
    return isSteady() && latest.doubt() <= SETTLED_DOUBT;
  }

  /** Until added runs have borne kriging out, its own estimate of its error is not believed. */
  private boolean isSteady() {
    return rounds.size() > 2
        && Math.abs(after() / latest.pf() - 1) <= MOST_SURPRISE
        && Math.abs(latest.pf() / rounds.get(rounds.size() - 2).pf() - 1) <= SETTLED_CHANGE;
  }
}
