package org.ligament.study.probability;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.reliability.distribution.DistributionFit;
import org.ligament.study.toml.Section;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** Reads one entry of {@code [variables]} at a time. */
final class VariableReader {
  /** About the 1 % point of Anderson and Darling's statistic when the parameters are fitted. */
  private static final double POOR_FIT = 1.1;

  private static final double POOR_EXPONENTIAL_FIT = 2;
  private static final int FEW_VALUES = 20;

  private final Collection<String> names;
  private final Map<String, List<String>> signatures;
  private final List<Warning> warnings = new ArrayList<>();

  VariableReader(Collection<String> names, Map<String, List<String>> signatures) {
    this.names = names;
    this.signatures = signatures;
  }

  /** What was noticed in the data that distributions were fitted to. */
  List<Warning> warnings() {
    return warnings;
  }

  Optional<VariableSpec> read(String name, Section table) {
    table.require("distribution");
    Optional<Family> known =
        table
            .choice("distribution", Arrays.stream(Family.values()).map(Family::label).toList())
            .map(label -> Family.valueOf(label.toUpperCase(Locale.ROOT)));
    if (known.isEmpty()) {
      if (table.has("distribution")) {
        table.ignoreRest();
      }
      Arrays.stream(Family.values()).forEach(any -> any.parameters().forEach(table::has));
      return Optional.empty();
    }
    Family family = known.get();
    List<String> keys = new ArrayList<>(family.parameters());
    keys.addAll(List.of(VariableSpec.MAXIMUM, VariableSpec.MINIMUM));
    Map<String, Expression> parameters = new LinkedHashMap<>();
    boolean sound = true;
    for (String key : keys.stream().filter(table::has).toList()) {
      Optional<Expression> expression = table.expression(key, names, signatures);
      expression.ifPresent(found -> parameters.put(key, found));
      sound &= expression.isPresent();
    }
    Optional<Expression> detection = table.expression("detection", names, signatures);

    String unit = table.text("unit").orElse("");

    sound &= isDefinedOnce(table, family);
    if (sound && table.has("data")) {
      sound = fit(name, unit, table, family, parameters);
    }
    return sound
        ? Optional.of(new VariableSpec(name, unit, family, parameters, detection))
        : Optional.empty();
  }

  /** Whether exactly one of the family's forms, or data, defines it. */
  private static boolean isDefinedOnce(Section table, Family family) {
    List<List<String>> forms = new ArrayList<>(family.forms());
    String choices =
        forms.stream().map(form -> String.join(" and ", form)).collect(Collectors.joining(", or "));
    forms.add(List.of("data", "column"));

    Set<String> given =
        forms.stream().flatMap(List::stream).filter(table::has).collect(Collectors.toSet());
    Optional<List<String>> meant =
        forms.stream().filter(form -> form.containsAll(given)).findFirst();
    if (meant.isEmpty()) {
      table.problem("a " + family.label() + " variable takes " + choices + ", but not a mixture.");
      return false;
    }
    if (table.has(VariableSpec.MAXIMUM) && table.has(VariableSpec.MINIMUM)) {
      table.problem("give maximum_of or minimum_of, not both.");
      return false;
    }
    return table.require(meant.get().toArray(String[]::new));
  }

  private boolean fit(
      String name, String unit, Section table, Family family, Map<String, Expression> parameters) {
    Optional<Path> file = table.file("data");
    Optional<String> column = table.text("column");
    boolean located = parameters.containsKey("location");
    Optional<Double> location = located ? table.number("location") : Optional.of(0.0);
    if (file.isEmpty() || column.isEmpty() || location.isEmpty()) {
      return false;
    }
    Optional<NumericRows> rows =
        table.attempt(
            "column",
            () -> {
              NumericRows found = Table.read(file.get()).numbers(List.of(column.get()));
              found.requireUnit(0, column.get(), unit);
              return found;
            });
    Optional<DistributionFit> fit =
        rows.flatMap(r -> table.attempt("data", () -> family.fit(r.column(0), location.get())));
    if (rows.isEmpty() || fit.isEmpty()) {
      return false;
    }
    warnings.addAll(rows.get().warnings());
    fit.get().parameters().forEach((key, value) -> parameters.put(key, Expression.of(value)));
    double misfit = fit.get().andersonDarling();
    if (misfit > (family == Family.EXPONENTIAL ? POOR_EXPONENTIAL_FIT : POOR_FIT)) {
      warnings.add(
          new Warning(
              "poor-distribution-fit",
              "the data of "
                  + name
                  + " do not follow a "
                  + family.label()
                  + " distribution (Anderson-Darling statistic "
                  + Numbers.rounded(misfit, 3)
                  + "). Try another: pf depends on its tail."));
    }
    if (rows.get().size() < FEW_VALUES) {
      warnings.add(
          new Warning(
              "few-data",
              name
                  + " is fitted to only "
                  + rows.get().size()
                  + " values. No interval on pf includes the error of its parameters."));
    }
    return true;
  }
}
