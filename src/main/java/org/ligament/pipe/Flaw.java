package org.ligament.pipe;

import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/**
 * An external circumferential surface flaw.
 *
 * @param depth the greatest depth a, mm
 * @param length the whole length 2c, as an arc of the outer surface, mm
 */
public record Flaw(FlawShape shape, double depth, double length) {
  public Flaw {
    if (!(depth > 0 && length > 0) || Double.isInfinite(depth + length)) {
      throw new InputException(
          "a flaw needs a depth and a length above 0, not "
              + Numbers.exact(depth)
              + " and "
              + Numbers.exact(length)
              + " mm.");
    }
  }

  /**
   * The length of each curved end, mm. A constant-depth flaw shorter than twice its depth has no
   * straight part, and so is a semi-ellipse.
   */
  public double endLength() {
    return shape == FlawShape.CONSTANT_DEPTH ? Math.min(depth, length / 2) : length / 2;
  }

  /** The depth at a distance from the centre, measured along the outer surface, mm. */
  public double depthAt(double distance) {
    double intoEnd = Math.max(0, 1 - (length / 2 - Math.abs(distance)) / endLength());
    return intoEnd >= 1 ? 0 : depth * Math.sqrt(1 - intoEnd * intoEnd);
  }
}
