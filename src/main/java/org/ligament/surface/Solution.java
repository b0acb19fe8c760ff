package org.ligament.surface;

import org.ligament.surface.form.Form;
import org.ligament.surface.regression.LeastSquares;

/**
 * A least-squares solution, from which the diagnostics follow. Residuals are on the fit's scale.
 */
final class Solution {
  final Form form;
  final double[] residuals;
  final double[] leverages;
  final double[][] covarianceFactor;
  final double conditionNumber;
  final boolean hasConstant;

  /**
   * @param atBase the model's row at the base point where the fit was forced through it, which ties
   *     the constant to the other coefficients; otherwise empty
   */
  Solution(
      Form form,
      double[] residuals,
      LeastSquares squares,
      double conditionNumber,
      double[] atBase) {
    this.form = form;
    this.residuals = residuals;
    this.leverages = squares.leverages();
    this.conditionNumber = conditionNumber;
    int constant = form.labels().indexOf("1");
    this.hasConstant = constant >= 0;
    double[][] free = squares.inverseFactor();
    this.covarianceFactor = atBase.length == 0 ? free : withTiedConstant(free, constant, atBase);
  }

  private static double[][] withTiedConstant(double[][] free, int constant, double[] atBase) {
    double[][] all = new double[free.length + 1][free.length];
    for (int k = 0; k < free.length; k++) {
      int place = k < constant ? k : k + 1;
      all[place] = free[k];
      for (int j = 0; j < free.length; j++) {
        all[constant][j] -= atBase[place] * free[k][j] / atBase[constant];
      }
    }
    return all;
  }
}
