package org.ligament.solver.linespring;

import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.material.Material;
import org.ligament.solver.Outcome;

/**
 * Newman and Raju's equation for K at the deepest point of a surface flaw in a plate in tension.
 */
public final class NewmanRaju {
  private static final double E = 2e5;
  private static final double NU = 0.3;
  private static final double STRAIN = 1e-5;

  private NewmanRaju() {}

  /** The line-spring's relative error at a / t and a / c, in a pipe so wide that it is a plate. */
  public static double error(double depthRatio, double aspect) {
    double depth = 20 * depthRatio;
    Flaw flaw = new Flaw(FlawShape.SEMI_ELLIPTICAL, depth, 2 * depth / aspect);
    CrackedPipe pipe = CrackedPipe.of(8000, 20, flaw, Material.powerLaw(E, NU, 460, 0.1));
    Outcome outcome = new LineSpringSolver().solve(pipe.withMaxStrain(STRAIN));
    double j = PipeCase.read(outcome, Criterion.strain(STRAIN), Curve.J).orElseThrow();

    double m1 = 1.13 - 0.09 * aspect;
    double m2 = -0.54 + 0.89 / (0.2 + aspect);
    double m3 = 0.5 - 1 / (0.65 + aspect) + 14 * Math.pow(1 - aspect, 24);
    double shape = 1 + 1.464 * Math.pow(aspect, 1.65);
    double factor = m1 + m2 * Math.pow(depthRatio, 2) + m3 * Math.pow(depthRatio, 4);
    double expected = E * STRAIN * Math.sqrt(Math.PI * depth / shape) * factor;
    return Math.sqrt(j * E / (1 - NU * NU)) / expected - 1;
  }
}
