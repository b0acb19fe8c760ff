package org.ligament.surface;

import java.util.Arrays;
import java.util.List;
import org.ligament.common.Vectors;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Polynomial;
import org.ligament.surface.form.Term;
import org.ligament.surface.regression.ModelMatrix;

/**
 * The coefficients that least squares is free to choose. Through a base point the constant is not
 * one of them, and each other column is measured from its value at that point.
 */
final class FreeColumns {
  private final Form form;
  private final int count;

  /** The place of the constant where it is tied; otherwise beyond the last. */
  private final int tied;

  private final double[] atBase;

  FreeColumns(Form form, FitOptions options) {
    this.form = form;
    this.count = form.coefficients().length;
    this.tied = options.isThroughBase() ? form.labels().indexOf("1") : count;
    this.atBase = new double[options.isThroughBase() ? count : 0];
    if (options.isThroughBase()) {
      form.gradient(BasePoint.of(options), atBase);
    }
  }

  int size() {
    return tied < count ? count - 1 : count;
  }

  /** The place of a free column among all the coefficients. */
  int place(int column) {
    return column < tied ? column : column + 1;
  }

  /** The model's row at the base point, or empty if the fit is not forced through it. */
  double[] atBase() {
    return atBase;
  }

  ModelMatrix matrix(Observations results) {
    if (form instanceof Polynomial polynomial && tied == count) {
      return new ModelMatrix(
          count,
          results.relativeWeights(),
          (from, to, into) -> fill(polynomial, results, from, into));
    }
    double[] all = new double[count];
    return ModelMatrix.byRows(
        size(),
        results.relativeWeights(),
        (row, into) -> {
          form.gradient(results.point(row), all);
          for (int column = 0; column < into.length; column++) {
            into[column] = all[place(column)] - (tied < count ? atBase[place(column)] : 0);
          }
        });
  }

  /** A column at a time, which is several times faster than by rows. */
  private static void fill(Polynomial polynomial, Observations results, int from, double[][] into) {
    double[][] coded = new double[results.factors().size()][into[0].length];
    for (int factor = 0; factor < coded.length; factor++) {
      polynomial.codings().get(factor).code(results.factorValues(factor), from, coded[factor]);
    }
    List<Term> terms = polynomial.terms();
    for (int k = 0; k < terms.size(); k++) {
      Arrays.fill(into[k], 1);
      for (int place = 0; place < terms.get(k).degree(); place++) {
        Vectors.multiply(into[k], coded[terms.get(k).factor(place)]);
      }
    }
  }

  /** Steps in the free coefficients as steps in all, which keep the value at the base point. */
  double[] spread(double[] steps) {
    double[] all = new double[count];
    for (int column = 0; column < steps.length; column++) {
      all[place(column)] = steps[column];
      if (tied < count) {
        all[tied] -= steps[column] * atBase[place(column)] / atBase[tied];
      }
    }
    return all;
  }

  double[] select(double[] all) {
    double[] free = new double[size()];
    for (int column = 0; column < free.length; column++) {
      free[column] = all[place(column)];
    }
    return free;
  }
}
