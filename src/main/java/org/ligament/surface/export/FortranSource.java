package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;

/**
 * Fortran external functions that compile as free or as fixed form, which Abaqus user subroutines
 * often are: statements fill columns 7 to 72, and are continued by & in both column 73 and column
 * 6.
 */
final class FortranSource implements Language {
  private static final int STATEMENT_WIDTH = 66;

  @Override
  public Identifiers identifiers() {
    return new Identifiers(List.of("log", "exp", "min", "max"), true);
  }

  @Override
  public String commentMark() {
    return "!";
  }

  @Override
  public String number(double value) {
    String text = Language.super.number(value);
    return text.contains("e") ? text.replace('e', 'd') : text + "d0";
  }

  @Override
  public List<String> function(String name, List<String> arguments, List<Step> steps) {
    List<String> body = new ArrayList<>();
    body.add(
        "double precision :: "
            + String.join(", ", steps.stream().map(Step::variable).distinct().toList()));
    steps.forEach(step -> body.add(step.variable() + " = " + step.expression()));
    body.add(name + " = " + steps.get(steps.size() - 1).variable());
    return unit("double precision", name, arguments, body);
  }

  @Override
  public List<String> predicate(String name, List<String> arguments, List<String> comparisons) {
    return unit(
        "logical", name, arguments, List.of(name + " = " + String.join(" .and. ", comparisons)));
  }

  private static List<String> unit(
      String type, String name, List<String> arguments, List<String> body) {
    String list = String.join(", ", arguments);
    List<String> statements =
        new ArrayList<>(
            List.of(
                type + " function " + name + "(" + list + ")",
                "implicit none",
                "double precision, intent(in) :: " + list));
    statements.addAll(body);
    statements.add("end function " + name);
    return statements.stream().flatMap(statement -> continued(statement).stream()).toList();
  }

  /** A break within a word leaves a full line, so the padding never splits a word. */
  private static List<String> continued(String statement) {
    List<String> parts = Lines.wrap(statement, STATEMENT_WIDTH);
    List<String> lines = new ArrayList<>();
    for (String part : parts) {
      boolean more = lines.size() < parts.size() - 1;
      lines.add(
          (lines.isEmpty() ? "      " : "     &")
              + part
              + (more ? " ".repeat(STATEMENT_WIDTH - part.length()) + "&" : ""));
    }
    return lines;
  }

  @Override
  public List<String> file(List<String> functions) {
    return functions;
  }
}
