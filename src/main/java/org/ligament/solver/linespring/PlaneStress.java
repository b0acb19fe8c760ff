package org.ligament.solver.linespring;

import org.ligament.pipe.material.Material;

/**
 * Von Mises plasticity in plane stress, by backward Euler, with its consistent tangent.
 *
 * <p>Strains are in the components that make both elasticity and yield diagonal: the mean (εx + εy)
 * / 2, the difference (εx − εy) / 2 and the shear εxy. Their stresses are σx + σy, σx − σy and
 * 2σxy, and the equivalent stress squared is ¼ of the first squared plus ¾ of the others'.
 */
final class PlaneStress {
  /** A point's history: three plastic strains, then the equivalent one. */
  static final int STATE = 4;

  private static final double MEAN_WEIGHT = 0.25;
  private static final double SHEAR_WEIGHT = 0.75;
  private static final double TOLERANCE = 1e-11;
  private static final int MAX_ITERATIONS = 60;

  /** The last point's stresses. */
  final double[] stress = new double[3];

  /** The last point's tangent: diag(stiffness) − softening × normal ⊗ normal. */
  final double[] stiffness = new double[3];

  final double[] normal = new double[3];
  double softening;

  private final Hardening hardening;
  private final double meanModulus;
  private final double shearModulus;

  PlaneStress(Material material, Hardening hardening) {
    this.hardening = hardening;
    meanModulus = 2 * material.youngsModulus() / (1 - material.poissonRatio());
    shearModulus = 2 * material.youngsModulus() / (1 + material.poissonRatio());
  }

  /** Strains the point whose history starts at {@code at} in {@code before}, into {@code after}. */
  void update(
      double mean, double difference, double shear, double[] before, double[] after, int at) {
    double trialMean = meanModulus * (mean - before[at]);
    double trialDifference = shearModulus * (difference - before[at + 1]);
    double trialShear = shearModulus * (shear - before[at + 2]);
    double meanPart = MEAN_WEIGHT * trialMean * trialMean;
    double shearPart = SHEAR_WEIGHT * (trialDifference * trialDifference + trialShear * trialShear);
    double strain = before[at + 3];
    double flow = hardening.stress(strain);
    double multiplier = 0;
    if (meanPart + shearPart > flow * flow) {
      double increment = plasticIncrement(meanPart, shearPart, strain, after[at + 3] - strain);
      strain += increment;
      flow = hardening.stress(strain);
      multiplier = increment / flow;
    }
    double meanRelief = 1 / (1 + multiplier * MEAN_WEIGHT * meanModulus);
    double shearRelief = 1 / (1 + multiplier * SHEAR_WEIGHT * shearModulus);
    stress[0] = trialMean * meanRelief;
    stress[1] = trialDifference * shearRelief;
    stress[2] = trialShear * shearRelief;
    stiffness[0] = meanModulus * meanRelief;
    stiffness[1] = shearModulus * shearRelief;
    stiffness[2] = stiffness[1];
    double projection = 0;
    for (int i = 0; i < 3; i++) {
      double direction = (i == 0 ? MEAN_WEIGHT : SHEAR_WEIGHT) * stress[i];
      after[at + i] = before[at + i] + multiplier * direction;
      normal[i] = stiffness[i] * direction;
      projection += normal[i] * direction;
    }
    after[at + 3] = strain;
    double slope = hardening.slope(strain);
    double share = 1 - slope * multiplier;
    softening = multiplier > 0 ? share / (share * projection + slope * flow * flow) : 0;
  }

  /**
   * Newton's method on flow stress over equivalent stress, which is almost linear in the answer.
   */
  private double plasticIncrement(double meanPart, double shearPart, double strain, double guess) {
    double meanRate = MEAN_WEIGHT * meanModulus;
    double shearRate = SHEAR_WEIGHT * shearModulus;
    double increment = guess > 0 ? guess : 0;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double flow = hardening.stress(strain + increment);
      double slope = hardening.slope(strain + increment);
      double overMean = 1 / (flow + meanRate * increment);
      double overShear = 1 / (flow + shearRate * increment);
      double first = meanPart * overMean * overMean;
      double second = shearPart * overShear * overShear;
      double excess = Math.sqrt(first + second) - 1;
      double rate =
          first * overMean * (slope + meanRate) + second * overShear * (slope + shearRate);
      double next = increment + excess * (first + second) / rate;
      if (excess * excess < TOLERANCE) {
        return Math.max(next, 0);
      }
      if (excess > 0) {
        low = increment;
      } else {
        high = increment;
      }
      increment = next > low && next < high ? next : (low + high) / 2;
    }
    return Double.NaN;
  }
}
