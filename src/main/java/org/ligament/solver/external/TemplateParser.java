package org.ligament.solver.external;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.InputException;
import org.ligament.common.Problem;
import org.ligament.expression.Expression;
import org.ligament.solver.external.Template.Placeholder;
import org.ligament.solver.external.Template.Source;

/** Splits a template, and the files that it includes, into plain text and placeholders. */
final class TemplateParser {
  private static final int DEEPEST_INCLUDE = 16;
  private static final int MOST_INCLUDES = 1000;
  private static final int MOST_PROBLEMS = 50;
  private static final int LONGEST_PLACEHOLDER = 2000;
  private static final Pattern INCLUDE =
      Pattern.compile("include\\s*+\\(?\\s*+[\"']([^\"']++)[\"']\\s*+\\)?");
  private static final Pattern DEFINITION = Pattern.compile("([A-Za-z_]\\w*+)\\s*+=(?!=)(.*)");

  /** Dakota runs a line that starts with % as Python. In other decks such a line is a comment. */
  private static final Pattern PYTHON_LINE =
      Pattern.compile(
          "\\s*+%\\s*+(?:(?:if|elif|else|for|while|def)\\b.*:\\s*+|[A-Za-z_]\\w*+\\s*+[-+*/]?=(?!=).*)");

  private final TemplateSyntax syntax;
  private final Template.Includes includes;
  private final List<Placeholder> placeholders = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final StringBuilder plain = new StringBuilder();
  private int included;

  private TemplateParser(TemplateSyntax syntax, Template.Includes includes) {
    this.syntax = syntax;
    this.includes = includes;
  }

  static Template parse(Source source, TemplateSyntax syntax, Template.Includes includes) {
    TemplateParser parser = new TemplateParser(syntax, includes);
    parser.read(source, 0);
    if (!parser.problems.isEmpty()) {
      throw new InputException(parser.problems.stream().distinct().toList());
    }
    return new Template(parser.placeholders, parser.plain.toString());
  }

  private void read(Source source, int depth) {
    String text = syntax.dakota() ? withoutPython(source) : source.text();
    String opening = syntax.opening();
    int from = 0;
    int line = 1;
    for (int at = text.indexOf(opening);
        at >= 0 && problems.size() < MOST_PROBLEMS;
        at = text.indexOf(opening, from)) {
      for (int i = from; i < at; i++) {
        line += text.charAt(i) == '\n' ? 1 : 0;
      }
      if (at > from && text.charAt(at - 1) == syntax.escape()) {
        appendPlain(text.substring(from, at - 1) + opening);
        from = at + opening.length();
        continue;
      }
      appendPlain(text.substring(from, at));
      int close = closing(text, at);
      from = close < 0 ? at + opening.length() : close + 1;
      if (close < 0) {
        problems.add(new Problem(source.name(), line, opening + " is not closed." + escapeHint()));
      } else {
        placeholder(source, line, text.substring(at, from), depth);
      }
    }
    appendPlain(text.substring(from));
  }

  private String withoutPython(Source source) {
    Iterator<String> lines = source.text().lines().iterator();
    for (int line = 1; lines.hasNext() && problems.size() < MOST_PROBLEMS; line++) {
      if (PYTHON_LINE.matcher(lines.next()).matches()) {
        problems.add(
            new Problem(
                source.name(),
                line,
                "this line of Python would not be run. For plain text, write \\%."));
      }
    }
    return source.text().replaceAll("(?m)^([ \\t]*+)\\\\%", "$1%");
  }

  private void appendPlain(String text) {
    plain.append(syntax.dakota() ? text.replace("\\}", "}") : text);
  }

  /** Where the placeholder closes on its own line, or -1. */
  private static int closing(String text, int at) {
    int limit = Math.min(text.length(), at + LONGEST_PLACEHOLDER);
    for (int i = at; i < limit && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == '}') {
        return i;
      }
    }
    return -1;
  }

  private void placeholder(Source source, int line, String written, int depth) {
    String body = written.substring(syntax.opening().length(), written.length() - 1).strip();
    Matcher include = INCLUDE.matcher(body);
    try {
      if (include.matches()) {
        include(source, include.group(1), depth);
      } else {
        number(source, line, written, body);
      }
    } catch (InputException e) {
      String hint = include.matches() ? "" : escapeHint();
      problems.add(new Problem(source.name(), line, written + ": " + e.getMessage() + hint));
    }
  }

  private void include(Source from, String name, int depth) {
    if (depth == DEEPEST_INCLUDE) {
      throw new InputException(
          "includes are nested more than "
              + DEEPEST_INCLUDE
              + " deep. Does a file include itself?");
    }
    if (++included > MOST_INCLUDES) {
      throw new InputException("a template may include at most " + MOST_INCLUDES + " files.");
    }
    Source source = includes.open(from.name(), name);
    // The line that holds the placeholder has its own ending, and a blank line can end a table.
    read(new Source(source.name(), source.text().replaceFirst("\r?\n\\z", "")), depth + 1);
  }

  private void number(Source source, int line, String written, String body) {
    int colon = body.indexOf(':');
    String formula = colon < 0 ? body : body.substring(0, colon);
    String format = colon < 0 ? "" : body.substring(colon + 1).strip();
    Optional<String> defines = Optional.empty();
    if (syntax.dakota()) {
      formula = formula.replace("**", "^");
      Matcher definition = DEFINITION.matcher(formula);
      if (definition.matches()) {
        defines = Optional.of(definition.group(1));
        formula = definition.group(2);
      }
    }
    placeholders.add(
        new Placeholder(
            plain.toString(),
            source.name(),
            line,
            written,
            defines,
            Expression.parse(formula.strip()),
            NumberFormat.parse(format, syntax.numberWidth())));
    plain.setLength(0);
  }

  private String escapeHint() {
    return " For plain text, write " + syntax.escape() + syntax.opening() + ".";
  }
}
