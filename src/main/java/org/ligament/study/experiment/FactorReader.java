package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.design.Factor;
import org.ligament.study.toml.Section;

/** Reads {@code [factors]}. */
final class FactorReader {
  private FactorReader() {}

  /** Every factor, unless one has a mistake. */
  static Optional<List<Factor>> read(Section table) {
    List<Factor> factors = new ArrayList<>();
    for (String name : table.keys()) {
      if (table.isList(name)) {
        table.problem(name, "write it as { levels = [...] } or { range = [low, high] }.");
      } else {
        table.table(name).flatMap(entry -> factor(name, entry)).ifPresent(factors::add);
      }
    }
    return factors.size() == table.keys().size() ? Optional.of(factors) : Optional.empty();
  }

  /** The names and units alone, for a design whose table gives the levels. */
  static Map<String, String> units(Section table) {
    Map<String, String> units = new LinkedHashMap<>();
    for (String name : table.keys()) {
      Optional<Section> entry = table.table(name);
      entry.filter(e -> e.has("levels") || e.has("range")).ifPresent(e -> factor(name, e));
      units.put(name, entry.flatMap(e -> e.text("unit")).orElse(""));
    }
    return units;
  }

  private static Optional<Factor> factor(String name, Section entry) {
    String unit = entry.text("unit").orElse("");
    Optional<Double> base = entry.number("base");
    Optional<Factor> factor = extent(name, entry).map(plain -> plain.withUnit(unit));
    return base.isEmpty()
        ? factor
        : factor.flatMap(plain -> entry.attempt("base", () -> plain.withCentre(base.get())));
  }

  private static Optional<Factor> extent(String name, Section entry) {
    if (!entry.has("range")) {
      entry.require("levels");
      return entry
          .numbers("levels")
          .map(levels -> levels.stream().mapToDouble(Double::doubleValue).toArray())
          .flatMap(levels -> entry.attempt("levels", () -> Factor.levels(name, levels)));
    }
    if (entry.has("levels")) {
      entry.problem("give levels or range, not both.");
      return Optional.empty();
    }
    Optional<List<Double>> range = entry.numbers("range");
    if (range.isPresent() && range.get().size() != 2) {
      entry.problem("range", "write it as [low, high].");
      return Optional.empty();
    }
    return range.flatMap(
        ends -> entry.attempt("range", () -> Factor.range(name, ends.get(0), ends.get(1))));
  }
}
