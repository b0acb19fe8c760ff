package org.ligament.study.solvers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.solver.external.CommandTemplate;
import org.ligament.solver.external.OutsideFile;
import org.ligament.solver.external.Template;
import org.ligament.solver.external.TemplateDeck;
import org.ligament.solver.external.TemplateSyntax;
import org.ligament.study.toml.Section;

/** Reads what the {@code command} kind launches. */
final class CommandReader {
  private static final String COMMAND = "command";
  private static final String SHELL = "shell";

  /** Other files that arguments name, such as logs, may change without changing any result. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?i)[^\\n]*\\.(awk|bash|jar|java|jl|js|lua|m|pl|py|r|rb|sh|tcl)");

  /** An absolute path in a line for a shell, in quotes or as a bare word. */
  private static final Pattern PATH_IN_LINE =
      Pattern.compile("'/[^']*+'|\"/[^\"]*+\"|(?<![^\\s;&|(<=])/[^\\s;&|()<>'\"]*+");

  private CommandReader() {}

  static Optional<CommandTemplate> read(
      Section table, Optional<TemplateDeck> deck, TemplateSyntax syntax) {
    boolean fill = table.flag("fill_command").orElse(false);
    Map<String, String> environment = environment(table.tableOrEmpty("environment"));
    StringBuilder fingerprint = new StringBuilder();
    fingerprint.append(table.text("version").orElse("")).append(environment).append(fill);
    String key = table.has(SHELL) ? SHELL : COMMAND;
    Optional<List<String>> words = words(table);
    if (words.isEmpty()) {
      return Optional.empty();
    }
    List<Template> arguments = new ArrayList<>();
    List<OutsideFile> scripts = new ArrayList<>();
    for (int i = 0; i < words.get().size(); i++) {
      String word = words.get().get(i);
      boolean inDeck = deck.filter(files -> files.has(word)).isPresent();
      Optional<Path> file = inDeck ? Optional.empty() : ownFile(table, word, i == 0);
      if (file.isPresent() && deck.filter(files -> files.fills(file.get())).isPresent()) {
        table.problem(key, word + " is the unfilled template. Give its name in the run's folder.");
      }
      fingerprint.append('\0').append(word);
      for (Path named : file.map(List::of).orElseGet(() -> scriptsInLine(table, word))) {
        if (!Files.isReadable(named)) {
          // A licensed solver may be executable without being readable.
          fingerprint.append(named.toFile().length());
          continue;
        }
        OutsideFile content = new OutsideFile(named);
        fingerprint.append(content.hash());
        table.named(named);
        // An installed program may rightly be another build on another machine.
        if (SCRIPT.matcher(named.toString()).matches() || !word.equals(named.toString())) {
          scripts.add(content);
        }
      }

      table
          .attempt(
              key,
              () ->
                  fill && file.isEmpty()
                      ? Template.parse("", word, syntax)
                      : Template.literal(file.map(Path::toString).orElse(word)))
          .ifPresent(arguments::add);
    }
    return arguments.size() < words.get().size()
        ? Optional.empty()
        : Optional.of(new CommandTemplate(arguments, environment, fingerprint.toString(), scripts));
  }

  private static Optional<List<String>> words(Section table) {
    if (table.has(SHELL) && table.has(COMMAND)) {
      table.problem(SHELL, "give command or shell, not both.");
      return Optional.empty();
    }
    if (table.isText(COMMAND)) {
      table.problem(
          COMMAND,
          "write the program and each argument apart, as [\"ccx\", \"-i\", \"job\"]."
              + " For a line that a shell reads, use the key shell.");
      return Optional.empty();
    }
    if (!table.has(SHELL)) {
      table.require(COMMAND);
    }
    Optional<List<String>> words =
        table.text(SHELL).map(line -> List.of("sh", "-c", line)).or(() -> table.texts(COMMAND));
    if (words.isPresent() && (words.get().isEmpty() || words.get().get(0).isBlank())) {
      table.problem(COMMAND, "it names no program.");
      return Optional.empty();
    }
    if (words.orElse(List.of()).stream().anyMatch(word -> word.contains("\0"))) {
      table.problem(table.has(SHELL) ? SHELL : COMMAND, "it holds a NUL character.");
      return Optional.empty();
    }
    return words;
  }

  /** The program or script that a word names from the study's folder, by its absolute path. */
  private static Optional<Path> ownFile(Section table, String word, boolean isProgram) {
    if (!SCRIPT.matcher(word).matches() && !(isProgram && word.contains("/"))) {
      return Optional.empty();
    }
    try {
      return Optional.of(table.resolve(word).toAbsolutePath()).filter(Files::isRegularFile);
    } catch (InputException notAPath) {
      return Optional.empty();
    }
  }

  private static List<Path> scriptsInLine(Section table, String line) {
    return PATH_IN_LINE
        .matcher(line)
        .results()
        .map(path -> path.group().replaceAll("^['\"]|['\"]$", ""))
        .flatMap(path -> ownFile(table, path, false).stream())
        .toList();
  }

  private static Map<String, String> environment(Section table) {
    Map<String, String> variables = new TreeMap<>();
    for (String name : table.keys()) {
      Optional<String> value = table.text(name);
      if (!name.matches("[A-Za-z_]\\w*") || value.orElse("").contains("\0")) {
        table.problem(name, "this cannot be an environment variable.");
      } else {
        value.ifPresent(text -> variables.put(name, text));
      }
    }
    return variables;
  }
}
