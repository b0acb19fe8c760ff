package org.ligament.study.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.study.toml.Section;

/** Reads {@code [design]}. */
final class DesignReader {
  static final String DEFAULT_KIND = "full-factorial";

  private static final List<String> KINDS =
      List.of(
          DEFAULT_KIND,
          "fractional-factorial",
          "central-composite",
          "box-behnken",
          "one-factor-at-a-time",
          "latin-hypercube",
          "sobol",
          "table");
  private static final int MOST_LEVELS = 1000;
  private static final int DEFAULT_RESOLUTION = 5;

  /** A design that waits for its factors. */
  private interface Plan {
    Design over(List<Factor> factors);
  }

  private final Section table;

  private DesignReader(Section table) {
    this.table = table;
  }

  /** The design, unless it or its factors have a mistake. */
  static Optional<Design> read(Section table, Section factorTable) {
    Optional<String> kind =
        table.has("kind") ? table.choice("kind", KINDS) : Optional.of(DEFAULT_KIND);
    if (kind.isEmpty()) {
      table.ignoreRest();
    } else if (kind.get().equals("table")) {
      Map<String, String> units = FactorReader.units(factorTable);
      table.require("file");
      return table
          .file("file")
          .flatMap(file -> table.attempt("file", () -> UserDesign.read(file, units)));
    }
    Optional<List<Factor>> factors = FactorReader.read(factorTable);
    return kind.flatMap(new DesignReader(table)::plan)
        .flatMap(plan -> factors.flatMap(given -> table.attempt("kind", () -> plan.over(given))));
  }

  private Optional<Plan> plan(String kind) {
    return switch (kind) {
      case "fractional-factorial" -> fraction();
      case "central-composite" -> composite();
      case "box-behnken" -> centreRuns().map(n -> factors -> Design.boxBehnken(factors, n));
      case "one-factor-at-a-time" ->
          levels().map(n -> factors -> Design.oneFactorAtATime(factors, n));
      case "latin-hypercube" -> hypercube();
      case "sobol" -> runs().map(runs -> factors -> Design.sobol(factors, runs));
      default -> levels().map(n -> factors -> Design.fullFactorial(factors, n));
    };
  }

  private Optional<Plan> fraction() {
    if (!table.has("runs")) {
      return count("resolution", 3, 20, DEFAULT_RESOLUTION)
          .map(resolution -> factors -> Design.fractionalFactorial(factors, resolution));
    }
    if (table.has("resolution")) {
      table.problem("resolution", "give runs or resolution, not both.");
    }
    return runs().map(runs -> factors -> Design.fractionalFactorialIn(factors, runs));
  }

  private Optional<Plan> composite() {
    boolean rotatable = table.flag("rotatable").orElse(false);
    return centreRuns().map(n -> factors -> Design.centralComposite(factors, rotatable, n));
  }

  private Optional<Plan> hypercube() {
    long seed = table.integer("seed", 0, Long.MAX_VALUE).orElse(1L);
    return runs().map(runs -> factors -> Design.latinHypercube(factors, runs, seed));
  }

  private Optional<Integer> runs() {
    table.require("runs");
    return table.integer("runs", 1, Design.MAX_RUNS).map(Long::intValue);
  }

  private Optional<Integer> levels() {
    return count("levels", 2, MOST_LEVELS, 3);
  }

  private Optional<Integer> centreRuns() {
    return count("centre_runs", 1, MOST_LEVELS, 1);
  }

  private Optional<Integer> count(String key, int lowest, int highest, int fallback) {
    return table.has(key)
        ? table.integer(key, lowest, highest).map(Long::intValue)
        : Optional.of(fallback);
  }
}
