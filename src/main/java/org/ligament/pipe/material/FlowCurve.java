package org.ligament.pipe.material;

/** True stress, MPa, against logarithmic plastic strain. It starts above zero and never falls. */
sealed interface FlowCurve permits PowerCurve, TabulatedCurve {
  double stress(double plasticStrain);

  double slope(double plasticStrain);

  /** Plastic strains between which straight lines follow the curve closely. */
  double[] knots();

  /** The plastic strain at which a tensile bar carries its greatest load. */
  double neckingStrain();
}
