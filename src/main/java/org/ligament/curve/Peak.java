package org.ligament.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the peak of force or of strain, and refuses one that the curve has not clearly passed. */
final class Peak {
  /** A fall counts once it is this many times the noise's standard deviation. */
  private static final double CLEAR_OF_NOISE = 2.5;

  /** Lower yield stress is rarely further than this below upper yield stress. */
  private static final double DEEPEST_YIELD_DROP = 0.15;

  /** A peak whose secant stiffness is this share of the highest is on the elastic line. */
  private static final double STILL_ELASTIC = 0.8;

  /** Ripples count from this share of the peak on. */
  private static final double STILL_HARDENING = 0.8;

  /**
   * Tension below this share of the greatest compression is a ripple on a force of the wrong sign.
   */
  private static final double STRAY_TENSION = 0.1;

  private final Curve curve;
  private final boolean endsUnloaded;
  private final String column;
  private final String quantity;
  private final double[] raw;
  private final Optional<Oscillation> noise;
  private final double[] values;

  private Peak(Curve whole, String column, String quantity) {
    this.curve = LoadingPath.of(whole);
    this.column = column;
    this.quantity = quantity;
    raw = curve.column(column);
    endsUnloaded = whole.column(column)[whole.size() - 1] < raw[raw.length - 1];
    noise = Oscillation.near(raw, highest(raw, 0));
    values = calm(column);
  }

  static Finding ofForce(Curve curve) {
    Peak peak = new Peak(curve, Curve.FORCE, "force");
    Curve cleaned = peak.noise.isPresent() ? curve : Spikes.without(curve);
    if (cleaned.size() == curve.size()) {
      return peak.maximumLoad();
    }
    Finding finding = new Peak(cleaned, Curve.FORCE, "force").maximumLoad();
    return finding instanceof Finding.Reached point
        ? new Finding.Reached(point.values(), true)
        : finding;
  }

  private Finding maximumLoad() {
    int start = endOfYieldDrop();
    if (start > 0 && start == values.length - 1) {
      return new Finding.NotReached(
          "the curve stops" + where(start) + " on what may be a yield plateau");
    }
    int row = highest(values, start);
    if (values[row] <= 0
        || row == 0
        || values[row] < -STRAY_TENSION * Arrays.stream(values).min().orElseThrow()) {
      return new Finding.NotReached(
          "the force never rises clearly above its first row or zero; a reaction force needs a factor of -1");
    }
    if (curve.has(Curve.STRAIN) && curve.column(Curve.STRAIN)[row] < 0) {
      return new Finding.NotReached(
          "the force is highest"
              + where(row)
              + ", which is not tension; the strain may need a factor of -1");
    }
    return find(row, true);
  }

  static Finding ofStrain(Curve curve) {
    Peak peak = new Peak(curve, Curve.STRAIN, "strain");
    int row = highest(peak.values, 0);
    return peak.values[row] > 0
        ? peak.find(row, false)
        : new Finding.NotReached("the strain never rises above zero");
  }

  /** The first of the highest rows from a row on. */
  static int highest(double[] values, int from) {
    int best = from;
    for (int row = from; row < values.length; row++) {
      best = values[row] > values[best] ? row : best;
    }
    return best;
  }

  private double[] calm(String name) {
    return noise.map(found -> found.averaged(curve.column(name))).orElse(curve.column(name));
  }

  private Finding find(int row, boolean betweenRows) {
    Optional<Finding> doubt = doubt(row);
    if (doubt.isPresent()) {
      return doubt.get();
    }
    if (noise.isPresent()) {
      Trend trend = noise.get().trendAbout(row);
      boolean within = trend.first() <= row && row <= trend.last();
      Finding.Reached point = Crossing.pointAt(curve, within ? trend.highest() : row);
      return new Finding.Reached(point.values(), true);
    }
    int lastEqual = row;
    while (values[lastEqual + 1] == values[row]) {
      lastEqual++;
    }
    // Rounded output has a flat top, whose middle is the peak.
    return betweenRows && lastEqual <= row + 1
        ? new Summit(curve, column, row).point()
        : Crossing.pointAt(curve, (row + lastEqual) / 2.0);
  }

