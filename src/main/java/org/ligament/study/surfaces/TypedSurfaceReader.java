package org.ligament.study.surfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ligament.study.toml.Section;
import org.ligament.surface.Axis;
import org.ligament.surface.Surface;
import org.ligament.surface.form.Coding;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Multiplicative;
import org.ligament.surface.form.Polynomial;
import org.ligament.surface.form.Terms;

/** Reads a surface that is typed into the study: a coefficient table, or a multiplicative table. */
final class TypedSurfaceReader {
  private final Section entry;
  private final Section factors;
  private final List<Axis> axes = new ArrayList<>();

  TypedSurfaceReader(Section entry) {
    this.entry = entry;
    entry.require("factors");
    this.factors = entry.tableOrEmpty("factors");
  }

  Optional<Surface> read(String name) {
    String unit = entry.text("unit").orElse("");
    String source = entry.text("source").orElse("typed into the study");
    Optional<Form> form = entry.has("nominal") ? multiplicative() : polynomial();
    return form.flatMap(
        own -> entry.attempt("factors", () -> Surface.of(name, unit, axes, own, source)));
  }

  private Optional<Form> polynomial() {
    // The same numbers are different surfaces in different codings, so none is assumed.
    entry.require("coding");
    Optional<String> kind = entry.choice("coding", List.of("base", "range", "none"));
    boolean logResponse = FitOptionsReader.logResponse(entry).orElse(false);
    List<String> logged = entry.choices("log_factors", factors.keys()).orElse(List.of());
    List<Coding> codings = new ArrayList<>();
    for (String name : factors.keys()) {
      factors
          .table(name)
          .flatMap(factor -> coding(name, factor, kind.orElse("none"), logged.contains(name)))
          .ifPresent(codings::add);
    }
    Section table = entry.tableOrEmpty("coefficients");
    double[] values =
        table.keys().stream()
            .flatMap(term -> table.number(term).stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (factors.keys().isEmpty()) {
      return Optional.empty();
    }
    return entry
        .attempt("coefficients", () -> Terms.ofLabels(table.keys(), factors.keys()))
        .filter(
            terms ->
                kind.isPresent()
                    && values.length == terms.size()
                    && codings.size() == factors.keys().size())
        .map(
            terms ->
                Polynomial.of(factors.keys(), codings, terms, logResponse)
                    .withCoefficients(values));
  }

  private Optional<Coding> coding(String name, Section factor, String kind, boolean log) {
    factor.require("range");
    if (kind.equals("base")) {
      factor.require("base");
    }
    Optional<Double> base =
        factor.number(
            "base", value -> log ? value > 0 : value != 0, log ? "above 0" : "other than 0");
    Optional<Axis> axis = axis(name, factor, List.of());
    if (log && axis.isPresent() && axis.get().low() <= 0) {
      factor.problem("range", "a log factor must stay above zero.");
      return Optional.empty();
    }
    return switch (kind) {
      case "base" -> axis.flatMap(unused -> base).map(value -> Coding.byBase(log, value));
      case "range" -> axis.map(own -> Coding.byRange(log, own.low(), own.high()));
      default -> axis.map(unused -> Coding.none(log));
    };
  }

  private Optional<Form> multiplicative() {
    Optional<Double> nominal = entry.number("nominal", value -> value > 0, "above 0");
    int count = factors.keys().size();
    double[][] knots = new double[count][];
    double[] base = new double[count];
    List<Double> coefficients = new ArrayList<>(List.of(nominal.orElse(1.0)));
    for (int k = 0; k < count; k++) {
      String name = factors.keys().get(k);
      Section factor = factors.tableOrEmpty(name);
      factor.require("base", "levels", "values");
      base[k] = factor.number("base").orElse(Double.NaN) + 0.0;
      SortedMap<Double, Double> responses = responses(factor, base[k]);
      responses.values().forEach(value -> coefficients.add(value / coefficients.get(0)));
      responses.put(base[k], 1.0);
      knots[k] = responses.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      axis(name, factor, List.of(responses.firstKey(), responses.lastKey()));
    }
    double[] values = coefficients.stream().mapToDouble(Double::doubleValue).toArray();
    return nominal
        .filter(unused -> axes.size() == count && Arrays.stream(base).allMatch(Double::isFinite))
        .map(unused -> Multiplicative.of(factors.keys(), knots, base).withCoefficients(values));
  }

  /** The response at each level of a factor, with the other factors at their base. */
  private static SortedMap<Double, Double> responses(Section factor, double base) {
    List<Double> levels = factor.numbers("levels").orElse(List.of());
    List<Double> values = factor.numbers("values").orElse(List.of());
    SortedMap<Double, Double> responses = new TreeMap<>();
    if (levels.size() != values.size() || values.stream().anyMatch(value -> value <= 0)) {
      factor.problem("values", "give one value above 0 for each level.");
      return responses;
    }
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i) == base || responses.put(levels.get(i) + 0.0, values.get(i)) != null) {
        factor.problem(
            "levels",
            "list each level once, and leave out the base, whose value is the nominal one.");
      }
    }
    return responses;
  }

  /** Reads the factor's window and unit, and adds them to the axes. */
  private Optional<Axis> axis(String name, Section factor, List<Double> otherwise) {
    String unit = factor.text("unit").orElse("");
    Optional<List<Double>> given = factor.numbers("range");
    if (given.isPresent()
        && (given.get().size() != 2 || given.get().get(0) >= given.get().get(1))) {
      factor.problem("range", "write it as [low, high].");
      return Optional.empty();
    }
    Optional<Axis> axis =
        Optional.of(given.orElse(otherwise))
            .filter(ends -> !ends.isEmpty())
            .map(ends -> new Axis(name, unit, ends.get(0), ends.get(1)));
    axis.ifPresent(axes::add);
    return axis;
  }
}
