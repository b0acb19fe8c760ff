package org.ligament.design;

import java.util.Arrays;
import java.util.List;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** An input that a study varies, over listed levels or over a range. Immutable. */
public final class Factor {
  /** Enough for any input, and few enough that 0.1 + 0.2 is written 0.3 in tables and decks. */
  private static final int DIGITS = 14;

  private final String name;
  private final String unit;
  private final List<Double> levels;
  private final double low;
  private final double high;
  private final double centre;

  private Factor(
      String name, String unit, List<Double> levels, double low, double high, double centre) {
    this.name = name;
    this.unit = unit;
    this.levels = levels;
    this.low = low;
    this.high = high;
    this.centre = centre;
  }

  /** A factor with listed levels. Its centre is the middle level, if their number is odd. */
  public static Factor levels(String name, double... levels) {
    double[] sorted = Arrays.stream(levels).sorted().distinct().toArray();
    if (sorted.length == 0 || !Arrays.stream(sorted).allMatch(Double::isFinite)) {
      throw new InputException("factor " + name + " needs at least one level, all finite.");
    }
    if (sorted.length < levels.length) {
      throw new InputException("factor " + name + " lists a level twice.");
    }
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    double centre = sorted.length % 2 == 1 ? sorted[sorted.length / 2] : between(low, high, 0.5);
    return new Factor(name, "", Arrays.stream(levels).boxed().toList(), low, high, centre);
  }

  /** A factor that may take any value from {@code low} to {@code high}. */
  public static Factor range(String name, double low, double high) {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw new InputException("the range of " + name + " must be [low, high], with low < high.");
    }
    return new Factor(name, "", List.of(), low, high, between(low, high, 0.5));
  }

  public Factor withUnit(String unit) {
    return new Factor(name, unit, levels, low, high, centre);
  }

  /** This factor with another centre, where designs put their base point. */
  public Factor withCentre(double centre) {
    if (!(centre >= low && centre <= high)) {
      throw new InputException(
          "the base value of "
              + name
              + " must lie from "
              + Numbers.exact(low)
              + " to "
              + Numbers.exact(high)
              + ".");
    }
    return new Factor(name, unit, levels, low, high, centre);
  }

  public String name() {
    return name;
  }

  /** Its unit, or an empty string. */
  public String unit() {
    return unit;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  public double centre() {
    return centre;
  }

  /** The listed levels, or else {@code count} levels spread evenly over the range. */
  double[] levelsOr(int count) {
    if (!levels.isEmpty()) {
      return levels.stream().mapToDouble(Double::doubleValue).toArray();
    }
    double[] spread = new double[count];
    Arrays.setAll(spread, i -> atFraction((double) i / (count - 1)));
    return spread;
  }

  /** The value a fraction of the way from low to high. */
  double atFraction(double fraction) {
    return between(low, high, fraction);
  }

  /** The value at a coded position: -1 is low, 0 the centre and 1 high. */
  double atCoded(double coded) {
    return between(centre, coded < 0 ? low : high, Math.abs(coded));
  }

  private static double between(double from, double to, double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? from : to;
    }
    return Double.parseDouble(Numbers.rounded((1 - fraction) * from + fraction * to, DIGITS));
  }
}
