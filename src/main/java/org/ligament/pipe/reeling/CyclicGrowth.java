package org.ligament.pipe.reeling;

import org.ligament.pipe.estimation.RambergOsgood;

/**
 * Fatigue under plastic strain: da/dN = C E^(z/2) ΔJ^(z/2), where ΔJ counts only while the crack is
 * open (Ernst, Eqs. 32 to 36 and Appendix 2).
 *
 * @param coefficient C of the law in ΔK, for mm a cycle and MPa √mm
 * @param exponent z of that law
 * @param flowStress the mean of yield and tensile strength, MPa
 * @param constraint αc, from 1 for plane stress to 3 for plane strain
 */
public record CyclicGrowth(
    double coefficient,
    double exponent,
    RambergOsgood steel,
    double flowStress,
    double constraint) {
  /** The lowest stress ratio that the opening equations cover. */
  private static final double LOWEST_RATIO = -2;

  /** Growth in one cycle, mm, from the effective ΔJ in N/mm. */
  double perCycle(double effectiveRange) {
    return coefficient * Math.pow(steel.youngsModulus() * effectiveRange, exponent / 2);
  }

  /**
   * The effective share of ΔJ on a branch that rises between two stresses: the work done above the
   * opening stress over the work done above the lowest (Eq. 36 over Eq. 31, with the elastic part).
   */
  double openShare(double lowest, double highest) {
    if (highest <= Math.max(0, lowest)) {
      return 0;
    }
    double range = highest - lowest;
    double closed = Math.max(0, openingStress(lowest, highest) - lowest) / range;
    double n = steel.exponent();
    double elastic = range / (2 * steel.youngsModulus());
    double plastic = 2 * steel.plasticStrain(range / 2) / (n + 1);
    double openElastic = elastic * (1 - closed) * (1 - closed);
    double openPlastic = plastic * (n - (n + 1) * closed + Math.pow(closed, n + 1));
    return (openElastic + openPlastic) / (elastic + plastic * n);
  }

  private double openingStress(double lowest, double highest) {
    // The equations end at the flow stress, which a reeled pipe may pass.
    double level = Math.min(1, highest / flowStress);
    double cosine = Math.sin(Math.PI / 2 * (1 - level));
    double a0 =
        (0.825 - 0.34 * constraint + 0.05 * constraint * constraint)
            * Math.pow(cosine, 1 / constraint);
    double a1 = (0.415 - 0.071 * constraint) * level;
    double a3 = 2 * a0 + a1 - 1;
    double a2 = 1 - a0 - a1 - a3;
    double r = Math.max(LOWEST_RATIO, lowest / highest);
    return highest * (a0 + a1 * r + (r > 0 ? (a2 + a3 * r) * r * r : 0));
  }
}
