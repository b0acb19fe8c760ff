package org.ligament.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ligament.common.Numbers;
import org.ligament.common.UnitLabels;
import org.ligament.reliability.Interval;

/** How the report writes quantities. */
final class Labels {
  private static final int DIGITS = 5;
  private static final int MOST_LISTED = 7;
  private static final String NONE = "–";

  private Labels() {}

  /** {@code depth [mm]}, {@code strain [–]}, or the name alone where the unit is not known. */
  static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " [" + unit(unit) + "]";
  }

  static String unit(String unit) {
    return unit.equals(UnitLabels.PURE) ? NONE : unit;
  }

  /** {@code 4 mm}, or the number alone. */
  static String quantity(String number, String unit) {
    return unit.isEmpty() || unit.equals(UnitLabels.PURE) ? number : number + " " + unit;
  }

  static String number(double value) {
    return number(value, DIGITS);
  }

  static String number(double value, int digits) {
    return Double.isNaN(value) ? NONE : Numbers.brief(value, digits);
  }

  static String range(double low, double high) {
    return number(low, 4) + (high > low ? " to " + number(high, 4) : "");
  }

  /** The distinct values, or their number and range where there are many. */
  static String levels(DoubleStream values) {
    List<String> all = values.sorted().distinct().mapToObj(Labels::number).toList();
    return all.size() <= MOST_LISTED
        ? String.join(", ", all)
        : all.size() + " levels from " + all.get(0) + " to " + all.get(all.size() - 1);
  }

  static String percent(double fraction) {
    return Double.isNaN(fraction) ? NONE : Numbers.percent(fraction);
  }

  static String interval(Interval interval) {
    String upper = Numbers.probability(interval.upper());
    return interval.lower() == 0
        ? "below " + upper
        : Numbers.probability(interval.lower()) + " to " + upper;
  }

  /** The p-value of a test. */
  static String chance(double p) {
    return p < 0.001 ? "< 0.001" : number(p, 2);
  }

  /** With a capital and a full stop. */
  static String sentence(String text) {
    String ended = text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    return ended.substring(0, 1).toUpperCase(Locale.ROOT) + ended.substring(1);
  }
}
