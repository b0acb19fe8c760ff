package org.ligament.surface.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ligament.common.Numbers;

/**
 * Igland's multiplicative model (1997, Eq. B.1): r = r0 · Π (r_i / r0), where r0 is the response at
 * the base point and r_i the response with factor i alone moved. Each r_i is linear between its
 * knots, and goes on straight beyond the outer ones.
 *
 * <p>The coefficients are r0 and then, for each knot other than the base, r_i / r0 in coded units
 * or r_i in natural units.
 */
public final class Multiplicative implements Form {
  private final List<String> names;
  private final double[][] knots;

  /** The place of each knot's coefficient; 0 for the base. */
  private final int[][] places;

  private final double[] coefficients;
  private final boolean inNaturalUnits;

  private Multiplicative(
      List<String> names,
      double[][] knots,
      int[][] places,
      double[] coefficients,
      boolean inNaturalUnits) {
    this.names = names;
    this.knots = knots;
    this.places = places;
    this.coefficients = coefficients;
    this.inNaturalUnits = inNaturalUnits;
  }

  /** The model that is 1 everywhere. Each factor's knots rise, and its base is one of them. */
  public static Multiplicative of(List<String> names, double[][] knots, double[] base) {
    int[][] places = new int[knots.length][];
    int count = 1;
    for (int factor = 0; factor < knots.length; factor++) {
      places[factor] = new int[knots[factor].length];
      for (int knot = 0; knot < knots[factor].length; knot++) {
        places[factor][knot] = knots[factor][knot] == base[factor] ? 0 : count++;
      }
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    double[][] copies = Arrays.stream(knots).map(double[]::clone).toArray(double[][]::new);
    return new Multiplicative(List.copyOf(names), copies, places, ones, false);
  }

  /** Whether the knots' coefficients are r_i, not r_i / r0. */
  public boolean isInNaturalUnits() {
    return inNaturalUnits;
  }

  public double[] knots(int factor) {
    return knots[factor].clone();
  }

  public double base(int factor) {
    int knot = 0;
    while (places[factor][knot] != 0) {
      knot++;
    }
    return knots[factor][knot];
  }

  @Override
  public List<Coding> codings() {
    return Collections.nCopies(names.size(), Coding.none(false));
  }

  @Override
  public List<String> labels() {
    List<String> labels = new ArrayList<>(List.of("1"));
    for (int factor = 0; factor < knots.length; factor++) {
      for (int knot = 0; knot < knots[factor].length; knot++) {
        if (places[factor][knot] != 0) {
          labels.add(names.get(factor) + "@" + Numbers.exact(knots[factor][knot]));
        }
      }
    }
    return labels;
  }

  @Override
  public double[] coefficients() {
    return coefficients.clone();
  }

  @Override
  public Multiplicative withCoefficients(double[] values) {
    return new Multiplicative(names, knots, places, values.clone(), inNaturalUnits);
  }

  @Override
  public Multiplicative natural() {
    double[] values = coefficients.clone();
    for (int place = 1; place < values.length && !inNaturalUnits; place++) {
      values[place] *= values[0];
    }
    return new Multiplicative(names, knots, places, values, true);
  }

  @Override
  public double[][] naturalDerivatives() {
    double[][] derivatives = new double[coefficients.length][coefficients.length];
    derivatives[0][0] = 1;
    for (int place = 1; place < coefficients.length; place++) {
      derivatives[place][0] = inNaturalUnits ? 0 : coefficients[place];
      derivatives[place][place] = inNaturalUnits ? 1 : coefficients[0];
    }
    return derivatives;
  }

  @Override
  public boolean fittedOnLog() {
    return true;
  }

  @Override
  public boolean exponential() {
    return false;
  }

  @Override
  public double value(double[] point) {
    double product = coefficients[0];
    for (int factor = 0; factor < knots.length; factor++) {
      product *= knots[factor].length == 1 ? 1 : ratio(factor, point[factor]);
    }
    return product;
  }

  /** Holds for coded units, in which the model is fitted. */
  @Override
  public void gradient(double[] point, double[] into) {
    Arrays.fill(into, 0, coefficients.length, 0);
    for (int factor = 0; factor < knots.length; factor++) {
      if (knots[factor].length > 1) {
        int left = segment(factor, point[factor]);
        double along = along(factor, left, point[factor]);
        double ratio = ratio(factor, point[factor]);
        into[places[factor][left]] = (1 - along) / ratio;
        into[places[factor][left + 1]] = along / ratio;
      }
    }
    into[0] = 1 / coefficients[0];
  }

  private double ratio(int factor, double x) {
    int left = segment(factor, x);
    double along = along(factor, left, x);
    return (1 - along) * knotRatio(places[factor][left])
        + along * knotRatio(places[factor][left + 1]);
  }

  private double knotRatio(int place) {
    return place == 0 ? 1 : coefficients[place] / (inNaturalUnits ? coefficients[0] : 1);
  }

  private int segment(int factor, double x) {
    int left = 0;
    while (left + 2 < knots[factor].length && x > knots[factor][left + 1]) {
      left++;
    }
    return left;
  }

  private double along(int factor, int left, double x) {
    return (x - knots[factor][left]) / (knots[factor][left + 1] - knots[factor][left]);
  }

  @Override
  public Multiplicative shiftedBy(double offset) {
    double[] values = coefficients.clone();
    for (int place = 0; place < (inNaturalUnits ? values.length : 1); place++) {
      values[place] *= Math.exp(offset);
    }
    return withCoefficients(values);
  }

  /** Each ratio is its first knot's value plus the rise over the part of each segment below x. */
  @Override
  public List<List<String>> sums(Notation notation, List<String> coded) {
    List<List<String>> sums = new ArrayList<>();
    sums.add(List.of(notation.coefficient(0, coefficients[0])));
    for (int factor = 0; factor < knots.length; factor++) {
      double[] at = knots[factor];
      List<String> sum = new ArrayList<>(List.of(writeRatio(notation, places[factor][0])));
      for (int left = 0; left + 1 < at.length; left++) {
        String x = coded.get(factor);
        x = left > 0 ? notation.call("max", x, notation.number(at[left])) : x;
        x = left + 2 < at.length ? notation.call("min", x, notation.number(at[left + 1])) : x;
        String rise =
            writeRatio(notation, places[factor][left + 1])
                + " - "
                + writeRatio(notation, places[factor][left]);
        String width = notation.minus(notation.number(at[left + 1]), at[left]);
        sum.add("(" + rise + ") / (" + width + ") * (" + notation.minus(x, at[left]) + ")");
      }
      sums.add(sum);
    }
    return sums;
  }

  private String writeRatio(Notation notation, int place) {
    if (place == 0) {
      return notation.number(1);
    }
    String coefficient = notation.coefficient(place, coefficients[place]);
    return inNaturalUnits
        ? coefficient + "/" + notation.coefficient(0, coefficients[0])
        : coefficient;
  }
}
