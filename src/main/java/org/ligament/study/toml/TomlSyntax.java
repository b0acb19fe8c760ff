package org.ligament.study.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML text to values that remember their lines. */
final class TomlSyntax {
  static final int MAX_NESTING = 32;

  private static final int MOST_SYNTAX_ERRORS = 20;

  /** A comment, a string of any of the four kinds, or a character that nests or ends a key. */
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "#[^\\n]*+|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"*+|'''(?:[^']++|'(?!''))*+'*+"
              + "|\"(?:[^\"\\\\\\n]++|\\\\[^\\n])*+\"?|'[^'\\n]*+'?|[\\[\\]{}.,=\\n]",
          Pattern.DOTALL);

  private TomlSyntax() {}

  static Value parse(String source, String text) {
    refuseDeepNesting(source, text);
    TomlParseResult result;
    try {
      result = Toml.parse(text);
    } catch (RuntimeException | StackOverflowError e) {
      // tomlj's error recovery can itself fail on broken input.
      throw new InputException(source, 0, "not valid TOML: check its brackets and quotes.");
    }
    if (result.hasErrors()) {
      throw new InputException(
          result.errors().stream()
              .limit(MOST_SYNTAX_ERRORS)
              .map(
                  e ->
                      new Problem(
                          source, e.position().line(), explained(String.valueOf(e.getMessage()))))
              .toList());
    }
    return convert(result, source, 0);
  }

  private static String explained(String message) {
    String cure = "";
    if (message.contains("Invalid escape")) {
      cure = " Write paths with / or in single quotes.";
    } else if (message.startsWith("Unexpected '%'")) {
      cure = " Write a fraction, not a percentage: 0.02 for 2 %.";
    } else if (message.startsWith("Unexpected ','")) {
      cure = " Write decimals with a point.";
    } else if (message.contains("expected ', \", '''")) {
      cure = " Text and expressions go in quotes, and a number starts with a digit.";
    }
    return "not valid TOML: " + message + "." + cure;
  }

  /** The parser recurses, so depth is checked before it runs. */
  private static void refuseDeepNesting(String source, String text) {
    int brackets = 0;
    int dots = 0;
    Matcher matcher = STRUCTURE.matcher(text);
    while (matcher.find()) {
      switch (text.charAt(matcher.start())) {
        case '[', '{' -> brackets++;
        case ']', '}' -> brackets = Math.max(0, brackets - 1);
        case '.' -> dots++;
        case ',', '=', '\n' -> dots = 0;
        default -> {}
      }
      if (brackets + dots > MAX_NESTING) {
        int line = (int) text.substring(0, matcher.end()).lines().count();
        throw new InputException(source, line, "nested more than " + MAX_NESTING + " deep.");
      }
    }
  }

  private static Value convert(Object content, String source, int line) {
    if (content instanceof TomlTable table) {
      List<Map.Entry<String, Object>> entries = new ArrayList<>(table.entrySet());
      Comparator<TomlPosition> byPlace =
          Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column);
      entries.sort(Comparator.comparing(entry -> position(table, entry.getKey()), byPlace));
      Map<String, Value> converted = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : entries) {
        int at = position(table, entry.getKey()).line();
        converted.put(entry.getKey(), convert(entry.getValue(), source, at));
      }
      return new Value(new Value.Table(converted), source, line);
    } else if (content instanceof TomlArray array) {
      List<Value> elements = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        Object element = array.get(i);
        int at = element instanceof TomlTable ? array.inputPositionOf(i).line() : line;
        elements.add(convert(element, source, at));
      }
      return new Value(new Value.Array(elements), source, line);
    }
    return new Value(content, source, line);
  }

  private static TomlPosition position(TomlTable table, String key) {
    return Objects.requireNonNull(table.inputPositionOf(List.of(key)));
  }
}
