package org.ligament.reliability;

import java.util.ArrayList;
import java.util.List;
import org.ligament.common.InputException;

/** Limit states in series (the least of them) or in parallel (the greatest). */
final class FailureSystem implements LimitState {
  private static final int MOST_CUT_SETS = 1000;

  private final boolean series;
  private final List<LimitState> parts;
  private final List<List<LimitState>> cutSets;

  FailureSystem(boolean series, List<LimitState> parts) {
    if (parts.isEmpty()) {
      throw new InputException("a system needs at least one part.");
    }
    this.series = series;
    this.parts = parts;
    List<List<LimitState>> sets = cutSets(parts.get(0));
    for (LimitState part : parts.subList(1, parts.size())) {
      sets = series ? joined(sets, cutSets(part)) : crossed(sets, cutSets(part));
      if (sets.size() > MOST_CUT_SETS) {
        throw new InputException("a system may have at most " + MOST_CUT_SETS + " cut sets.");
      }
    }
    cutSets = sets;
  }

  /** The groups of plain limit states whose joint failure fails the whole. */
  static List<List<LimitState>> cutSets(LimitState state) {
    return state instanceof FailureSystem system ? system.cutSets : List.of(List.of(state));
  }

  @Override
  public double at(double[] x) {
    double value = parts.get(0).at(x);
    for (int i = 1; i < parts.size(); i++) {
      value = combined(value, parts.get(i).at(x));
    }
    return value;
  }

  @Override
  public void at(double[][] columns, int count, double[] values) {
    parts.get(0).at(columns, count, values);
    double[] next = new double[count];
    for (int i = 1; i < parts.size(); i++) {
      parts.get(i).at(columns, count, next);
      for (int point = 0; point < count; point++) {
        values[point] = combined(values[point], next[point]);
      }
    }
  }

  /** A part without a value does not matter where another part settles the outcome. */
  private double combined(double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      double known = Double.isNaN(a) ? b : a;
      return (known <= 0) == series ? known : Double.NaN;
    }
    return series ? Math.min(a, b) : Math.max(a, b);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private static List<List<LimitState>> crossed(
      List<List<LimitState>> first, List<List<LimitState>> second) {
    return first.stream()
        .flatMap(a -> second.stream().map(b -> joined(a, b).stream().distinct().toList()))
        .toList();
  }
}
