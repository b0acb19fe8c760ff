package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;
import org.ligament.study.toml.Section;

/** Reads {@code [responses]}. */
final class ResponseReader {
  private ResponseReader() {}

  /** The responses that have no mistake. */
  static List<Response> read(Section table, Solver solver, Set<String> inputs) {
    List<Response> responses = new ArrayList<>();
    for (String name : table.keys()) {
      table
          .table(name)
          .flatMap(entry -> response(name, entry, solver, inputs))
          .ifPresent(responses::add);
    }
    return responses;
  }

  private static Optional<Response> response(
      String name, Section entry, Solver solver, Set<String> inputs) {
    Optional<String> unit = entry.text("unit");
    Optional<Response> response;
    if (entry.has("criterion") || (!entry.has("value") && solver.outputs().isEmpty())) {
      response =
          entry.require("criterion")
              ? CriterionReader.read(name, entry, solver, inputs)
              : Optional.empty();
    } else {
      entry.require("value");
      response = value(name, entry, solver, inputs);
    }
    return response.map(
        r ->
            new Response(
                name,
                unit.orElse(r.unit()),
                unit.isEmpty() && r.isPure(),
                r.description(),
                r.rule()));
  }

  /** One of the solver's single results, or an expression in those and its inputs. */
  private static Optional<Response> value(
      String name, Section entry, Solver solver, Set<String> inputs) {
    Set<String> known = new LinkedHashSet<>(solver.outputs().keySet());
    known.addAll(inputs);
    Optional<Expression> expression = entry.expression("value", known, Map.of());
    for (String output : expression.map(Expression::names).orElse(List.of())) {
      List<String> absent =
          solver.inputsNeededFor(output).stream().filter(input -> !inputs.contains(input)).toList();
      if (!absent.isEmpty()) {
        entry.problem(
            "value", output + " needs " + String.join(", ", absent) + " in [solver.inputs].");
      }
    }
    return expression.map(
        value ->
            new Response(
                name,
                solver.outputs().getOrDefault(value.toString(), ""),
                !solver.takesAnyInput() && "".equals(solver.outputs().get(value.toString())),
                value.toString(),
                (run, given) -> evaluate(value, solver, run, given)));
  }

  private static Reading evaluate(
      Expression expression, Solver solver, Outcome.Solved run, Map<String, Double> inputs) {
    Map<String, Double> values = new HashMap<>();
    for (String name : expression.names()) {
      Double value = (solver.outputs().containsKey(name) ? run.values() : inputs).get(name);
      if (value == null) {
        return new Reading.Missing("the run gave no " + name);
      }
      values.put(name, value);
    }
    Double named = values.get(expression.toString());
    double value = named != null ? named : expression.evaluate(Scope.of(values));
    return Double.isFinite(value)
        ? new Reading.Value(value, Optional.empty())
        : new Reading.Missing(expression + " is " + value);
  }
}
