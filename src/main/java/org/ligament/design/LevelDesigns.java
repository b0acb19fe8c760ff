package org.ligament.design;

import java.util.ArrayList;
import java.util.List;
import org.ligament.common.InputException;

/** Designs that use each factor's own levels. */
final class LevelDesigns {
  private LevelDesigns() {}

  static List<double[]> fullFactorial(List<Factor> factors, int levelsInRange) {
    List<double[]> levels = levels(factors, levelsInRange);
    double runs = levels.stream().mapToDouble(values -> values.length).reduce(1, (a, b) -> a * b);
    Design.requireSize(factors, runs);
    List<double[]> points = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      double[] point = new double[factors.size()];
      int rest = run;
      for (int i = point.length - 1; i >= 0; i--) {
        point[i] = levels.get(i)[rest % levels.get(i).length];
        rest /= levels.get(i).length;
      }
      points.add(point);
    }
    return points;
  }

  static List<double[]> oneFactorAtATime(List<Factor> factors, int levelsInRange) {
    List<double[]> levels = levels(factors, levelsInRange);
    double[] base = factors.stream().mapToDouble(Factor::centre).toArray();
    List<double[]> points = new ArrayList<>(List.of(base));
    for (int i = 0; i < base.length; i++) {
      for (double level : levels.get(i)) {
        if (level != base[i]) {
          double[] point = base.clone();
          point[i] = level;
          points.add(point);
        }
      }
      Design.requireRuns(points.size());
    }
    return points;
  }

  private static List<double[]> levels(List<Factor> factors, int levelsInRange) {
    if (levelsInRange < 2) {
      throw new InputException("a range needs at least 2 levels.");
    }
    Design.requireSize(factors, levelsInRange);
    return factors.stream().map(factor -> factor.levelsOr(levelsInRange)).toList();
  }
}
