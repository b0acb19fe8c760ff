package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Vectors;
import org.ligament.common.Warning;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.distribution.StandardNormal;

/**
 * The search for all design points. It starts at the origin, tests each point that it finds for
 * being a saddle, and starts again wherever a probe fails outside the regions known so far.
 */
final class DesignPoints {
  /** What a search from one start came to. */
  enum Outcome {
    NEW,
    KNOWN,
    FAILED
  }

  private static final int MOST_POINTS = 400;
  private static final double SAME_POINT = 0.3;
  private static final double ARRIVED = 0.002;
  private static final double NUDGE = 0.1;
  private static final double NEGLIGIBLE_SHARE = 1e-4;
  private static final double[] BLIND_RADII = {1, 2, 4, 6, 9, 14, 22, 35};

  private final Space space;
  private final Settings settings;
  private final RandomStream random;
  private final boolean originFails;
  private final List<List<LimitState>> cutSets;
  private final List<DesignPoint> found = new ArrayList<>();
  private final List<double[]> strays = new ArrayList<>();
  private boolean sawOtherSide;
  private boolean sawValue;
  private boolean arrived;
  private boolean onRidge;

  DesignPoints(Space space, Settings settings) {
    this.space = space;
    this.settings = settings;
    // The probes are fixed, so that FORM does not depend on the seed.
    random = new RandomStream(0, RandomStream.Purpose.PROBES, 0);
    double[] origin = new double[space.size()];
    double atOrigin = space.at(origin);
    originFails = atOrigin < 0;
    sawValue = !Double.isNaN(atOrigin);
    cutSets = originFails ? List.of(List.of(space.state())) : FailureSystem.cutSets(space.state());
    for (List<LimitState> cutSet : cutSets) {
      if (searchFrom(cutSet, origin) == Outcome.FAILED
          && cutSets.size() > 1
          && !settings.frugal()) {
        // A part may be level at the origin, and the other parts can hide it from the probes.
        double[] aside = Vectors.unit(random.normals(origin.length));
        searchFrom(cutSet, aside);
        searchFrom(cutSet, Vectors.times(-1, aside));
      }
    }
    for (int i = 0; i < BLIND_RADII.length && found.isEmpty(); i++) {
      probe(BLIND_RADII[i]);
    }
    if (!found.isEmpty()) {
      double nearest = Math.abs(all().get(0).beta());
      probe(settings.frugal() ? nearest + 1 : 1.5 * nearest + 2);
    }
  }

  /** Whether the variables' medians fail, so that the design points bound the safe region. */
  boolean originFails() {
    return originFails;
  }

  /** Every point found, nearest first. */
  List<DesignPoint> all() {
    return found.stream().sorted(Comparator.comparingDouble(p -> Math.abs(p.beta()))).toList();
  }

  /** The points that matter to the probability, nearest first. */
  List<DesignPoint> significant() {
    double largest = found.stream().mapToDouble(DesignPoints::tail).max().orElse(0);
    return all().stream().filter(point -> tail(point) >= NEGLIGIBLE_SHARE * largest).toList();
  }

  /** The significant points, of which there is at least one. */
  List<DesignPoint> required() throws Refusal {
    if (!found.isEmpty()) {
      return significant();
    }
    if (!sawValue) {
      throw new Refusal(
          Reason.UNDEFINED,
          "the limit state has no value at any point tried, such as "
              + space.describe(new double[space.size()])
              + ".");
    }
    if (sawOtherSide || space.evaluations() > settings.budget()) {
      throw new Refusal(
          Reason.NOT_CONVERGED,
          "the search for a design point did not converge within max_iterations = "
              + settings.iterations()
              + " and max_evaluations = "
              + settings.budget()
              + ". The limit state may be flat, noisy or kinked there; the method \"auto\" needs"
              + " no design point.");
    }
    throw originFails
        ? new Refusal(
            Reason.NO_SAFE_REGION,
            "no safe region was found: the limit state fails at every point tried. Check its sign"
                + " and units; failure is where it is zero or negative.")
        : new Refusal(
            Reason.NO_FAILURE_REGION,
            "no failure region was found: the limit state is positive at every point tried, so"
                + " failure may be impossible with these distributions.");
  }

