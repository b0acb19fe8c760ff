package org.ligament.surface.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A product of factors, each known by its place. Ordered as a coefficient table is. */
public final class Term implements Comparable<Term> {
  public static final Term CONSTANT = new Term(new int[0]);

  /** In rising order, with a factor repeated for each of its powers. */
  private final int[] factors;

  private Term(int[] factors) {
    this.factors = factors;
  }

  public static Term of(int... factors) {
    int[] sorted = factors.clone();
    Arrays.sort(sorted);
    return new Term(sorted);
  }

  public Term times(int factor) {
    int[] more = Arrays.copyOf(factors, factors.length + 1);
    more[factors.length] = factor;
    return of(more);
  }

  /** This term with one power less of a factor that it holds. */
  public Term over(int factor) {
    int place = Arrays.binarySearch(factors, factor);
    return new Term(
        IntStream.range(0, factors.length).filter(i -> i != place).map(i -> factors[i]).toArray());
  }

  public int degree() {
    return factors.length;
  }

  /** The factor at a place from 0 to below the degree. */
  public int factor(int place) {
    return factors[place];
  }

  public int[] distinctFactors() {
    int[] distinct = new int[factors.length];
    int count = 0;
    for (int factor : factors) {
      if (count == 0 || distinct[count - 1] != factor) {
        distinct[count++] = factor;
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  public int power(int factor) {
    int power = 0;
    for (int other : factors) {
      power += other == factor ? 1 : 0;
    }
    return power;
  }

  public double value(double[] coded) {
    // Setting up a loop costs more than the product of a usual term.
    if (factors.length == 2) {
      return coded[factors[0]] * coded[factors[1]];
    }
    double product = 1;
    for (int factor : factors) {
      product *= coded[factor];
    }
    return product;
  }

  /** Its name in these factors: {@code 1}, {@code a^2}, {@code a*length}. */
  public String label(List<String> names) {
    return degree() == 0 ? "1" : write(names, Notation.PLAIN::power);
  }

  String write(List<String> variables, BiFunction<String, Integer, String> power) {
    List<String> parts = new ArrayList<>();
    for (int factor : distinctFactors()) {
      String variable = variables.get(factor);
      parts.add(power(factor) == 1 ? variable : power.apply(variable, power(factor)));
    }
    return String.join("*", parts);
  }

  @Override
  public int compareTo(Term other) {
    int order = Integer.compare(degree(), other.degree());
    order = order != 0 ? order : distinctFactors().length - other.distinctFactors().length;
    return order != 0 ? order : Arrays.compare(factors, other.factors);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term term && Arrays.equals(factors, term.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(factors);
  }
}
