package org.ligament.pipe;

import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/**
 * Resistance to ductile tearing: CTOD = c1 + c2 Δa^c3, in mm (Sandvik 2007, Paper 3, Eq. 2).
 *
 * @param c1 the CTOD at which tearing starts
 */
public record ResistanceCurve(double c1, double c2, double c3) {
  public ResistanceCurve {
    if (!(c1 >= 0 && c2 > 0 && c3 > 0 && c3 <= 1) || Double.isInfinite(c1 + c2)) {
      throw new InputException(
          "a resistance curve needs c1 of 0 or more, c2 above 0 and c3 above 0 up to 1, not "
              + String.join(", ", Numbers.exact(c1), Numbers.exact(c2), Numbers.exact(c3))
              + ".");
    }
  }

  /** The CTOD that drives the crack this much deeper. */
  public double ctodAt(double growth) {
    return c1 + c2 * Math.pow(growth, c3);
  }

  /** The growth in depth at this CTOD: none until tearing starts. */
  public double growthAt(double ctod) {
    return ctod <= c1 ? 0 : Math.pow((ctod - c1) / c2, 1 / c3);
  }
}