  /** The nearest place where the limit state changes sign and no design point accounts for it. */
  Optional<double[]> stray() {
    double nearest = found.isEmpty() ? Double.POSITIVE_INFINITY : Math.abs(all().get(0).beta());
    return strays.stream()
        .filter(u -> sawOtherSide && Vectors.norm(u) < nearest + 0.5 && !isExplained(u, SAME_POINT))
        .min(Comparator.comparingDouble(Vectors::norm));
  }

  /** Reasons to think that the design points do not tell the whole story. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (onRidge) {
      warnings.add(
          new Warning(
              "design-point-not-isolated",
              "a whole ridge of the limit state is as near as the design point, so pf may be far"
                  + " from its approximation. Use \"auto\"."));
    }
    if (stray().isPresent()) {
      warnings.add(
          new Warning(
              "region-without-design-point",
              "the limit state also changes sign near "
                  + space.describe(stray().get())
                  + ", where no design point could be found. pf leaves that region out. Use"
                  + " \"auto\"."));
    }
    return warnings;
  }

  /** Searches from a point on the far side of the limit state. */
  Outcome searchFrom(double[] start) {
    sawOtherSide = true;
    List<LimitState> failing = cutSets.get(0);
    for (int i = 1; i < cutSets.size() && !fails(failing, start); i++) {
      failing = cutSets.get(i);
    }
    Outcome outcome = searchFrom(failing, start);
    if (outcome == Outcome.FAILED && !onRidge) {
      strays.add(start);
    }
    return outcome;
  }

  private boolean fails(List<LimitState> cutSet, double[] u) {
    return cutSet.stream().allMatch(part -> Space.hits(space.part(part).at(u)));
  }

  private Outcome searchFrom(List<LimitState> cutSet, double[] start) {
    arrived = false;
    Optional<DesignPoint> result = descend(cutSet, start, found);
    if (result.isEmpty()) {
      return arrived ? Outcome.KNOWN : Outcome.FAILED;
    }
    DesignPoint point = result.get();
    if (isNear(found, point.standardNormal(), SAME_POINT) || found.size() >= MOST_POINTS) {
      return Outcome.KNOWN;
    }
    Optional<DesignPoint> beside = endBeside(cutSet, point);
    Optional<DesignPoint> nearer = beside.filter(other -> isNearer(other, point));
    if (beside.filter(other -> isOnRidge(other, point)).isPresent()) {
      // A ridge has no end of design points, and one stands for them all.
      onRidge = true;
      if (found.stream().anyMatch(other -> !isNearer(point, other))) {
        return Outcome.FAILED;
      }
    }
    if (nearer.isEmpty()) {
      found.add(point);
      return Outcome.NEW;
    }
    // A saddle lies between two design points, so there is a second one on its other side.
    double[] first = nearer.get().standardNormal();
    double[] mirrored = Vectors.plus(first, -2, Vectors.across(first, point.alpha()));
    int before = found.size();
    for (DesignPoint side : List.of(nearer.get(), descend(cutSet, mirrored, found).orElse(point))) {
      if (isNearer(side, point) && !isNear(found, side.standardNormal(), SAME_POINT)) {
        found.add(side);
      }
    }
    return found.size() > before ? Outcome.NEW : Outcome.KNOWN;
  }

  /** Where a search ends that starts just beside a point, unless it comes back. */
  private Optional<DesignPoint> endBeside(List<LimitState> cutSet, DesignPoint point) {
    if (settings.frugal() || space.size() == 1) {
      return Optional.empty();
    }
    double[] signs =
        Arrays.stream(random.normals(space.size())).map(z -> z + Math.signum(z)).toArray();
    double[] nudge = Vectors.unit(Vectors.across(signs, point.alpha()));
    double[] start = Vectors.plus(point.standardNormal(), NUDGE * Math.sqrt(space.size()), nudge);
    return descend(cutSet, start, List.of(point));
  }

  private static boolean isOnRidge(DesignPoint other, DesignPoint point) {
    double apart = Vectors.distance(other.standardNormal(), point.standardNormal());
    return apart > NUDGE / 4 && Math.abs(other.beta() - point.beta()) < 1e-6;
  }

