package org.ligament.solver.external;

import java.util.ArrayList;
import java.util.Collection;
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
    return TemplateParser.parse(
        new Source(source, text),
        TemplateSyntax.DEFAULT,
        (from, name) -> {
          throw new InputException("this template cannot include files.");
        });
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

  /** Every placeholder that would have no value with these inputs. */
  public List<Problem> unknownNames(Collection<String> inputs) {
    Set<String> known = new LinkedHashSet<>(inputs);
    Set<Problem> problems = new LinkedHashSet<>();
    for (Placeholder placeholder : placeholders) {
      if (placeholder.defines().filter(known::contains).isEmpty()) {
        placeholder
            .expression()
            .mistakes(known, Map.of())
            .forEach(message -> problems.add(placeholder.problem(message)));
      }
      placeholder.defines().ifPresent(known::add);
    }
    return List.copyOf(problems);
  }

  /**
   * The text with its numbers.
   *
   * @throws InputException with every placeholder that has no value or does not fit its field
   */
  public String fill(Map<String, Double> inputs) {
    StringBuilder text = new StringBuilder();
    List<Problem> problems =
        evaluate(inputs, (at, value) -> text.append(at.before()).append(at.format().write(value)));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return text.append(end).toString();
  }

  /** What would stop {@link #fill}. */
  public List<Problem> faults(Map<String, Double> inputs) {
    return evaluate(inputs, (at, value) -> at.format().write(value));
  }

  /** The placeholders whose format changes their value by more than 0.1 %. */
  public List<Problem> roundings(Map<String, Double> inputs) {
    List<Problem> roundings = new ArrayList<>();
    evaluate(
        inputs,
        (at, value) -> {
          String text = at.format().write(value).strip();
          if (Math.abs(Double.parseDouble(text) - value) > HARMLESS_ROUNDING * Math.abs(value)) {
            roundings.add(at.problem(Numbers.rounded(value, 6) + " is written as " + text + "."));
          }
        });
    return roundings;
  }

  private List<Problem> evaluate(Map<String, Double> inputs, BiConsumer<Placeholder, Double> use) {
    List<Problem> problems = new ArrayList<>(unknownNames(inputs.keySet()));
    if (!problems.isEmpty()) {
      return problems;
    }
    Map<String, Double> values = new HashMap<>(inputs);
    for (Placeholder placeholder : placeholders) {
      try {
        Optional<String> defines = placeholder.defines();
        double value =
            defines
                .map(inputs::get)
                .orElseGet(() -> placeholder.expression().evaluate(Scope.of(values)));
        defines.ifPresent(name -> values.put(name, value));
        use.accept(placeholder, value);
      } catch (InputException e) {
        problems.add(placeholder.problem(String.valueOf(e.getMessage())));
      }
    }
    return problems;
  }
}
