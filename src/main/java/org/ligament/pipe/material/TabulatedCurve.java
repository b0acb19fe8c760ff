package org.ligament.pipe.material;

import java.util.Arrays;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** Straight lines between points, and a constant stress beyond the last. */
final class TabulatedCurve implements FlowCurve {
  private final double[] strains;
  private final double[] stresses;

  TabulatedCurve(double[] plasticStrains, double[] trueStresses) {
    strains = plasticStrains.clone();
    stresses = trueStresses.clone();
    if (strains.length != stresses.length || strains.length < 2) {
      throw new InputException(
          "a stress-strain table needs at least two points, each with a strain and a stress.");
    }
    if (strains[0] != 0 || !(stresses[0] > 0)) {
      throw new InputException(
          "a stress-strain table must start at first yield: plastic strain 0 and a stress above 0.");
    }
    for (int point = 1; point < strains.length; point++) {
      if (!(strains[point] > strains[point - 1]) || Double.isInfinite(strains[point])) {
        throw new InputException(
            "plastic strain must rise along a stress-strain table, but point "
                + (point + 1)
                + " has "
                + Numbers.exact(strains[point])
                + ".");
      }
      if (!(stresses[point] >= stresses[point - 1]) || Double.isInfinite(stresses[point])) {
        throw new InputException(
            "true stress cannot fall along a stress-strain table, but point "
                + (point + 1)
                + " has "
                + Numbers.exact(stresses[point])
                + " MPa. Is it engineering stress?");
      }
    }
  }

  @Override
  public double stress(double plasticStrain) {
    int point = pointBefore(plasticStrain);
    return stresses[point] + slopeAfter(point) * (plasticStrain - strains[point]);
  }

  @Override
  public double slope(double plasticStrain) {
    return slopeAfter(pointBefore(plasticStrain));
  }

  @Override
  public double[] knots() {
    return strains.clone();
  }

  /** The load σ exp(−εp) peaks at a point, or between two where the slope equals the stress. */
  @Override
  public double neckingStrain() {
    double best = 0;
    for (int point = 0; point + 1 < strains.length; point++) {
      double slope = slopeAfter(point);
      double beyond = slope > 0 ? Math.max(0, 1 - stresses[point] / slope) : 0;
      double strain = Math.min(strains[point] + beyond, strains[point + 1]);
      if (stress(strain) * Math.exp(-strain) > stress(best) * Math.exp(-best)) {
        best = strain;
      }
    }
    return best;
  }

  private int pointBefore(double plasticStrain) {
    int found = Arrays.binarySearch(strains, plasticStrain);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private double slopeAfter(int point) {
    return point + 1 == strains.length
        ? 0
        : (stresses[point + 1] - stresses[point]) / (strains[point + 1] - strains[point]);
  }
}
