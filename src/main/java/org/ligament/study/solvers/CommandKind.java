package org.ligament.study.solvers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.solver.external.CommandSolver;
import org.ligament.solver.external.CommandTemplate;
import org.ligament.solver.external.NumberFormat;
import org.ligament.solver.external.ResultRules;
import org.ligament.solver.external.TemplateDeck;
import org.ligament.solver.external.TemplateSyntax;
import org.ligament.study.toml.Section;

/** Reads {@code kind = "command"}: the user's own solver. */
final class CommandKind {
  private static final int NARROWEST_NUMBER = 6;
  private static final int WIDEST_NUMBER = 99;

  private CommandKind() {}

  static Map<String, SolverKind> all() {
    return Map.of("command", CommandKind::read);
  }

  private static Optional<CommandSolver> read(Section table) {
    TemplateSyntax syntax =
        new TemplateSyntax(
            table.choice("syntax", List.of("ligament", "dakota")).orElse("").equals("dakota"),
            table
                .integer("number_width", NARROWEST_NUMBER, WIDEST_NUMBER)
                .map(Long::intValue)
                .orElse(NumberFormat.DEFAULT_LONGEST));
    Optional<TemplateDeck> deck = deck(table, syntax);
    Optional<CommandTemplate> command = CommandReader.read(table, deck, syntax);
    Optional<ResultRules> results = ResultRulesReader.read(table, deck);
    if (deck.isEmpty() || command.isEmpty() || results.isEmpty()) {
      return Optional.empty();
    }
    CommandSolver solver = new CommandSolver(deck.get(), command.get(), results.get());
    if (solver.parameters().isEmpty() && !table.tableOrEmpty("inputs").keys().isEmpty()) {
      table.problem(
          "template",
          "it has no placeholder, so no input would reach the solver. Write ${name}, or set"
              + " syntax = \"dakota\" for {name}.");
    }
    return Optional.of(solver);
  }

  private static Optional<TemplateDeck> deck(Section table, TemplateSyntax syntax) {
    table.require("template");
    List<Path> more = paths(table, "more_templates");
    List<Path> copies = paths(table, "copy");
    Optional<TemplateDeck> deck =
        table
            .file("template")
            .flatMap(
                file ->
                    table.attempt("template", () -> new TemplateDeck(file, more, copies, syntax)));

    deck.ifPresent(read -> read.sources().forEach(table::named));
    return deck;
  }

  private static List<Path> paths(Section table, String key) {
    List<Path> paths = new ArrayList<>();
    for (String name : table.texts(key).orElse(List.of())) {
      Optional<Path> path = table.attempt(key, () -> table.resolve(name));
      if (path.isPresent() && !Files.isRegularFile(path.get())) {
        table.problem(key, "there is no file " + path.get() + ".");
      } else {
        path.ifPresent(paths::add);
      }
    }
    return paths;
  }
}
