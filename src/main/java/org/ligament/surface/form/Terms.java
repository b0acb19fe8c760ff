package org.ligament.surface.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;

/** Reads and writes sets of terms: a family's name, or a list such as {@code 1,x,x^2,x*y}. */
public final class Terms {
  public static final List<String> FAMILIES =
      List.of("linear", "squares", "interactions", "quadratic", "cubic");
  public static final String MULTIPLICATIVE = "multiplicative";
  public static final String AUTO = "auto";
  public static final int MOST_TERMS = 1000;

  private static final int HIGHEST_DEGREE = 20;
  private static final int MOST_FACTORS_IN_A_TERM = 8;

  private static final Pattern LIKE_A_TERM = Pattern.compile("1|.*[*^,].*");

  private Terms() {}

  /** The terms of a family or list, for these factors. */
  public static List<Term> parse(String text, List<String> factors) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (FAMILIES.contains(word)) {
      return limited(family(word, factors.size()));
    }
    if (text.strip().matches("\\p{L}[\\p{L}-]*") && find(text.strip(), factors) < 0) {
      List<String> valid = new ArrayList<>(FAMILIES);
      valid.addAll(List.of(MULTIPLICATIVE, AUTO));
      valid.addAll(factors);
      throw new InputException(
          "\"" + text + "\" is neither a kind of model nor a factor." + Spelling.hint(word, valid));
    }
    return ofLabels(split(text, ','), factors);
  }

  /** One term for each label, in their order. */
  public static List<Term> ofLabels(List<String> labels, List<String> factors) {
    Set<Term> terms = new LinkedHashSet<>();
    for (String label : limited(labels)) {
      if (!terms.add(term(label.strip(), factors))) {
        throw new InputException("the term " + label.strip() + " is listed twice.");
      }
    }
    return List.copyOf(terms);
  }

  /** The list that {@link #parse} reads back. */
  public static String write(Collection<Term> terms, List<String> factors) {
    List<String> names = quoted(factors);
    return terms.stream().map(term -> term.label(names)).collect(Collectors.joining(","));
  }

  /** The names as terms hold them: in backticks where they could be taken for a term. */
  public static List<String> quoted(List<String> factors) {
    return factors.stream()
        .map(name -> LIKE_A_TERM.matcher(name).matches() ? "`" + name + "`" : name)
        .toList();
  }

  public static List<Term> family(String name, int factors) {
    List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
    for (int i = 0; i < factors; i++) {
      terms.add(Term.of(i));
      for (int j = i; j < factors && !name.equals("linear"); j++) {
        if (!name.equals(i == j ? "interactions" : "squares")) {
          terms.add(Term.of(i, j));
        }
        for (int k = j; k < factors && name.equals("cubic"); k++) {
          terms.add(Term.of(i, j, k));
        }
      }
    }
    terms.sort(null);
    return terms;
  }

  /** Whether moving the factor's zero leaves the model the same: its lower powers are all there. */
  public static boolean allowShift(List<Term> terms, int factor) {
    Set<Term> all = Set.copyOf(terms);
    return terms.stream().allMatch(t -> t.power(factor) == 0 || all.contains(t.over(factor)));
  }

  private static <T> List<T> limited(List<T> terms) {
    if (terms.isEmpty() || terms.size() > MOST_TERMS) {
      throw new InputException(
          "a surface takes from 1 to " + MOST_TERMS + " terms, not " + terms.size() + ".");
    }
    return terms;
  }

  private static Term term(String label, List<String> factors) {
    if (label.equals("1")) {
      return Term.CONSTANT;
    }
    Term term = Term.CONSTANT;
    for (String part : split(label.replace("**", "^"), '*')) {
      List<String> pieces = split(part, '^');
      String name = pieces.get(0).strip();
      String power = pieces.size() == 1 ? "1" : pieces.get(1).strip();
      if (name.isEmpty() || pieces.size() > 2 || !power.matches("[1-9]\\d?")) {
        throw new InputException(
            "cannot read the term \""
                + label
                + "\". Write terms as 1, x, x^2 or x*y, with whole"
                + " powers from 1.");
      }
      int factor = find(name, factors);
      if (factor < 0) {
        throw new InputException(
            "the term \""
                + label
                + "\" names no factor \""
                + name
                + "\"."
                + (name.startsWith("log(")
                    ? " To use a logarithm, list the factor among the log factors, and write its"
                        + " name alone in the terms."
                    : Spelling.hint(name, factors)));
      }
      for (int i = 0; i < Integer.parseInt(power); i++) {
        term = term.times(factor);
      }
      if (term.degree() > HIGHEST_DEGREE
          || term.distinctFactors().length > MOST_FACTORS_IN_A_TERM) {
        throw new InputException(
            "the term \""
                + label
                + "\" is beyond the limits of degree "
                + HIGHEST_DEGREE
                + " and "
                + MOST_FACTORS_IN_A_TERM
                + " factors.");
      }
    }
    return term;
  }

  private static int find(String name, List<String> factors) {
    return factors.indexOf(name.replaceAll("^`(.*)`$", "$1"));
  }

  /** Splits at a sign that stands outside backticks. */
  private static List<String> split(String text, char sign) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || (text.charAt(at) == sign && !quoted)) {
        parts.add(text.substring(start, at));
        start = at + 1;
      } else if (text.charAt(at) == '`') {
        quoted = !quoted;
      }
    }
    return parts;
  }
}