  /** Why the highest row is not a peak that the curve has passed. */
  private Optional<Finding> doubt(int row) {
    int last = values.length - 1;
    int lowest = row;
    for (int later = row; later <= last; later++) {
      lowest = values[later] < values[lowest] ? later : lowest;
    }
    double fall = values[row] - values[lowest];
    double clear =
        CLEAR_OF_NOISE * noise.map(found -> found.trend().scatter()).orElseGet(() -> ripple(row));
    if (fall <= clear ? endsUnloaded : !deformsFurther(row, lowest)) {
      return Optional.of(new Finding.NotReached(unloading(row)));
    }
    if (fall <= clear) {
      String reason =
          "the curve stops"
              + where(last)
              + " before the "
              + quantity
              + (fall > 0 ? " has fallen by more than its noise" : " has passed a peak");
      return Optional.of(Finding.NotReached.stoppedShort(reason, curve, row));
    }
    if (values[last] - values[lowest] > Math.max(fall / 2, clear)
        && highest(values, lowest) == last) {
      return Optional.of(
          new Finding.NotReached("the " + quantity + " dips but is rising again" + where(last)));
    }
    return Optional.empty();
  }

  private String unloading(int row) {
    return LoadingPath.opening(curve).isPresent()
        ? "the "
            + quantity
            + " falls only by unloading"
            + where(row)
            + ": the flaw opens no further"
        : "the curve turns back"
            + where(row)
            + ", and without a CTOD column unloading cannot be told from failure";
  }

  private String where(int row) {
    return curve.has(Curve.STRAIN)
        ? " at strain " + Crossing.shown(curve.column(Curve.STRAIN)[row])
        : " at row " + (row + 1);
  }

  /**
   * Failure, unlike unloading, stretches the pipe or opens the flaw while the force falls. A flaw
   * also creeps open a little when a test is held or unloaded, but by a smaller share than the
   * fall.
   */
  private boolean deformsFurther(int peak, int lowest) {
    List<String> measures =
        Stream.of(Curve.STRAIN, Curve.CTOD, Curve.CMOD, Curve.GROWTH, Curve.J)
            .filter(curve::has)
            .toList();
    double creep = Math.min(LoadingPath.MOST_OPENING, 1 - values[lowest] / values[peak]);
    for (String name : measures) {
      double[] measure = calm(name);
      double least = name.equals(Curve.STRAIN) ? 0 : creep * Math.abs(measure[peak]);
      if (measure[lowest] - measure[peak] > least) {
        return true;
      }
    }
    return measures.isEmpty();
  }

  /**
   * The size of ripples too slight to turn the curve round before its end. They show as dents under
   * the hull of a hardening curve, which is concave. One dent may be a yield plateau, so this is
   * the depth of the second deepest.
   */
  private double ripple(int peak) {
    if (!curve.has(Curve.STRAIN)) {
      return 0;
    }
    double[] strain = curve.column(Curve.STRAIN);
    int[] hull = new int[peak + 1];
    int size = 0;
    for (int row = 0; row <= peak; row++) {
      while (size > 1 && underChord(strain, hull[size - 2], hull[size - 1], row) > 0) {
        size--;
      }
      hull[size++] = row;
    }
    double[] dents =
        IntStream.range(1, size)
            .filter(i -> raw[hull[i]] > STILL_HARDENING * raw[peak])
            .mapToDouble(
                i ->
                    IntStream.range(hull[i - 1], hull[i])
                        .mapToDouble(row -> underChord(strain, hull[i - 1], row, hull[i]))
                        .max()
                        .orElse(0))
            .sorted()
            .toArray();
    return dents.length < 2 ? 0 : dents[dents.length - 2];
  }

  private double underChord(double[] strain, int left, int row, int right) {
    double span = strain[right] - strain[left];
    double share = (strain[row] - strain[left]) / span;
    return span > 0 ? raw[left] + share * (raw[right] - raw[left]) - raw[row] : 0;
  }

  /**
   * The row at which the force stops falling, if the highest force is only the yield point; else 0.
   * On a plateau it falls slowly as the section shrinks.
   */
  private int endOfYieldDrop() {
    int top = highest(values, 0);
    if (!curve.has(Curve.STRAIN) || top == 0) {
      return 0;
    }
    double[] strain = calm(Curve.STRAIN);
    boolean elastic =
        IntStream.range(0, top)
            .filter(row -> values[row] > values[top] / 4)
            .allMatch(
                row -> values[top] * strain[row] >= STILL_ELASTIC * values[row] * strain[top]);
    double floor = (1 - DEEPEST_YIELD_DROP) * values[top];
    int bottom = top + 1;
    while (bottom + 1 < values.length && values[bottom + 1] < values[bottom]) {
      bottom++;
    }
    boolean levelsOff = bottom < values.length && values[bottom] > floor;
    boolean flows =
        IntStream.range(bottom, values.length)
            .anyMatch(row -> strain[row] > 2 * strain[top] && values[row] > floor);
    return elastic && levelsOff && flows ? bottom : 0;
  }
}
