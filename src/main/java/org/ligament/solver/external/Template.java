package org.ligament.solver.external;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Problem;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.InputFault;

/**
 * Text with placeholders: {@code ${name}}, {@code ${length / 2}}, {@code ${load:12.5E}} and {@code
 * ${include "file"}}. Doubling the dollar sign keeps one as plain text.
 */
public final class Template {
  /** A format that changes a value by more than this share puts the run at another point. */
  private static final double HARMLESS_ROUNDING = 1e-3;

  /** Finds included files. */
  interface Includes {
    /**
     * The file that {@code from} calls {@code name}.
     *
     * @throws InputException if it cannot be read
     */
    Source open(String from, String name);
  }

  /** A template's text, and what messages call it. */
  record Source(String name, String text) {}

  /**
   * One number to write, and the plain text before it.
   *
   * @param defines the name in Dakota's {@code {name = value}}, whose value is only a default
   */
  record Placeholder(
      String before,
      String source,
      int line,
      String written,
      Optional<String> defines,
      Expression expression,
      NumberFormat format) {
    Problem problem(String message) {
      return new Problem(source, line, written + ": " + message);
    }
  }

  private final List<Placeholder> placeholders;
  private final String end;

  Template(List<Placeholder> placeholders, String end) {
    this.placeholders = List.copyOf(placeholders);
    this.end = end;
  }

  /**
   * Reads a template that includes no other, with numbers of at most 20 characters.
   *
   * @throws InputException with every faulty placeholder and its line
   */
  public static Template parse(String source, String text) {
    return parse(source, text, TemplateSyntax.DEFAULT);
  }

  /** As {@link #parse(String, String)}, in another syntax. */
  public static Template parse(String source, String text, TemplateSyntax syntax) {
    return TemplateParser.parse(
        new Source(source, text),
        syntax,
        (from, name) -> {
          throw new InputException("this template cannot include files.");
        });
  }

  /** Text that stays as it is, whatever it holds. */
  public static Template literal(String text) {
    return new Template(List.of(), text);
  }

  /** The inputs that it uses, in order of appearance. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Placeholder placeholder : placeholders) {
      placeholder.defines().ifPresent(names::add);
      names.addAll(placeholder.expression().names());
    }
    return names;
  }

  /** The first place that uses an input for which the template has no default. */
  Optional<String> whereNeeded(String input) {
    for (Placeholder at : placeholders) {
      if (at.expression().names().contains(input)) {
        return Optional.of(at.source().isEmpty() ? "the command" : at.source() + ":" + at.line());
      }
      if (at.defines().filter(input::equals).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * The text with its numbers.
   *
   * @throws InputException with every placeholder that has no value or does not fit its field
   */
  public String fill(Map<String, Double> inputs) {
    StringBuilder text = new StringBuilder();
    List<Problem> problems = new ArrayList<>();
    evaluate(
        inputs,
        (at, value) -> text.append(at.before()).append(at.format().write(value)),
        (at, message) -> problems.add(at.problem(message)));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return text.append(end).toString();
  }

  /** What would stop {@link #fill}, each against the first input of its placeholder. */
  List<InputFault> faults(Map<String, Double> inputs) {
    List<InputFault> faults = new ArrayList<>();
    evaluate(
        inputs,
        (at, value) -> at.format().write(value),
        (at, message) -> {
          String input =
              at.defines().or(() -> at.expression().names().stream().findFirst()).orElse("");
          faults.add(new InputFault(input, at.problem(message).toString()));
        });
    return faults;
  }

  /** A sentence for each placeholder whose format changes its value by more than 0.1 %. */
  List<String> roundings(Map<String, Double> inputs) {
    List<String> roundings = new ArrayList<>();
    evaluate(
        inputs,
        (at, value) -> {
          String text = at.format().write(value).strip();
          if (Math.abs(Double.parseDouble(text) - value) > HARMLESS_ROUNDING * Math.abs(value)) {
            roundings.add(
                at.written() + " wrote " + Numbers.rounded(value, 6) + " as " + text + ".");
          }
        },
        (at, message) -> {});
    return roundings;
  }

  private void evaluate(
      Map<String, Double> inputs,
      BiConsumer<Placeholder, Double> use,
      BiConsumer<Placeholder, String> refuse) {
    Map<String, Double> values = new HashMap<>(inputs);
    for (Placeholder at : placeholders) {
      try {
        double value =
            at.defines().map(inputs::get).orElseGet(() -> value(at.expression(), values));
        at.defines().ifPresent(name -> values.put(name, value));
        use.accept(at, value);
      } catch (InputException e) {
        refuse.accept(at, String.valueOf(e.getMessage()));
      }
    }
  }

  private static double value(Expression expression, Map<String, Double> values) {
    Double named = values.get(expression.toString());
    return named != null && !expression.names().isEmpty()
        ? named
        : expression.evaluate(Scope.of(values));
  }
}