  private Optional<DesignPoint> descend(
      List<LimitState> cutSet, double[] start, List<DesignPoint> known) {
    double reach = settings.frugal() ? SAME_POINT : ARRIVED;
    LocalSearch search = new LocalSearch(space, cutSet, settings, start);
    Optional<DesignPoint> end =
        search.run(
            u -> {
              arrived = isNear(known, u, reach);
              return arrived;
            });
    if (end.isEmpty()) {
      search.endNearSurface().ifPresent(strays::add);
    }
    return end
        // The far side of a closed region is stationary too, but faces the wrong way.
        .filter(point -> (originFails ? -point.beta() : point.beta()) > -1e-6);
  }

  /** Tries the axes and some random directions at one distance from the origin. */
  private void probe(double radius) {
    int size = space.size();
    List<double[]> probes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      probes.add(Vectors.axis(size, i, radius));
      probes.add(Vectors.axis(size, i, -radius));
    }
    for (int i = 0; i < Math.min(8 * (size - 1), 16) && !settings.frugal(); i++) {
      double[] direction = Vectors.unit(random.normals(size));
      probes.add(Vectors.times(radius, direction));
      probes.add(Vectors.times(-radius, direction));
    }
    if (settings.frugal() && size > 1 && !found.isEmpty() && all().get(0).beta() != 0) {
      probes.addAll(
          mirrorImages(Vectors.times(radius, Vectors.unit(all().get(0).standardNormal()))));
    }
    probes.removeIf(u -> isExplained(u, 0));
    if (probes.isEmpty() || space.evaluations() + probes.size() > settings.budget()) {
      return;
    }
    double[] g = space.at(probes);
    sawValue |= Arrays.stream(g).anyMatch(value -> !Double.isNaN(value));
    int patience = settings.frugal() ? 1 : 4;
    for (int i = 0; i < g.length && patience > 0; i++) {
      // An undefined probe is followed up only while there is nothing better to go on.
      boolean beyond = Double.isNaN(g[i]) ? found.isEmpty() && sawValue : isBeyond(g[i]);
      if (beyond && !isExplained(probes.get(i), 0)) {
        patience -= searchFrom(crossing(probes.get(i))) == Outcome.NEW ? 0 : 1;
      }
    }
  }

  /**
   * Where a point would stand with one sign changed, or all. A limit state that is even in some
   * variable, such as a misalignment, has a twin region there that the axes seldom reach.
   */
  private static List<double[]> mirrorImages(double[] u) {
    List<double[]> images = new ArrayList<>(List.of(Vectors.times(-1, u)));
    for (int i = 0; i < u.length; i++) {
      images.add(Vectors.plus(u, -2 * u[i], Vectors.axis(u.length, i, 1)));
    }
    return images;
  }

  /** A point just beyond the limit state, on the line from the origin to one that is beyond it. */
  double[] crossing(double[] beyond) {
    double inner = 0;
    double outer = 1;
    boolean defined = true;
    for (int halving = 0; halving < (!defined ? 16 : settings.frugal() ? 2 : 7); halving++) {
      double middle = (inner + outer) / 2;
      double g = space.at(Vectors.times(middle, beyond));
      if (Double.isNaN(g) || isBeyond(g)) {
        outer = middle;
        defined = !Double.isNaN(g);
      } else {
        inner = middle;
      }
    }
    return Vectors.times(outer, beyond);
  }

  private boolean isBeyond(double g) {
    return (g <= 0) != originFails;
  }

  /** Whether the point lies beyond a known design point, or at most {@code slack} short of it. */
  private boolean isExplained(double[] u, double slack) {
    for (DesignPoint point : found) {
      boolean inside =
          point.faces().stream().allMatch(face -> face.contains(u, originFails ? -slack : slack));
      if (inside != originFails) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNear(List<DesignPoint> points, double[] u, double distance) {
    return points.stream().anyMatch(p -> Vectors.distance(p.standardNormal(), u) < distance);
  }

  private static boolean isNearer(DesignPoint point, DesignPoint than) {
    return Math.abs(point.beta()) < Math.abs(than.beta()) - 1e-4;
  }

  private static double tail(DesignPoint point) {
    return StandardNormal.cdf(-Math.abs(point.beta()));
  }
}
