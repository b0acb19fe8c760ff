package org.ligament.pipe.laying;

/**
 * The bare joint between two concrete-coated lengths, which takes more than its share of bending
 * (Igland 1997, Eqs. 4.3 to 4.6). The fit is for a 20-inch X60 pipe.
 *
 * @param diameterRatio outer diameter over wall, from 23 to 35
 * @param concreteThickness mm, from 40 to 120
 * @param shearStrength of the anti-corrosion coating, MPa, from 0.1 to 0.5
 */
public record FieldJoint(double diameterRatio, double concreteThickness, double shearStrength) {
  /** The concrete crushes here, and the concentration rises no further (section 4.4.2). */
  private static final double CRUSHING_STRAIN = 0.002;

  /** C = a exp(−b ε / 0.0015) + c ε / 0.0015: the joint's strain over the nominal strain ε. */
  public double concentration(double nominalStrain) {
    double a =
        (1 + 0.0031 * Math.pow(concreteThickness, 1.3))
            * (0.687 + 0.011 * diameterRatio)
            * (0.934 + 0.220 * shearStrength);
    double b = 0.138 * Math.pow(concreteThickness, 0.6) * Math.pow(shearStrength, 0.2);
    double c =
        0.144
            * Math.sqrt(concreteThickness)
            * (0.75 + 0.009 * diameterRatio)
            * Math.pow(shearStrength, 0.3);
    double strain = Math.min(Math.abs(nominalStrain), CRUSHING_STRAIN) / 0.0015;
    return a * Math.exp(-b * strain) + c * strain;
  }
}
