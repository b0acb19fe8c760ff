package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.surface.Surface;
import org.ligament.surface.WindowPoints;
import org.ligament.surface.form.Form;

/**
 * A surface with its coefficients as an export prints them, evaluated afresh over its window.
 *
 * @param form the equation with the rounded coefficients
 * @param cost the largest relative difference from the surface itself
 */
public record Printed(Surface surface, boolean natural, Form form, int digits, double cost) {
  /** Enough to give any double back. */
  public static final int ALL_DIGITS = 17;

  private static final int FEWEST_CHOSEN = 6;
  private static final int CHECKED_POINTS = 600;
  private static final double TOLERATED = 1e-3;

  /** Chosen digits leave a margin for the points that were not checked. */
  private static final double AIMED_AT = TOLERATED / 20;

  /**
   * Near a zero of the surface, differences are measured against this share of its largest value.
   */
  private static final double NEAR_ZERO = 0.01;

  /** With these significant digits, or else with as few as cost next to nothing. */
  public static Printed of(Surface surface, boolean natural, OptionalInt digits) {
    Form exact = natural ? surface.form().natural() : surface.form();
    List<double[]> points = new ArrayList<>();
    for (int levels : new int[] {2, 3, 9}) {
      points.addAll(WindowPoints.grid(surface.axes(), levels, CHECKED_POINTS));
    }
    double[] values = points.stream().mapToDouble(surface::value).toArray();
    var range = Arrays.stream(values).summaryStatistics();
    double largest = Math.max(-range.getMin(), range.getMax());
    double smallest = Math.max(range.getMin(), -range.getMax());
    double floor = Math.max(smallest > 1e-9 * largest ? 0 : NEAR_ZERO * largest, Double.MIN_NORMAL);
    for (int tried = digits.orElse(FEWEST_CHOSEN); ; tried++) {
      int count = tried;
      Form rounded =
          exact.withCoefficients(
              Arrays.stream(exact.coefficients())
                  .map(value -> Double.parseDouble(Numbers.rounded(value, count)))
                  .toArray());
      double cost = 0;
      for (int i = 0; i < values.length; i++) {
        cost =
            Math.max(
                cost,
                Math.abs(rounded.value(points.get(i)) - values[i])
                    / Math.max(floor, Math.abs(values[i])));
      }
      if (digits.isPresent() || cost <= AIMED_AT || tried == ALL_DIGITS) {
        return new Printed(surface, natural, rounded, tried, cost);
      }
    }
  }

  String describeRounding() {
    return (digits == ALL_DIGITS ? "full precision" : digits + " significant digits")
        + (cost < 1e-12
            ? ", which leaves the surface unchanged"
            : ", which changes the surface by up to " + percent() + " in its window");
  }

  Optional<Warning> warning() {
    if (cost <= TOLERATED) {
      return Optional.empty();
    }
    Printed enough = of(surface, natural, OptionalInt.empty());
    return Optional.of(
        new Warning(
            "rounding-error",
            surface.name()
                + ": as printed, rounding changes the surface by up to "
                + percent()
                + " in its window. "
                + (enough.cost <= TOLERATED
                    ? "Use " + enough.digits + " digits" + (natural ? ", or coded units." : ".")
                    : "Use coded units.")));
  }

  private String percent() {
    return Numbers.rounded(100 * cost, 2) + " %";
  }
}
