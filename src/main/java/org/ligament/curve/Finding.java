package org.ligament.curve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;

/** What a {@link Criterion} found. No number can be read from a curve that never met it. */
public sealed interface Finding {
  /** The point at which the curve meets the criterion. */
  final class Reached implements Finding {
    private final Map<String, Double> values;
    private final boolean smoothed;

    Reached(Map<String, Double> values, boolean smoothed) {
      this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
      this.smoothed = smoothed;
    }

    /** The strain there, as a fraction. */
    public double strain() {
      return value(Curve.STRAIN);
    }

    /** One column's value there. */
    public double value(String column) {
      Double value = values.get(column);
      if (value == null) {
        throw new InputException(
            "the curve has no column \"" + column + "\"." + Spelling.hint(column, values.keySet()));
      }
      return value;
    }

    /** Every column's value there, in the curve's order. */
    public Map<String, Double> values() {
      return values;
    }

    /** Whether the curve oscillates there, so that the point was read from its trend. */
    public boolean smoothed() {
      return smoothed;
    }

    @Override
    public String toString() {
      return "Reached" + values;
    }
  }

  /** A curve that does not meet the criterion, or cannot show that it does. */
  final class NotReached implements Finding {
    private final String reason;
    private final OptionalDouble strainSurvived;

    NotReached(String reason) {
      this(reason, OptionalDouble.empty());
    }

    private NotReached(String reason, OptionalDouble strainSurvived) {
      this.reason = reason;
      this.strainSurvived = strainSurvived;
    }

    /** For a curve that is sound up to a row, and only stops too soon. */
    static NotReached stoppedShort(String reason, Curve curve, int row) {
      return curve.has(Curve.STRAIN)
          ? new NotReached(reason, OptionalDouble.of(Crossing.pointAt(curve, row).strain()))
          : new NotReached(reason);
    }

    /** Why, in words that the user can act on. */
    public String reason() {
      return reason;
    }

    /**
     * The strain up to which the criterion is known not to be met, where the curve only stops too
     * soon. It can show that a point is safe, and is never the failure strain.
     */
    public OptionalDouble strainSurvived() {
      return strainSurvived;
    }

    @Override
    public String toString() {
      return "NotReached[" + reason + "]";
    }
  }
}
