package org.ligament.surface.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Vectors;

/**
 * A least-squares fit to which columns are added one at a time, each at the cost of one
 * Gram-Schmidt step. It serves to compare many models by their leave-one-out errors. Immutable.
 */
public final class GrowingFit {
  /** Stricter than the final fit, so that a chosen model is never refused or ill-conditioned. */
  private static final double ALIASED = 1e-4;

  private static final double FULL_LEVERAGE = 1 - 1e-8;

  private final double[] roots;
  private final List<double[]> directions;
  private final double[] residuals;
  private final double[] leverages;

  private GrowingFit(
      double[] roots, List<double[]> directions, double[] residuals, double[] leverages) {
    this.roots = roots;
    this.directions = directions;
    this.residuals = residuals;
    this.leverages = leverages;
  }

  /** The fit without columns. The weights average 1. */
  public static GrowingFit empty(double[] target, double[] weights) {
    double[] roots = new double[target.length];
    double[] residuals = new double[target.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(weights[i]);
      residuals[i] = roots[i] * target[i];
    }
    return new GrowingFit(roots, List.of(), residuals, new double[target.length]);
  }

  /** The fit with one more column, of values up to 1 in size; empty if that column is aliased. */
  public Optional<GrowingFit> with(double[] column) {
    double[] direction = new double[column.length];
    for (int i = 0; i < column.length; i++) {
      direction[i] = roots[i] * column[i];
    }
    for (double[] earlier : directions) {
      Vectors.subtract(direction, Vectors.dot(earlier, direction), earlier);
    }
    double left = Vectors.norm(direction);
    if (left <= ALIASED * Math.sqrt(column.length)) {
      return Optional.empty();
    }
    Vectors.scale(direction, 1 / left);
    double[] newResiduals = residuals.clone();
    Vectors.subtract(newResiduals, Vectors.dot(direction, residuals), direction);
    double[] newLeverages = leverages.clone();
    for (int i = 0; i < column.length; i++) {
      newLeverages[i] += direction[i] * direction[i];
    }
    List<double[]> all = new ArrayList<>(directions);
    all.add(direction);
    return Optional.of(new GrowingFit(roots, all, newResiduals, newLeverages));
  }

  /** The row's target less its prediction from the other rows; NaN if they cannot predict it. */
  public double leaveOneOutResidual(int row) {
    return leaveOneOut(residuals[row] / roots[row], leverages[row]);
  }

  /** The residual that a row would have if it were left out of the fit, or NaN. */
  public static double leaveOneOut(double residual, double leverage) {
    return leverage < FULL_LEVERAGE ? residual / (1 - leverage) : Double.NaN;
  }
}
