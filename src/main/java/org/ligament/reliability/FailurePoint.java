package org.ligament.reliability;

import java.util.Arrays;
import org.ligament.common.Vectors;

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

  /** The variables' values in their order, exactly as the limit state received them. */
  public double[] values() {
    double[][] columns = Arrays.stream(u).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
    double[][] x = new double[u.length][1];
    variables.fromStandardNormal(columns, x, 1, new double[u.length]);
    return Vectors.row(x, 0);
  }

  public double[] standardNormal() {
    return u.clone();
  }

  /** The weights of an estimate's points add up to 1. */
  public double weight() {
    return weight;
  }
}
