package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;

/** Python 3, with nothing but the standard library. */
final class PythonSource implements Language {
  private static final String RESERVED =
      """
      False None True and as assert async await break class continue def del elif else except
      finally for from global if import in is lambda nonlocal not or pass raise return try while
      with yield math min max
      """;

  @Override
  public Identifiers identifiers() {
    return new Identifiers(Language.words(RESERVED), false);
  }

  @Override
  public String commentMark() {
    return "#";
  }

  @Override
  public String call(String function, String... arguments) {
    return Language.super.call(arguments.length == 1 ? "math." + function : function, arguments);
  }

  @Override
  public List<String> function(String name, List<String> arguments, List<Step> steps) {
    List<String> lines = new ArrayList<>(List.of(signature(name, arguments)));
    steps.forEach(step -> lines.add("    " + step.variable() + " = " + step.expression()));
    lines.add("    return " + steps.get(steps.size() - 1).variable());
    return lines;
  }

  @Override
  public List<String> predicate(String name, List<String> arguments, List<String> comparisons) {
    return List.of(
        signature(name, arguments),
        "    return (" + String.join("\n            and ", comparisons) + ")");
  }

  private static String signature(String name, List<String> arguments) {
    return "def " + name + "(" + String.join(", ", arguments) + "):";
  }

  @Override
  public List<String> file(List<String> functions) {
    List<String> lines = new ArrayList<>(List.of("import math", ""));
    lines.addAll(functions);
    return lines;
  }
}
