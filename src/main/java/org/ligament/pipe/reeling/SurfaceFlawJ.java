package org.ligament.pipe.reeling;

import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.pipe.estimation.ReferenceStress;

/**
 * The reference-stress estimate of J at the deepest point of a semi-elliptical circumferential
 * flaw, under a uniform remote stress σ. Ernst does not give his own solution.
 *
 * <p>K is Newman and Raju's for a wide plate, which holds for a/t up to 0.8. The reference stress
 * is Kastner's, for yielding of the ligament, with β = c / R:
 *
 * <pre>
 * σref = σ (π (1 − a/t) + 2 (a/t) sin β) / ((1 − a/t) (π − β a/t))
 * </pre>
 */
public record SurfaceFlawJ(
    double diameter, double thickness, RambergOsgood steel, double poissonRatio)
    implements DrivingForce {
  @Override
  public AtStrain at(double strain) {
    double stress = steel.stress(strain);
    double compliance = (1 - poissonRatio * poissonRatio) / steel.youngsModulus();
    return (depth, length) -> {
      double shape = shapeSquared(depth / thickness, 2 * depth / length);
      double loadRatio = stress * concentration(depth, length) / steel.referenceStress();
      double elastic = compliance * stress * stress * Math.PI * depth * shape;
      return elastic * ReferenceStress.jOverElastic(steel.alpha(), steel.exponent(), loadRatio);
    };
  }

  private double concentration(double depth, double length) {
    double x = depth / thickness;
    double angle = Math.min(Math.PI, length / (diameter - thickness));
    return (Math.PI * (1 - x) + 2 * x * Math.sin(angle)) / ((1 - x) * (Math.PI - angle * x));
  }

  /** K² / (σ² π a), given a/t and a/c. */
  private static double shapeSquared(double depthRatio, double aspect) {
    double x2 = depthRatio * depthRatio;
    double slender = Math.min(aspect, 1 / aspect);
    double f;
    if (aspect <= 1) {
      double m2 = -0.54 + 0.89 / (0.2 + aspect);
      double m3 = 0.5 - 1 / (0.65 + aspect) + 14 * Math.pow(1 - aspect, 24);
      f = 1.13 - 0.09 * aspect + m2 * x2 + m3 * x2 * x2;
    } else {
      double deep = Math.pow(slender, 4) * (0.2 * x2 - 0.11 * x2 * x2);
      f = slender * (1 + 0.04 * slender) + Math.sqrt(slender) * deep;
    }
    return f * f / (1 + 1.464 * Math.pow(slender, 1.65));
  }
}
