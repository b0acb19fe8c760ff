package org.ligament.solver.linespring;

/**
 * The logarithmic strain ½ ln C of a surface with metric C, and its first two derivatives. Both are
 * in the mean, difference and shear components of {@link PlaneStress}. Plasticity is additive in
 * this strain, and since it keeps volume, forces per original width include the wall's thinning.
 */
final class LogStrain {
  /** Below this, the closed forms of atanh(√z) / √z lose digits and its series is quick. */
  private static final double SERIES_LIMIT = 0.02;

  private static final double[] SERIES = {
    1, 1 / 3.0, 1 / 5.0, 1 / 7.0, 1 / 9.0, 1 / 11.0, 1 / 13.0, 1 / 15.0, 1 / 17.0
  };

  final double[] strain = new double[3];

  /** ∂ strain[i] / ∂ metric[j], at 3i + j. */
  final double[] jacobian = new double[9];

  private double mean;
  private double difference;
  private double shear;
  private double overDeterminant;

  // The deviatoric strain is ψ times the metric's; these are ψ's derivatives by its squared size.
  private double psiSlope;
  private double psiCurvature;

  void update(double mean, double difference, double shear) {
    this.mean = mean;
    this.difference = difference;
    this.shear = shear;
    double squared = difference * difference + shear * shear;
    double overMean = 1 / mean;
    double z = squared * overMean * overMean;
    double value = 0;
    double slope = 0;
    double curvature = 0;
    if (z < SERIES_LIMIT) {
      for (int power = SERIES.length - 1; power >= 0; power--) {
        curvature = curvature * z + 2 * slope;
        slope = slope * z + value;
        value = value * z + SERIES[power];
      }
    } else {
      double root = Math.sqrt(z);
      value = Math.log((1 + root) / (1 - root)) / (2 * root);
      slope = (1 / (1 - z) - value) / (2 * z);
      curvature = (1 / ((1 - z) * (1 - z)) - 3 * slope) / (2 * z);
    }
    double psi = value * overMean / 2;
    double overCube = overMean * overMean * overMean;
    psiSlope = slope * overCube / 2;
    psiCurvature = curvature * overCube * overMean * overMean / 2;
    double determinant = mean * mean - squared;
    overDeterminant = 1 / determinant;
    strain[0] = Math.log(determinant) / 4;
    strain[1] = psi * difference;
    strain[2] = psi * shear;
    jacobian[0] = mean * overDeterminant / 2;
    jacobian[1] = -difference * overDeterminant / 2;
    jacobian[2] = -shear * overDeterminant / 2;
    jacobian[3] = jacobian[1];
    jacobian[4] = psi + 2 * psiSlope * difference * difference;
    jacobian[5] = 2 * psiSlope * difference * shear;
    jacobian[6] = jacobian[2];
    jacobian[7] = jacobian[5];
    jacobian[8] = psi + 2 * psiSlope * shear * shear;
  }

  /** Sets the top left of a 6 × 6 tangent to Σ force[k] ∂² strain[k] / ∂ metric². */
  void stressStiffness(double[] force, double[] tangent) {
    double over = overDeterminant;
    double overSquared = over * over;
    double work = force[1] * difference + force[2] * shear;
    double mixed = (force[0] * mean - work) * overSquared;
    double diagonal = 2 * psiSlope * work - force[0] * over / 2;
    double dyad = 4 * psiCurvature * work - force[0] * overSquared;
    tangent[0] = force[0] * over / 2 - mean * mixed;
    tangent[1] = difference * mixed - force[1] * over / 2;
    tangent[2] = shear * mixed - force[2] * over / 2;
    tangent[7] = diagonal + difference * (dyad * difference + 4 * psiSlope * force[1]);
    tangent[8] =
        dyad * difference * shear + 2 * psiSlope * (difference * force[2] + shear * force[1]);
    tangent[14] = diagonal + shear * (dyad * shear + 4 * psiSlope * force[2]);
    tangent[6] = tangent[1];
    tangent[12] = tangent[2];
    tangent[13] = tangent[8];
  }
}
