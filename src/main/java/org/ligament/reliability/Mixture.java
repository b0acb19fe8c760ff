package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ligament.common.Vectors;

/**
 * The density that importance sampling draws from: round normal densities on the failure regions,
 * and two on the origin that keep every weight bounded and reach regions that no search found.
 */
final class Mixture {
  /** A normal density with the same standard deviation, {@code spread}, in every direction. */
  static final class Component {
    final double[] centre;
    final double spread;
    final double share;

    Component(double[] centre, double spread, double share) {
      this.centre = centre;
      this.spread = spread;
      this.share = share;
    }

    Component withShare(double newShare) {
      return new Component(centre, spread, newShare);
    }

    /** Whether it favours a point about as much as it favours its own samples. */
    boolean covers(double[] u) {
      double variance = spread * spread;
      double distance = Vectors.distance(u, centre);
      double atPoint = Vectors.dot(u, u) - distance * distance / variance;
      double typical = Vectors.dot(centre, centre) + u.length * (variance - 1);
      return atPoint >= typical - 6 - 2 * Math.abs(variance - 1) * Math.sqrt(2.0 * u.length);
    }
  }

  private static final double PLAIN_SHARE = 0.02;
  private static final double WIDE_SHARE = 0.1;

  /** Keeps the widest samples where Φ(u) still differs from 0. */
  private static final double FARTHEST = 36;

  private final List<Component> components;
  private final int regions;
  private final double[] cumulative;

  /** ln(share · density / φ) of component k is constant + Σ linear[i] · u[i] + square · |u|². */
  private final double[] constant;

  private final double[][] linear;
  private final double[] square;

  private Mixture(List<Component> components, int regions) {
    this.components = components;
    this.regions = regions;
    int size = components.get(0).centre.length;
    cumulative = new double[components.size()];
    constant = new double[components.size()];
    square = new double[components.size()];
    linear = new double[size][components.size()];
    for (int k = 0; k < components.size(); k++) {
      Component c = components.get(k);
      double variance = c.spread * c.spread;
      cumulative[k] = c.share + (k == 0 ? 0 : cumulative[k - 1]);
      constant[k] =
          Math.log(c.share)
              - size * Math.log(c.spread)
              - Vectors.dot(c.centre, c.centre) / (2 * variance);
      square[k] = (1 - 1 / variance) / 2;
      for (int i = 0; i < size; i++) {
        linear[i][k] = c.centre[i] / variance;
      }
    }
  }

  /** One density on the origin. */
  static Mixture wide(int size, double spread) {
    return new Mixture(List.of(new Component(new double[size], spread, 1)), 0);
  }

  /**
   * A mixture on the regions, whose shares need not add up to 1.
   *
   * @param guarded whether to add the densities on the origin, which only many samples can use
   */
  static Mixture around(List<Component> regions, boolean guarded) {
    double total = regions.stream().mapToDouble(c -> c.share).sum();
    double theirs = guarded ? 1 - PLAIN_SHARE - WIDE_SHARE : 1;
    List<Component> all = new ArrayList<>();
    double squaredDistance = 0;
    for (Component region : regions) {
      all.add(region.withShare(theirs * region.share / total));
      squaredDistance += Vectors.dot(region.centre, region.centre) * region.share / total;
    }
    if (guarded) {
      double[] origin = new double[regions.get(0).centre.length];
      all.add(new Component(origin, 1, PLAIN_SHARE));
      all.add(new Component(origin, Math.sqrt(1 + squaredDistance / origin.length), WIDE_SHARE));
    }
    return new Mixture(all, regions.size());
  }

  int size() {
    return components.size();
  }

  /** The components that sit on failure regions; they come first. */
  List<Component> regions() {
    return components.subList(0, regions);
  }

  /** Turns a block of standard normal points into samples of this mixture. */
  void place(double[][] u, int count, RandomStream random) {
    for (int point = 0; point < count; point++) {
      int found = Arrays.binarySearch(cumulative, random.uniform());
      Component c = components.get(Math.min(found < 0 ? -found - 1 : found, size() - 1));
      for (int i = 0; i < u.length; i++) {
        double value = c.centre[i] + c.spread * u[i][point];
        u[i][point] = Math.abs(value) > FARTHEST ? Math.copySign(FARTHEST, value) : value;
      }
    }
  }

  /**
   * The weight φ(u) / q(u) of a sample.
   *
   * @param terms receives the probability that each component drew it
   */
  double weight(double[] u, double[] terms) {
    int count = terms.length;
    System.arraycopy(constant, 0, terms, 0, count);
    Vectors.addTo(terms, Vectors.dot(u, u), square, count);
    for (int i = 0; i < u.length; i++) {
      Vectors.addTo(terms, u[i], linear[i], count);
    }
    double largest = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      largest = term > largest ? term : largest;
    }
    double sum = 0;
    for (int k = 0; k < count; k++) {
      terms[k] = terms[k] < largest - 40 ? 0 : Math.exp(terms[k] - largest);
      sum += terms[k];
    }
    for (int k = 0; k < count; k++) {
      terms[k] /= sum;
    }
    return Math.exp(-largest) / sum;
  }
}
