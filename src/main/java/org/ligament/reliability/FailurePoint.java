package org.ligament.reliability;

/** A sampled point at which the structure fails, with the share of pf that it stands for. */
public final class FailurePoint {
  private final Variables variables;
  private final double[] u;
  private final double weight;

  FailurePoint(Variables variables, double[] u, double weight) {
    this.variables = variables;
    this.u = u;
    this.weight = weight;
  }

  /** The variables' values, in their order. */
  public double[] values() {
    return variables.fromStandardNormal(u);
  }

  public double[] standardNormal() {
    return u.clone();
  }

  /** The weights of an estimate's points add up to 1. */
  public double weight() {
    return weight;
  }
}
