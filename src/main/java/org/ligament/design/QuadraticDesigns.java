package org.ligament.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ligament.common.InputException;

/** Designs in coded units that are just large enough for a full quadratic. */
final class QuadraticDesigns {
  /** Box and Behnken (1960) vary three factors at a time for six and seven factors. */
  private static final Map<Integer, int[][]> TRIPLES =
      Map.of(
          6, new int[][] {{0, 1, 3}, {1, 2, 4}, {2, 3, 5}, {0, 3, 4}, {1, 4, 5}, {0, 2, 5}},
          7,
              new int[][] {
                {3, 4, 5}, {0, 5, 6}, {1, 4, 6}, {0, 1, 3}, {2, 3, 6}, {0, 2, 4}, {1, 2, 5}
              });

  private static final int CUBE_RESOLUTION = 5;

  private QuadraticDesigns() {}

  static List<double[]> centralComposite(int factors, boolean rotatable, int centreRuns) {
    List<double[]> points = TwoLevelFraction.ofResolution(factors, CUBE_RESOLUTION);
    // Rotatable when the axial distance over the cube's half-side is (cube runs)^(1/4).
    double halfSide = rotatable ? Math.pow(points.size(), -0.25) : 1;
    points.forEach(point -> Arrays.setAll(point, i -> point[i] * halfSide));
    if (factors > 1 || rotatable) {
      for (int factor = 0; factor < factors; factor++) {
        addCorners(points, factors, new int[] {factor});
      }
    }
    return withCentre(points, factors, centreRuns);
  }

  static List<double[]> boxBehnken(int factors, int centreRuns) {
    if (factors < 3) {
      throw new InputException("box-behnken needs at least 3 factors; use central-composite.");
    }
    List<double[]> points = new ArrayList<>();
    int[][] triples = TRIPLES.get(factors);
    if (triples != null) {
      Arrays.stream(triples).forEach(block -> addCorners(points, factors, block));
    } else {
      for (int first = 0; first < factors; first++) {
        for (int second = first + 1; second < factors; second++) {
          addCorners(points, factors, new int[] {first, second});
        }
      }
    }
    return withCentre(points, factors, centreRuns);
  }

  /** Every choice of low and high for the factors in the block, the rest at their centres. */
  private static void addCorners(List<double[]> points, int factors, int[] block) {
    for (int signs = 0; signs < 1 << block.length; signs++) {
      double[] point = new double[factors];
      for (int i = 0; i < block.length; i++) {
        point[block[i]] = ((signs >> i) & 1) == 0 ? -1 : 1;
      }
      points.add(point);
    }
  }

  private static List<double[]> withCentre(List<double[]> points, int factors, int centreRuns) {
    if (centreRuns < 1) {
      throw new InputException("this design needs at least 1 centre run.");
    }
    Design.requireRuns((double) points.size() + centreRuns);
    Stream.generate(() -> new double[factors]).limit(centreRuns).forEach(points::add);
    return points;
  }
}
