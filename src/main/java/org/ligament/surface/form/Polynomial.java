package org.ligament.surface.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * A polynomial in coded factors, for the response or its logarithm. Coefficients are held to about
 * 32 digits, because changing to natural units can cancel ten or more.
 */
public final class Polynomial implements Form {
  /** A sum this much smaller than its parts is the rounding error of extended precision. */
  private static final double CANCELLED = 1e-24;

  private final List<String> names;
  private final List<Coding> codings;
  private final Term[] terms;
  private final DD[] coefficients;
  private final boolean logResponse;
  private final boolean inNaturalUnits;

  private Polynomial(
      List<String> names,
      List<Coding> codings,
      Term[] terms,
      DD[] coefficients,
      boolean logResponse,
      boolean inNaturalUnits) {
    this.names = names;
    this.codings = codings;
    this.terms = terms;
    this.coefficients = coefficients;
    this.logResponse = logResponse;
    this.inNaturalUnits = inNaturalUnits;
  }

  /** The polynomial with these terms and all coefficients zero. */
  public static Polynomial of(
      List<String> names, List<Coding> codings, List<Term> terms, boolean logResponse) {
    DD[] zeros = new DD[terms.size()];
    Arrays.fill(zeros, DD.ZERO);
    return new Polynomial(
        List.copyOf(names),
        List.copyOf(codings),
        terms.toArray(Term[]::new),
        zeros,
        logResponse,
        false);
  }

  public List<Term> terms() {
    return List.of(terms);
  }

  @Override
  public List<Coding> codings() {
    return codings;
  }

  @Override
  public List<String> labels() {
    List<String> variables = new ArrayList<>(Terms.quoted(names));
    for (int factor = 0; factor < names.size(); factor++) {
      if (inNaturalUnits && codings.get(factor).log()) {
        variables.set(factor, "log(" + variables.get(factor) + ")");
      }
    }
    return Arrays.stream(terms).map(term -> term.label(variables)).toList();
  }

  @Override
  public double[] coefficients() {
    return Arrays.stream(coefficients).mapToDouble(DD::hi).toArray();
  }

  /** What each coefficient holds beyond its nearest double. */
  public double[] remainders() {
    return Arrays.stream(coefficients).mapToDouble(DD::lo).toArray();
  }

  @Override
  public Polynomial withCoefficients(double[] values) {
    return with(Arrays.stream(values).mapToObj(DD::of).toArray(DD[]::new));
  }

  /** Adds to each coefficient, in extended precision. */
  public Polynomial plus(double[] corrections) {
    DD[] sums = new DD[terms.length];
    Arrays.setAll(sums, k -> coefficients[k].add(corrections[k]));
    return with(sums);
  }

  /** Sets to zero each coefficient that is only the rounding error of the largest. */
  public Polynomial withoutNoise(double[] termSizes) {
    double[] effects = new double[terms.length];
    Arrays.setAll(effects, k -> Math.abs(coefficients[k].hi()) * termSizes[k]);
    double noise = CANCELLED * Arrays.stream(effects).max().orElseThrow();
    DD[] kept = new DD[terms.length];
    Arrays.setAll(kept, k -> effects[k] <= noise ? DD.ZERO : coefficients[k]);
    return with(kept);
  }

  private Polynomial with(DD[] values) {
    return new Polynomial(names, codings, terms, values, logResponse, inNaturalUnits);
  }

  @Override
  public boolean fittedOnLog() {
    return logResponse;
  }

  @Override
  public boolean exponential() {
    return logResponse;
  }

  @Override
  public double value(double[] point) {
    double[] coded = coded(point);
    double sum = 0;
    for (int k = 0; k < terms.length; k++) {
      sum += coefficients[k].hi() * terms[k].value(coded);
    }
    return logResponse && Double.isFinite(sum) ? Math.exp(sum) : sum;
  }

  @Override
  public void gradient(double[] point, double[] into) {
    double[] coded = coded(point);
    for (int k = 0; k < terms.length; k++) {
      into[k] = terms[k].value(coded);
    }
  }

