package org.ligament.reliability;

import java.util.List;
import java.util.Map;
import org.ligament.common.Vectors;

/** The most likely point of one failure region: locally, the nearest in standard normal space. */
public final class DesignPoint {
  private final Variables variables;
  private final double[] u;
  private final double[] alpha;
  private final double slope;
  private final LimitState state;
  private final List<HalfSpace> faces;

  /**
   * @param gradient of the limit state with respect to u
   * @param state the limit state that is zero here, which in a system is one cut set
   * @param faces the planes that bound the failure region here: several at a corner
   */
  DesignPoint(
      Variables variables, double[] u, double[] gradient, LimitState state, List<HalfSpace> faces) {
    this.variables = variables;
    this.u = u;
    this.alpha = Vectors.times(-1, Vectors.unit(gradient));
    this.slope = Vectors.norm(gradient);
    this.state = state;
    this.faces = faces;
  }

  /** The distance from the origin; negative where the variables' medians already fail. */
  public double beta() {
    return Vectors.dot(alpha, u);
  }

  /** The variables' values, in their own units and order. */
  public Map<String, Double> values() {
    return variables.named(variables.fromStandardNormal(u));
  }

  public double[] standardNormal() {
    return u.clone();
  }

  /** The importance factors α², which add up to 1. */
  public Map<String, Double> importance() {
    return variables.importance(alpha);
  }

  /**
   * The change of β, to first order, if the variables had slightly different distributions. It
   * needs no evaluation of the limit state. Divide by the change of a parameter for dβ/dθ.
   */
  public double betaChange(Variables changed) {
    double[] x = variables.fromStandardNormal(u);
    double[] before = variables.toStandardNormal(x);
    return Vectors.dot(alpha, Vectors.plus(changed.toStandardNormal(x), -1, before));
  }

  /** The change of β, to first order, if the limit state were higher here by {@code rise}. */
  public double betaChange(double rise) {
    return rise / slope;
  }

  /** Whether several parts of a parallel system meet here, so that β says little about pf. */
  public boolean isCorner() {
    return faces.size() > 1;
  }

  /** The unit normal that points into the failure region. */
  double[] alpha() {
    return alpha;
  }

  LimitState state() {
    return state;
  }

  List<HalfSpace> faces() {
    return faces;
  }
}
