package org.ligament.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the names in an expression stand for, besides its variables, which hide any of these.
 *
 * @param constants fixed values
 * @param definitions named intermediate expressions, which may use variables and each other
 * @param functions what it may call besides the built-ins
 */
public record Scope(
    Map<String, Double> constants,
    Map<String, Expression> definitions,
    Map<String, Function> functions) {
  public static final Scope EMPTY = new Scope(Map.of(), Map.of(), Map.of());

  public static Scope of(Map<String, Double> constants) {
    return EMPTY.withConstants(constants);
  }

  /** This scope with constants added or replaced. */
  public Scope withConstants(Map<String, Double> more) {
    return new Scope(merged(constants, more), definitions, functions);
  }

  /** This scope with definitions added or replaced. */
  public Scope withDefinitions(Map<String, Expression> more) {
    return new Scope(constants, merged(definitions, more), functions);
  }

  /** This scope with functions added or replaced. */
  public Scope withFunctions(Map<String, ? extends Function> more) {
    return new Scope(constants, definitions, merged(functions, more));
  }

  /** The {@link Function#signature()} of each function. */
  public Map<String, List<String>> signatures() {
    Map<String, List<String>> signatures = new LinkedHashMap<>();
    functions.forEach((name, function) -> signatures.put(name, function.signature()));
    return signatures;
  }

  private static <T> Map<String, T> merged(Map<String, T> base, Map<String, ? extends T> more) {
    Map<String, T> all = new LinkedHashMap<>(base);
    all.putAll(more);
    return all;
  }
}
