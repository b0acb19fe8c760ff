package org.ligament.surface;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ligament.common.InputException;

/** Finds the base point of a fit, and the result there. */
final class BasePoint {
  private BasePoint() {}

  /** The options with every factor's base filled in, so that later results do not move it. */
  static FitOptions fixedIn(FitOptions options, Observations results) {
    if (!options.isCodedByBase() && !options.isThroughBase() && !options.isMultiplicative()) {
      return options;
    }
    Map<String, Double> base = new LinkedHashMap<>();
    for (int k = 0; k < results.factors().size(); k++) {
      String name = results.factors().get(k);
      Double given = options.base().get(name);
      base.put(
          name,
          given != null ? given : usualLevel(results.factorValues(k), options.isMultiplicative()));
    }
    return options.withBase(base);
  }

  static double[] of(FitOptions fixed) {
    return fixed.base().values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The middle level; or, in a design of one factor at a time, the level that most runs share. */
  private static double usualLevel(double[] values, boolean preferCommonest) {
    double[] levels = Arrays.stream(values).distinct().sorted().toArray();
    double usual = levels[(levels.length - 1) / 2];
    if (preferCommonest && levels.length <= MultiplicativeFitter.MOST_LEVELS) {
      for (double level : levels) {
        usual = count(values, level) > count(values, usual) ? level : usual;
      }
    }
    return usual;
  }

  private static int count(double[] values, double level) {
    return (int) Arrays.stream(values).filter(value -> value == level).count();
  }

  /** The weighted mean of the targets at the base point. */
  static double target(Observations results, double[] base, double[] targets) {
    PointKey key = new PointKey(base);
    double sum = 0;
    double weight = 0;
    for (int row = 0; row < results.size(); row++) {
      if (key.equals(new PointKey(results.point(row)))) {
        sum += results.weight(row) * targets[row];
        weight += results.weight(row);
      }
    }
    if (weight == 0) {
      throw new InputException(
          "the fit cannot pass through the base point, since there is no result at "
              + Names.point(results.factors(), base)
              + ". Add that result, or set the base to a point that has one.");
    }
    return sum / weight;
  }
}
