package org.ligament.surface.form;

import java.util.List;
import java.util.stream.Collectors;

/** A surface's equation with its coefficients. Points are always in natural units. Immutable. */
public sealed interface Form permits Polynomial, Multiplicative {
  List<Coding> codings();

  /** The name of each coefficient: {@code 1}, {@code a^2}, {@code a*length}, {@code mass@0.98}. */
  List<String> labels();

  double[] coefficients();

  Form withCoefficients(double[] coefficients);

  /** The same function, with coefficients in the factors' own units. */
  Form natural();

  /** The derivative of each natural coefficient (rows) by each of these coefficients. */
  double[][] naturalDerivatives();

  /** Whether errors are measured on the logarithm of the response. */
  boolean fittedOnLog();

  /** Whether the value is the exponential of what {@link #sums} gives. */
  boolean exponential();

  double value(double[] point);

  /** The derivative of the value, or of its logarithm if fitted on that, by each coefficient. */
  void gradient(double[] point, double[] into);

  /** This form raised by an amount on the scale on which it was fitted. */
  Form shiftedBy(double offset);

  /** The equation as a product of sums, each given by its summands, in these coded variables. */
  List<List<String>> sums(Notation notation, List<String> coded);

  /** The whole right-hand side. */
  default String write(Notation notation, List<String> coded) {
    List<List<String>> sums = sums(notation, coded);
    String product =
        sums.stream()
            .map(
                sum ->
                    sums.size() > 1 && sum.size() > 1
                        ? "(" + Notation.sum(sum) + ")"
                        : Notation.sum(sum))
            .collect(Collectors.joining(" * "));
    return exponential() ? notation.call("exp", product) : product;
  }
}
