package org.ligament.reliability;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Running sums over independent trials, each of which is an unbiased estimate of a probability. */
final class Tally {
  /** A point in the sampled event. */
  static final class Hit {
    final double[] u;
    final double weight;

    Hit(double[] u, double weight) {
      this.u = u;
      this.weight = weight;
    }
  }

  /** The first hits, up to the capacity. */
  final List<Hit> kept = new ArrayList<>();

  long trials;
  long hits;
  double sum;
  double largest;

  /** The part of {@code sum} that comes from points where the limit state has no value. */
  double undefinedSum;

  double @Nullable [] undefinedPoint;

  /** Σ (value / largest)², since the squares themselves vanish where pf is below 1e-154. */
  private double squares;

  private final int capacity;

  Tally(int capacity) {
    this.capacity = capacity;
  }

  /** Adds the value of a trial that is not zero. */
  void add(double value) {
    hits++;
    sum += value;
    addSquares(1, value);
  }

  /** Notes a point behind a value, copying it if it is kept. */
  void note(double[] u, double g, double weight) {
    if (kept.size() < capacity) {
      kept.add(new Hit(u.clone(), weight));
    }
    if (Double.isNaN(g)) {
      undefinedSum += weight;
      undefinedPoint = undefinedPoint == null ? u.clone() : undefinedPoint;
    }
  }

  void merge(Tally other) {
    trials += other.trials;
    hits += other.hits;
    sum += other.sum;
    addSquares(other.squares, other.largest);
    undefinedSum += other.undefinedSum;
    undefinedPoint = undefinedPoint == null ? other.undefinedPoint : undefinedPoint;
    kept.addAll(other.kept.subList(0, Math.min(other.kept.size(), room())));
  }

  private void addSquares(double more, double scale) {
    if (scale > largest) {
      squares = more + squares * (largest / scale) * (largest / scale);
      largest = scale;
    } else if (scale > 0) {
      squares += more * (scale / largest) * (scale / largest);
    }
  }

  int room() {
    return capacity - kept.size();
  }

  double mean() {
    return sum / trials;
  }

  /** The standard error of the mean. */
  double error() {
    double scaled = largest > 0 ? sum / largest : 0;
    double variance = Math.max(0, squares - scaled * (scaled / trials)) / Math.max(1, trials - 1);
    return largest * Math.sqrt(variance / trials);
  }

  /** The standard error over the rarer of the event and its opposite; infinite without both. */
  double relativeError() {
    double rarer = Math.min(mean(), 1 - mean());
    return rarer > 0 ? error() / rarer : Double.POSITIVE_INFINITY;
  }
}
