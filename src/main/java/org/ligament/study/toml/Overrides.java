package org.ligament.study.toml;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ligament.common.InputException;
import org.tomlj.Toml;

/** Applies {@code --set table.key=value} to a parsed study. */
final class Overrides {
  private Overrides() {}

  static void apply(Value root, String setting) {
    String source = "--set " + setting;
    int equals = setting.indexOf('=');
    if (equals <= 0) {
      throw new InputException(source, 0, "write it as table.key=value.");
    }
    List<String> path;
    try {
      path = Toml.parseDottedKey(setting.substring(0, equals).strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(source, 0, "the key must be names joined by dots.");
    }
    if (path.size() > TomlSyntax.MAX_NESTING) {
      throw new InputException(source, 0, "nested more than " + TomlSyntax.MAX_NESTING + " deep.");
    }
    Map<String, Value> entries = ((Value.Table) root.content()).entries();
    for (String key : path.subList(0, path.size() - 1)) {
      Value inner =
          entries.computeIfAbsent(
              key, unused -> new Value(new Value.Table(new LinkedHashMap<>()), source, 0));
      if (!(inner.content() instanceof Value.Table table)) {
        throw new InputException(source, 0, key + " is not a table.");
      }
      entries = table.entries();
    }
    put(entries, path.get(path.size() - 1), value(source, setting.substring(equals + 1).strip()));
  }

  /** A number for {@code { value = 20, unit = "mm" }} replaces the value, and the unit stays. */
  private static void put(Map<String, Value> entries, String key, Value value) {
    Value old = entries.get(key);
    if (value.content() instanceof Number
        && old != null
        && old.content() instanceof Value.Table table
        && table.entries().containsKey("value")) {
      table.entries().put("value", value);
    } else {
      entries.put(key, value);
    }
  }

  /** Shells strip quotes, so what is not a TOML value is taken as text, also in a flat list. */
  private static Value value(String source, String text) {
    try {
      Value.Table parsed = (Value.Table) TomlSyntax.parse(source, "value = " + text).content();
      return withoutLines(Objects.requireNonNull(parsed.entries().get("value")));
    } catch (InputException e) {
      if (text.matches("\\[[^\\[\\]{}]*]")) {
        String[] items = text.substring(1, text.length() - 1).split(",", -1);
        List<Value> elements = Arrays.stream(items).map(i -> value(source, i.strip())).toList();
        return new Value(new Value.Array(elements), source, 0);
      }
      return new Value(text, source, 0);
    }
  }

  private static Value withoutLines(Value value) {
    if (value.content() instanceof Value.Table table) {
      table.entries().replaceAll((key, entry) -> withoutLines(entry));
    } else if (value.content() instanceof Value.Array array) {
      array.elements().replaceAll(Overrides::withoutLines);
    }
    return new Value(value.content(), value.source(), 0);
  }
}
