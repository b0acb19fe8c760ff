package org.ligament.solver.strain;

import org.ligament.pipe.material.Material;

/**
 * The uncracked pipe. The strain equations give no force and know nothing of necking, so both come
 * from the power law of Paper 1, Eq. 6, with the given proof stress and Y/T.
 */
final class PipeBody {
  private static final double YOUNGS_MODULUS = 200_000;
  private static final double POISSON_RATIO = 0.3;

  private final Material steel;
  private final double area;
  private final double hoopStress;

  PipeBody(StrainEquationInputs in) {
    steel =
        Material.powerLawWithStrength(
            YOUNGS_MODULUS, POISSON_RATIO, in.yieldStress(), in.yieldToTensile());
    area = Math.PI * (in.diameter() - in.thickness()) * in.thickness();
    hoopStress = in.hoopRatio() * in.yieldStress();
  }

  /** The engineering strain at which a tensile bar of this steel necks. */
  double neckingStrain() {
    return Math.expm1(steel.neckingStrain() + steel.flowStress(0) / YOUNGS_MODULUS);
  }

  /**
   * The wall's axial force, N: elastic, or on the von Mises surface at the uniaxial flow stress.
   */
  double force(double strain) {
    double trueStrain = Math.log1p(strain);
    double flow = steel.flowStress(Math.max(0, trueStrain - steel.flowStress(0) / YOUNGS_MODULUS));
    double plastic =
        hoopStress / 2 + Math.sqrt(Math.max(0, flow * flow - 0.75 * hoopStress * hoopStress));
    double elastic = YOUNGS_MODULUS * trueStrain + POISSON_RATIO * hoopStress;
    return Math.min(elastic, plastic) * area / (1 + strain);
  }
}
