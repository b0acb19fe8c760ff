package org.ligament.study.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ligament.solver.external.LogRules;
import org.ligament.solver.external.ResultRules;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.external.TemplateDeck;
import org.ligament.solver.external.ValueRule;
import org.ligament.study.toml.Section;

/** Reads where the {@code command} kind finds its results. */
final class ResultRulesReader {
  private static final int MOST_FIELDS = 1000;

  private ResultRulesReader() {}

  static Optional<ResultRules> read(Section table, Optional<TemplateDeck> deck) {
    Optional<String> output = resultFile(table, "output", deck);
    Section valueTable = table.tableOrEmpty("values");
    Map<String, ValueRule> values = new LinkedHashMap<>();
    for (String name : valueTable.keys()) {
      valueTable
          .table(name)
          .flatMap(entry -> bounded(entry, value(entry, deck)))
          .ifPresent(rule -> values.put(name, rule));
    }
    if (valueTable.keys().isEmpty()) {
      table.require("output");
    }
    // The defaults are the words of CalculiX, which Abaqus writes with two more stars.
    LogRules log =
        new LogRules(
            resultFile(table, "log", deck).orElse(RunFolder.LOG),
            texts(table, "error_text", "*ERROR"),
            texts(table, "warning_text", "*WARNING"),
            table.text("success_text"));
    ResultRules rules =
        new ResultRules(
            output,
            CurveSettings.read(table),
            table.flag("skip_bad_rows").orElse(false),
            values,
            log);
    boolean whole =
        values.size() == valueTable.keys().size()
            && (output.isPresent() || (!table.has("output") && !values.isEmpty()));
    return whole ? Optional.of(rules) : Optional.empty();
  }

  private static List<String> texts(Section table, String key, String usual) {
    return table.texts(key).orElse(List.of(usual)).stream().filter(t -> !t.isEmpty()).toList();
  }

  private static Optional<ValueRule> bounded(Section entry, Optional<ValueRule> rule) {
    Optional<List<Double>> given = entry.numbers("plausible");
    if (given.isEmpty()) {
      return rule;
    }
    List<Double> range = given.get();
    if (range.size() != 2 || range.get(0) > range.get(1)) {
      entry.problem("plausible", "give the lowest and the highest value, as [0, 100].");
      return Optional.empty();
    }
    return rule.map(found -> new ValueRule.Plausible(found, range.get(0), range.get(1)));
  }

  private static Optional<ValueRule> value(Section entry, Optional<TemplateDeck> deck) {
    Optional<String> file =
        entry.has("file") ? resultFile(entry, "file", deck) : Optional.of(RunFolder.LOG);
    if (entry.has("column")) {
      ValueRule.Take take =
          entry
              .choice("take", List.of("first", "last", "min", "max"))
              .map(word -> ValueRule.Take.valueOf(word.toUpperCase(Locale.ROOT)))
              .orElse(ValueRule.Take.LAST);
      return entry
          .text("column")
          .flatMap(column -> file.map(name -> new ValueRule.Column(name, column, take)));
    }
    String label = entry.text("after").orElse("").strip();
    int field = entry.integer("word", 1, MOST_FIELDS).orElse(1L).intValue();
    return file.map(name -> new ValueRule.Labelled(name, label, field));
  }

  /** A result must be new in every run, so it lies in the run's folder and is not in the deck. */
  private static Optional<String> resultFile(
      Section table, String key, Optional<TemplateDeck> deck) {
    Optional<String> name = table.text(key).map(text -> text.replaceFirst("^\\./", ""));
    if (name.isEmpty()) {
      return name;
    }
    if (!RunFolder.isInside(name.get())) {
      table.problem(key, "name a file within the run's folder, where the command is run.");
    } else if (deck.filter(files -> files.has(name.get())).isPresent()) {
      table.problem(key, name.get() + " is part of the deck, so it cannot be a result.");
    } else if (RunFolder.isReserved(name.get()) && !name.get().equals(RunFolder.LOG)) {
      table.problem(key, "Ligament needs the name " + name.get() + " in a run's folder.");
    } else {
      return name;
    }
    return Optional.empty();
  }
}
