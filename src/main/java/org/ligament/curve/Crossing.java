package org.ligament.curve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ligament.common.Numbers;

/** Finds where a column first reaches a level. */
final class Crossing {
  /** A solver that is told to stop at a level may miss it by rounding alone. */
  private static final double ROUNDING = 1e-9;

  private Crossing() {}

  static Finding of(Curve whole, String column, double level) {
    Curve curve = LoadingPath.of(whole);
    double[] values = curve.column(column);
    if (values[0] > level * (1 + ROUNDING)) {
      return new Finding.NotReached(
          column + " starts at " + shown(values[0]) + ", already beyond " + shown(level));
    }
    double place = first(row -> values[row], 0, values.length - 1, level);
    if (Double.isNaN(place)) {
      double highest = values[Peak.highest(values, 0)];
      return Finding.NotReached.stoppedShort(
          column + " rises only to " + shown(highest) + ", short of " + shown(level),
          curve,
          values.length - 1);
    }
    Optional<Oscillation> noise = Oscillation.near(values, (int) place);
    if (noise.isPresent()) {
      double[] averaged = noise.get().averaged(values);
      double rough = first(row -> averaged[row], 0, values.length - 1, level);
      Trend trend = noise.get().trendAbout((int) (Double.isNaN(rough) ? place : rough));
      double onTrend = first(trend::at, trend.first(), trend.last(), level);
      place = Double.isNaN(onTrend) ? rough : onTrend;
      if (Double.isNaN(place)) {
        return new Finding.NotReached("only the noise on " + column + " reaches " + shown(level));
      }
    }
    Finding.Reached point = pointAt(curve, place);
    Map<String, Double> exact = new LinkedHashMap<>(point.values());
    exact.put(column, level);
    return new Finding.Reached(exact, noise.isPresent() || point.smoothed());
  }

  /** Every column at a fractional row: linear between rows, or its trend where it oscillates. */
  static Finding.Reached pointAt(Curve curve, double place) {
    int row = (int) place;
    int next = Math.min(row + 1, curve.size() - 1);
    Map<String, Double> point = new LinkedHashMap<>();
    boolean smoothed = false;
    for (String name : curve.names()) {
      double[] values = curve.column(name);
      Optional<Oscillation> noise = Oscillation.near(values, row);
      smoothed |= noise.isPresent();
      point.put(
          name,
          noise.isPresent()
              ? noise.get().trend().at(place)
              : values[row] + (place - row) * (values[next] - values[row]));
    }
    return new Finding.Reached(point, smoothed);
  }

  /** The fractional row of the first crossing, or NaN. */
  private static double first(IntToDoubleFunction values, int from, int to, double level) {
    for (int row = from; row <= to; row++) {
      double value = values.applyAsDouble(row);
      if (value >= level * (1 - ROUNDING)) {
        return row == from
            ? row
            : row - Math.max(0, value - level) / (value - values.applyAsDouble(row - 1));
      }
    }
    return Double.NaN;
  }

  static String shown(double value) {
    return Numbers.rounded(value, 4);
  }
}
