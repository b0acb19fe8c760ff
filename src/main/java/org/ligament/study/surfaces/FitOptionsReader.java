package org.ligament.study.surfaces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.study.toml.Section;
import org.ligament.surface.FitOptions;

/** Reads the keys that say how to fit. */
final class FitOptionsReader {
  private FitOptionsReader() {}

  /** The options, unless they cannot suit these factors; {@code centres} is the default base. */
  static Optional<FitOptions> read(
      Section entry, List<String> factors, Map<String, Double> centres) {
    FitOptions options =
        FitOptions.terms(
            entry.texts("terms").map(list -> String.join(",", list)).orElse("quadratic"));
    options = logResponse(entry).map(options::withLogResponse).orElse(options);
    options = entry.choices("log_factors", factors).map(options::withLogFactors).orElse(options);
    boolean byBase = entry.choice("coding", List.of("range", "base")).equals(Optional.of("base"));
    boolean through = entry.flag("through_base").orElse(false);
    options = byBase ? options.codedByBase() : options;
    options = through ? options.throughBase() : options;
    Map<String, Double> base = new LinkedHashMap<>(centres);
    Section given = entry.tableOrEmpty("base");
    factors.forEach(name -> given.number(name).ifPresent(value -> base.put(name, value)));
    if (byBase || through || options.termList().equals("multiplicative")) {
      options = options.withBase(base);
    } else if (entry.has("base")) {
      entry.problem(
          "base",
          "it has no effect without coding = \"base\", through_base or the multiplicative model.");
    }
    FitOptions read = conservative(entry, options);
    return entry.attempt(
        "terms",
        () -> {
          read.check(factors);
          return read;
        });
  }

  static Optional<Boolean> logResponse(Section entry) {
    return entry.choice("transform", List.of("none", "log")).map("log"::equals);
  }

  private static FitOptions conservative(Section entry, FitOptions options) {
    boolean above = entry.choice("side", List.of("below", "above")).equals(Optional.of("above"));
    if (entry.has("side")) {
      entry.require("conservative");
    }
    return entry
        .number("conservative")
        .flatMap(
            share ->
                entry.attempt(
                    "conservative",
                    () -> above ? options.stayingAbove(share) : options.stayingBelow(share)))
        .orElse(options);
  }
}
