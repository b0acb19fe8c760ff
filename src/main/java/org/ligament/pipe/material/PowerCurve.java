package org.ligament.pipe.material;

import java.util.stream.IntStream;

/** σ = σ0 (1 + εp / ε0)^n. */
record PowerCurve(double firstYield, double referenceStrain, double exponent) implements FlowCurve {
  private static final int KNOTS = 120;
  private static final double LAST_KNOT = 10;

  @Override
  public double stress(double plasticStrain) {
    return firstYield * Math.pow(1 + plasticStrain / referenceStrain, exponent);
  }

  @Override
  public double slope(double plasticStrain) {
    return exponent * stress(plasticStrain) / (referenceStrain + plasticStrain);
  }

  /** Equal steps in the logarithm of stress. */
  @Override
  public double[] knots() {
    double step = Math.log1p(LAST_KNOT / referenceStrain) / (KNOTS - 1);
    return IntStream.range(0, KNOTS)
        .mapToDouble(knot -> referenceStrain * Math.expm1(knot * step))
        .toArray();
  }

  /** Considère's condition: the slope equals the stress. */
  @Override
  public double neckingStrain() {
    return Math.max(0, exponent - referenceStrain);
  }
}
