package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ligament.common.Vectors;
import org.ligament.reliability.Mixture.Component;
import org.ligament.reliability.Tally.Hit;

/**
 * Moves a mixture towards the failed samples that it drew: one step of the cross-entropy method by
 * weighted expectation-maximisation. It also starts a component wherever a sample weighs too much.
 */
final class Adaptation {
  /** Up to this many variables, one sample is a good enough centre for a component. */
  static final int FEW_VARIABLES = 12;

  private static final int MOST_COMPONENTS = 500;
  private static final int MOST_BIRTHS = 8;
  private static final double HEAVY_SHARE = 0.005;
  private static final double EVEN_SHARE = 0.15;
  private static final double NEGLIGIBLE_SHARE = 1e-5;
  private static final double LEAST_EFFECTIVE_SAMPLES = 20;

  /** Weighted sums over the samples that one component drew. */
  private static final class Moments {
    final double[] first;
    double weight;
    double squaredWeight;
    double second;

    Moments(int size) {
      first = new double[size];
    }

    void add(double[] u, double squaredNorm, double share) {
      weight += share;
      squaredWeight += share * share;
      second += share * squaredNorm;
      Vectors.addTo(first, share, u, u.length);
    }
  }

  private Adaptation() {}

  /** Whether some sample weighs so much that the mixture must be missing a region. */
  static boolean isLopsided(Tally tally) {
    return tally.largest > HEAVY_SHARE * tally.sum;
  }

  static Mixture improved(Mixture mixture, List<Hit> hits) {
    double total = hits.stream().mapToDouble(hit -> hit.weight).sum();
    if (!(total > 0)) {
      return mixture;
    }
    List<Component> regions = mixture.regions();
    int size = hits.get(0).u.length;
    List<Moments> moments = regions.stream().map(region -> new Moments(size)).toList();
    double[] terms = new double[mixture.size()];
    for (Hit hit : hits) {
      mixture.weight(hit.u, terms);
      double squaredNorm = Vectors.dot(hit.u, hit.u);
      for (int k = 0; k < regions.size(); k++) {
        if (terms[k] > 1e-3) {
          moments.get(k).add(hit.u, squaredNorm, terms[k] * hit.weight / total);
        }
      }
    }
    List<Component> next = new ArrayList<>();
    for (int k = 0; k < regions.size(); k++) {
      // A region that no sample has hit yet is unknown, not negligible.
      if (moments.get(k).weight > NEGLIGIBLE_SHARE || moments.get(k).weight == 0) {
        next.add(moved(regions.get(k), moments.get(k)));
      }
    }
    next.addAll(births(hits, total, regions));
    if (next.isEmpty()) {
      return mixture;
    }
    double even = EVEN_SHARE / next.size();
    return Mixture.around(next.stream().map(c -> c.withShare(c.share + even)).toList(), true);
  }

  private static Component moved(Component old, Moments moments) {
    double effective = moments.weight * moments.weight / moments.squaredWeight;
    if (!(effective >= LEAST_EFFECTIVE_SAMPLES)) {
      return old.withShare(moments.weight);
    }
    double[] mean = Vectors.times(1 / moments.weight, moments.first);
    double scatter =
        (moments.second / moments.weight - Vectors.dot(mean, mean)) * effective / (effective - 1);
    // James-Stein shrinkage: in many dimensions most of the apparent shift is noise.
    double[] shift = Vectors.plus(mean, -1, old.centre);
    double trusted = Math.max(0, 1 - scatter / effective / (Vectors.dot(shift, shift) + 1e-300));
    double[] centre = Vectors.plus(old.centre, trusted, shift);
    return new Component(centre, spread(scatter, mean.length), moments.weight);
  }

  /**
   * The spread for failed points with this total variance. They hardly vary along the normal of the
   * limit state. A narrow component has heavy weights in any direction where the region is wide, so
   * it needs the evidence of many variables.
   */
  static double spread(double scatter, int size) {
    return Math.sqrt(
        Math.max(size < 20 ? 1 : size < 50 ? 0.8 : 0.6, scatter / Math.max(1, size - 1)));
  }

  private static List<Component> births(List<Hit> hits, double total, List<Component> regions) {
    List<Component> born = new ArrayList<>();
    List<Hit> heavy =
        hits.stream()
            .filter(hit -> hit.weight > Math.max(HEAVY_SHARE / 2, 10.0 / hits.size()) * total)
            .sorted(Comparator.comparingDouble(hit -> -hit.weight))
            .toList();
    for (Hit hit : heavy) {
      boolean room = born.size() < MOST_BIRTHS && regions.size() < MOST_COMPONENTS;
      if (room && born.stream().noneMatch(c -> c.covers(hit.u))) {
        born.add(new Component(denoised(hit.u, regions), 1, hit.weight / total));
      }
    }
    return born;
  }

  /** With many variables, keeps only the coordinates that stand out from the nearest centre. */
  private static double[] denoised(double[] u, List<Component> regions) {
    if (u.length <= FEW_VARIABLES) {
      return u;
    }
    double[] centre =
        regions.stream()
            .map(region -> region.centre)
            .min(Comparator.comparingDouble(other -> Vectors.distance(other, u)))
            .orElseThrow()
            .clone();
    for (int i = 0; i < u.length; i++) {
      boolean standsOut = Math.abs(u[i] - centre[i]) > Math.sqrt(1.5 * Math.log(u.length));
      centre[i] = standsOut ? u[i] : centre[i];
    }
    return centre;
  }
}
