package org.ligament.pipe.estimation;

/**
 * A circumferential surface crack in a closed pipe under internal pressure (Mechab et al. 2020,
 * Eqs. 4, 5 and 10 to 12):
 *
 * <pre>
 * P_L = (2 σy t / R) (1 − (β a/t + 2 asin(a sin(β) / 2t)) / π)
 * γ   = 1.767 (a/t)(β/π) − 0.156 a/t − 0.101 β/π + 0.627
 * </pre>
 *
 * <p>The paper's Eq. 4 prints α for a. It checks the estimate by finite elements at R/t = 20, β/π =
 * 0.1 and a/t from 0.2 to 0.7.
 *
 * @param radiusRatio R/t, the mean radius over the wall
 * @param depthRatio a/t
 * @param crackFraction β/π, the share of the circumference that is cracked
 * @param yieldStress σy, MPa
 */
public record PressurisedCrack(
    double radiusRatio, double depthRatio, double crackFraction, double yieldStress) {
  /** P_L, MPa, at which the end thrust yields the cracked section. */
  public double limitPressure() {
    double angle = Math.PI * crackFraction;
    double lost = angle * depthRatio + 2 * Math.asin(depthRatio * Math.sin(angle) / 2);
    return 2 * yieldStress / radiusRatio * (1 - lost / Math.PI);
  }

  /** γ P_L, MPa, at which the reference stress is σy. */
  public double referencePressure() {
    double gamma =
        1.767 * depthRatio * crackFraction - 0.156 * depthRatio - 0.101 * crackFraction + 0.627;
    return gamma * limitPressure();
  }

  /** J / Je at this pressure, for Ramberg-Osgood constants α and n referred to σy. */
  public double jOverElastic(double pressure, double alpha, double exponent) {
    return ReferenceStress.jOverElastic(alpha, exponent, pressure / referencePressure());
  }
}
