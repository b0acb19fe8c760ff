package org.ligament.pipe.estimation;

/**
 * Resistance to tearing: J = J_Ic + b1 Δa^b2, in N/mm, with the growth Δa in mm (Ernst, Eq. 40).
 *
 * @param initiation J_Ic, at which tearing starts
 */
public record JResistance(double initiation, double b1, double b2) {
  public double at(double growth) {
    return initiation + b1 * Math.pow(growth, b2);
  }
}
