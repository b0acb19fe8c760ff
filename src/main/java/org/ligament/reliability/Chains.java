package org.ligament.reliability;

/**
 * Markov chains that keep the standard normal distribution, given that g stays at or below a level.
 * Each proposes √(1 − s²)·u + s·z for a stride s, which works in any number of dimensions.
 */
final class Chains {
  static final double FIRST_STRIDE = 0.6;

  private static final double BEST_ACCEPTANCE = 0.4;

  final double[][] u;
  final double[] g;
  private final Block proposals;

  Chains(Space space, int count) {
    u = new double[space.size()][count];
    g = new double[count];
    proposals = new Block(space, count);
  }

  /** Moves every chain once, and returns the share of moves that were accepted. */
  double step(double level, double stride, RandomStream random) {
    int count = g.length;
    double kept = Math.sqrt(1 - stride * stride);
    proposals.draw(random, count);
    for (int i = 0; i < u.length; i++) {
      double[] from = u[i];
      double[] to = proposals.u[i];
      for (int chain = 0; chain < count; chain++) {
        to[chain] = kept * from[chain] + stride * to[chain];
      }
    }
    proposals.evaluate(count);
    int accepted = 0;
    for (int chain = 0; chain < count; chain++) {
      if (!(proposals.g[chain] > level)) {
        accepted++;
        g[chain] = proposals.g[chain];
        for (int i = 0; i < u.length; i++) {
          u[i][chain] = proposals.u[i][chain];
        }
      }
    }
    return (double) accepted / count;
  }

  /** The stride to try after one that had this acceptance. */
  static double tuned(double stride, double acceptance) {
    return Math.max(1e-4, Math.min(1, stride * Math.exp(acceptance - BEST_ACCEPTANCE)));
  }
}
