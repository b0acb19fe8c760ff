package org.ligament.pipe.estimation;

/**
 * GE/EPRI J for a double-edge-notched plate in tension (Rahman 2001, Eqs. A.1 to A.5). The plastic
 * influence function h1 is the caller's to supply, since the paper does not print it.
 *
 * @param halfWidth W, mm
 * @param depth the depth a of each notch, mm
 * @param planeStrain whether the plate is in plane strain rather than plane stress
 */
public record NotchedPlate(
    double halfWidth, double depth, RambergOsgood steel, double poissonRatio, boolean planeStrain) {
  /** a / W. */
  public double depthRatio() {
    return depth / halfWidth;
  }

  /** The elastic part of J at a far-field stress, N/mm. */
  public double elasticJ(double stress) {
    double x = depthRatio();
    double shape = 1.12 + x * (0.2 + x * (-1.2 + x * 1.93));
    double modulus = steel.youngsModulus() / (planeStrain ? 1 - poissonRatio * poissonRatio : 1);
    return stress * stress * Math.PI * depth * shape * shape / modulus;
  }

  /** The far-field stress at the reference load P0, MPa. */
  public double referenceStress() {
    double ligament = 1 - depthRatio();
    double load = planeStrain ? 0.72 + 1.82 * ligament : 4 / Math.sqrt(3) * ligament;
    return steel.referenceStress() * load / 2;
  }

  /** The plastic part of J at a far-field stress, N/mm. */
  public double plasticJ(double stress, double h1) {
    double yield = steel.referenceStress();
    return steel.alpha()
        * yield
        * yield
        / steel.youngsModulus()
        * (halfWidth - depth)
        * h1
        * Math.pow(stress / referenceStress(), steel.exponent() + 1);
  }

  /** The far-field stress at which J has this value, MPa. */
  public double stressAt(double j, double h1) {
    double reference = referenceStress();
    return reference
        * PowerSum.solve(elasticJ(reference), 2, plasticJ(reference, h1), steel.exponent() + 1, j);
  }
}
