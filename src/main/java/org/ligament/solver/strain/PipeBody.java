package org.ligament.solver.strain;

import org.jspecify.annotations.Nullable;
import org.ligament.pipe.material.Material;

/**
 * The uncracked pipe. The strain equations give no force and know nothing of necking, so both come
 * from the power law of Paper 1, Eq. 6, with the given proof stress and Y/T.
 */
final class PipeBody {
  private static final double YOUNGS_MODULUS = 200_000;
  private static final double POISSON_RATIO = 0.3;

  /** Finding the power law costs more than the rest of a run, and most studies have one steel. */
  private static volatile @Nullable Steel lastSteel;

  private record Steel(double proof, double ratio, Material material) {}

  private final Material steel;
  private final double firstYield;
  private final double area;
  private final double hoopStress;

  PipeBody(StrainEquationInputs in) {
    steel = steel(in.yieldStress(), in.yieldToTensile());
    firstYield = steel.flowStress(0) / YOUNGS_MODULUS;
    area = Math.PI * (in.diameter() - in.thickness()) * in.thickness();
    hoopStress = in.hoopRatio() * in.yieldStress();
  }

  private static Material steel(double proof, double ratio) {
    Steel last = lastSteel;
    if (last == null || last.proof != proof || last.ratio != ratio) {
      last =
          new Steel(
              proof,
              ratio,
              Material.powerLawWithStrength(YOUNGS_MODULUS, POISSON_RATIO, proof, ratio));
      lastSteel = last;
    }
    return last.material;
  }

  /** The engineering strain at which a tensile bar of this steel necks. */
  double neckingStrain() {
    return Math.expm1(steel.neckingStrain() + firstYield);
  }

  /**
   * The wall's axial force, N: elastic, or on the von Mises surface at the uniaxial flow stress.
   */
  double force(double strain) {
    double trueStrain = Math.log1p(strain);
    double flow = steel.flowStress(Math.max(0, trueStrain - firstYield));
    double plastic =
        hoopStress / 2 + Math.sqrt(Math.max(0, flow * flow - 0.75 * hoopStress * hoopStress));
    double elastic = YOUNGS_MODULUS * trueStrain + POISSON_RATIO * hoopStress;
    return Math.min(elastic, plastic) * area / (1 + strain);
  }
}
