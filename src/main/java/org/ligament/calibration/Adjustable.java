package org.ligament.calibration;

import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** A constant that a calibration may set anywhere from {@code low} to {@code high}. */
public record Adjustable(String name, double low, double high) {
  public Adjustable {
    if (!(low < high) || Double.isInfinite(high - low)) {
      throw new InputException(
          "the range of "
              + name
              + " must run from low to high, not from "
              + Numbers.exact(low)
              + " to "
              + Numbers.exact(high)
              + ".");
    }
  }

  /** The value this share of the way from low to high. */
  double at(double share) {
    return (1 - share) * low + share * high;
  }
}
