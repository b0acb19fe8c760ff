package org.ligament.surface.regression;

import java.util.Arrays;
import java.util.List;
import org.ligament.common.Vectors;

/**
 * Chooses runs to add to a design so that det(XᵀX) grows most. Runs are added where the prediction
 * variance is largest (Dykstra), then exchanged one at a time while that helps (Fedorov).
 */
public final class DOptimal {
  private static final int MOST_SWEEPS = 10;
  private static final double WORTHWHILE = 1 + 1e-9;

  /** The candidates' rows times R⁻¹, so that the existing design's XᵀX is the identity. */
  private final List<double[]> candidates;

  private final double[][] inverse;
  private final double[] variances;

  private DOptimal(List<double[]> candidates) {
    this.candidates = candidates;
    int size = candidates.get(0).length;
    inverse = new double[size][size];
    for (int k = 0; k < size; k++) {
      inverse[k][k] = 1;
    }
    variances = candidates.stream().mapToDouble(row -> Vectors.dot(row, row)).toArray();
  }

  /** The places of {@code count} different candidates, each given as its model row times R⁻¹. */
  public static int[] choose(List<double[]> candidates, int count) {
    DOptimal design = new DOptimal(candidates);
    boolean[] taken = new boolean[candidates.size()];
    int[] chosen = new int[count];
    Arrays.fill(chosen, -1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int slot = 0; slot < count; slot++) {
        int before = chosen[slot];
        if (before >= 0) {
          design.update(before, -1);
          taken[before] = false;
        }
        chosen[slot] = design.best(taken, before);
        design.update(chosen[slot], 1);
        taken[chosen[slot]] = true;
        changed |= chosen[slot] != before;
      }
    }
    return chosen;
  }

  private int best(boolean[] taken, int incumbent) {
    int best = incumbent;
    for (int i = 0; i < variances.length; i++) {
      if (!taken[i] && (best < 0 || variances[i] > WORTHWHILE * variances[best])) {
        best = i;
      }
    }
    return best;
  }

  /** Adds (+1) or removes (-1) a run, by the Sherman-Morrison formula. */
  private void update(int candidate, int sign) {
    double[] row = candidates.get(candidate);
    double[] image = Arrays.stream(inverse).mapToDouble(line -> Vectors.dot(line, row)).toArray();
    double gain = sign / (1 + sign * Vectors.dot(row, image));
    for (int k = 0; k < inverse.length; k++) {
      Vectors.subtract(inverse[k], gain * image[k], image);
    }
    for (int i = 0; i < variances.length; i++) {
      double covariance = Vectors.dot(candidates.get(i), image);
      variances[i] -= gain * covariance * covariance;
    }
  }
}
