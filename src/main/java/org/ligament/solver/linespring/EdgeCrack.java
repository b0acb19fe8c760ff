package org.ligament.solver.linespring;

import org.ligament.pipe.material.Material;

/**
 * An elastic strip in plane strain with an edge crack, under a force N and a moment M per unit
 * width. M is about the middle of the wall and opens the crack. The formulas are Tada's, and the
 * compliance is the integral of the energy release rate over depth (Rice and Levy).
 */
final class EdgeCrack {
  /** The greatest depth ratio that is tabulated. */
  static final double DEEPEST = 0.98;

  private static final int INTERVALS = 490;
  private static final double INTERVAL = DEEPEST / INTERVALS;

  /** α Fi Fj for tension, the mixed term and bending, and the integrals of these from α = 0. */
  private static final double[][] RATES = new double[3][INTERVALS + 1];

  private static final double[][] INTEGRALS = new double[3][INTERVALS + 1];

  /**
   * A sliver of wall, in thicknesses, whose compliance is added. The crack's own is singular as its
   * depth goes to zero.
   */
  private static final double SLIVER = 1e-4;

  static {
    for (int term = 0; term < 3; term++) {
      for (int end = 1; end <= INTERVALS; end++) {
        RATES[term][end] = rate(term, end * INTERVAL);
        double simpson =
            RATES[term][end - 1] + 4 * rate(term, (end - 0.5) * INTERVAL) + RATES[term][end];
        INTEGRALS[term][end] = INTEGRALS[term][end - 1] + simpson * INTERVAL / 6;
      }
    }
  }

  private final double thickness;
  private final double modulus;
  private final double edgeCompliance;

  EdgeCrack(double thickness, Material material) {
    this.thickness = thickness;
    double nu = material.poissonRatio();
    modulus = material.youngsModulus() / (1 - nu * nu);
    // Transverse shear, which the shell lacks, softens its edge against a moment that varies along
    // the flaw. To first order in Reissner's boundary layer, of width t / √10, the difference is a
    // hinge on each side whose compliance does not depend on the wavelength.
    double layer = thickness / Math.sqrt(10);
    double rigidity = modulus * thickness * thickness * thickness / 12;
    edgeCompliance = 16 * layer / (rigidity * (1 - nu) * (3 + nu) * (3 + nu));
  }

  private static double rate(int term, double ratio) {
    double angle = Math.PI * ratio / 2;
    double common = Math.sqrt(Math.tan(angle) / angle) / Math.cos(angle);
    double rest = 1 - Math.sin(angle);
    double tension = common * (0.752 + 2.02 * ratio + 0.37 * rest * rest * rest);
    double bending = common * (0.923 + 0.199 * rest * rest * rest * rest);
    return ratio * (term < 2 ? tension : bending) * (term < 1 ? tension : bending);
  }

  /** Sets the compliances NN, NM and MM that turn N and M into opening and rotation. */
  void compliance(double depth, double[] out) {
    double place = depth / thickness / INTERVAL;
    int interval = Math.min((int) place, INTERVALS - 1);
    double s = place - interval;
    double factor = 2 * Math.PI / modulus;
    for (int term = 0; term < 3; term++) {
      double start = INTEGRALS[term][interval];
      double rise = INTEGRALS[term][interval + 1] - start;
      double early = INTERVAL * RATES[term][interval] - rise;
      double late = INTERVAL * RATES[term][interval + 1] - rise;
      out[term] = factor * (start + s * (rise + (1 - s) * ((1 - s) * early - s * late)));
      factor *= 6 / thickness;
    }
    out[0] += SLIVER / modulus;
    out[2] += edgeCompliance;
  }

  /** The elastic J = K² / E′. */
  double energyReleaseRate(double depth, double force, double moment) {
    double place = depth / thickness / INTERVAL;
    int interval = Math.min((int) place, INTERVALS - 1);
    double s = place - interval;
    double tension = force / thickness;
    double bending = 6 * moment / (thickness * thickness);
    double sum =
        tension * tension * between(RATES[0], interval, s)
            + 2 * tension * bending * between(RATES[1], interval, s)
            + bending * bending * between(RATES[2], interval, s);
    return Math.PI * thickness * sum / modulus;
  }

  private static double between(double[] table, int interval, double share) {
    return table[interval] + share * (table[interval + 1] - table[interval]);
  }

  /** The elastic opening at the mouth. */
  double mouthOpening(double depth, double force, double moment) {
    double ratio = depth / thickness;
    double cosine = Math.cos(Math.PI * ratio / 2);
    double tension = (1.46 + 3.42 * (1 - cosine)) / (cosine * cosine);
    double bending = 0.8 - 1.7 * ratio + 2.4 * ratio * ratio + 0.66 / ((1 - ratio) * (1 - ratio));
    return 4 * ratio * (tension * force + bending * 6 * moment / thickness) / modulus;
  }
}