  /** The polynomial itself in extended precision, leaving each term's value in {@code into}. */
  public DD extended(double[] point, DD[] into) {
    DD[] coded = new DD[codings.size()];
    Arrays.setAll(coded, factor -> codings.get(factor).codedExtended(point[factor]));
    DD sum = DD.ZERO;
    for (int k = 0; k < terms.length; k++) {
      DD product = terms[k].degree() == 0 ? DD.ONE : coded[terms[k].factor(0)];
      for (int place = 1; place < terms[k].degree(); place++) {
        product = product.multiply(coded[terms[k].factor(place)]);
      }
      into[k] = product;
      sum = sum.add(product.multiply(coefficients[k]));
    }
    return sum;
  }

  private double[] coded(double[] point) {
    double[] coded = new double[codings.size()];
    for (int factor = 0; factor < coded.length; factor++) {
      coded[factor] = codings.get(factor).coded(point[factor]);
    }
    return coded;
  }

  @Override
  public Polynomial shiftedBy(double offset) {
    int constant = terms().indexOf(Term.CONSTANT);
    int count = constant < 0 ? terms.length + 1 : terms.length;
    Term[] all = Arrays.copyOf(terms, count);
    DD[] values = Arrays.copyOf(coefficients, count);
    if (constant < 0) {
      all[count - 1] = Term.CONSTANT;
      values[count - 1] = DD.of(offset);
    } else {
      values[constant] = values[constant].add(offset);
    }
    return new Polynomial(names, codings, all, values, logResponse, inNaturalUnits);
  }

  @Override
  public Polynomial natural() {
    List<Map<Term, DD>> expansions = expansions();
    List<Term> natural = naturalTerms(expansions);
    DD[] values = new DD[natural.size()];
    for (int j = 0; j < values.length; j++) {
      DD sum = DD.ZERO;
      double size = 0;
      for (int k = 0; k < terms.length; k++) {
        DD share = expansions.get(k).get(natural.get(j));
        if (share != null) {
          DD part = share.multiply(coefficients[k]);
          sum = sum.add(part);
          size += Math.abs(part.hi());
        }
      }
      values[j] = Math.abs(sum.hi()) <= CANCELLED * size ? DD.ZERO : sum;
    }
    List<Coding> uncoded = codings.stream().map(coding -> Coding.none(coding.log())).toList();
    return new Polynomial(names, uncoded, natural.toArray(Term[]::new), values, logResponse, true);
  }

  @Override
  public double[][] naturalDerivatives() {
    List<Map<Term, DD>> expansions = expansions();
    return naturalTerms(expansions).stream()
        .map(
            term ->
                expansions.stream().mapToDouble(e -> e.getOrDefault(term, DD.ZERO).hi()).toArray())
        .toArray(double[][]::new);
  }

  /** The coded terms in their order, then any lower ones that multiplying out brings in. */
  private List<Term> naturalTerms(List<Map<Term, DD>> expansions) {
    Set<Term> all = new LinkedHashSet<>(terms());
    Set<Term> produced = new TreeSet<>();
    expansions.forEach(expansion -> produced.addAll(expansion.keySet()));
    all.addAll(produced);
    return List.copyOf(all);
  }

  /** Each coded term multiplied out into natural terms. */
  private List<Map<Term, DD>> expansions() {
    List<Map<Term, DD>> expansions = new ArrayList<>();
    for (Term term : terms) {
      Map<Term, DD> product = Map.of(Term.CONSTANT, DD.ONE);
      for (int place = 0; place < term.degree(); place++) {
        int factor = term.factor(place);
        Coding coding = codings.get(factor);
        Map<Term, DD> next = new HashMap<>();
        product.forEach(
            (part, share) -> {
              DD scaled = share.divide(coding.scale());
              next.merge(part.times(factor), scaled, DD::add);
              if (coding.centre() != 0) {
                next.merge(part, scaled.multiply(-coding.centre()), DD::add);
              }
            });
        product = next;
      }
      expansions.add(product);
    }
    return expansions;
  }

  @Override
  public List<List<String>> sums(Notation notation, List<String> coded) {
    return List.of(
        IntStream.range(0, terms.length)
            .mapToObj(
                k ->
                    notation.coefficient(k, coefficients[k].hi())
                        + (terms[k].degree() == 0
                            ? ""
                            : "*" + terms[k].write(coded, notation::power)))
            .toList());
  }
}
