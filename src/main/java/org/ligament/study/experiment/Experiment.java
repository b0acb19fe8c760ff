package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;

/**
 * A solver, how a point of the design becomes its inputs, and what is read from its runs.
 *
 * @param designKind the value of {@code design.kind}
 * @param solverKind the value of {@code solver.kind}
 * @param inputs each solver input, in terms of the factors and the scope
 * @param scope the study's constants, and the functions that inputs may call
 */
public record Experiment(
    String designKind,
    Design design,
    String solverKind,
    Solver solver,
    Map<String, Expression> inputs,
    Scope scope,
    List<Response> responses) {

  public List<Factor> factors() {
    return design.factors();
  }

  public List<String> factorNames() {
    return factors().stream().map(Factor::name).toList();
  }

  public Optional<Response> response(String name) {
    return responses.stream().filter(response -> response.name().equals(name)).findFirst();
  }

  /** The constants that the runs depend on. A surface fitted to the runs holds at their values. */
  public List<String> constantsUsed() {
    return inputs.values().stream()
        .flatMap(input -> input.names().stream())
        .filter(name -> scope.constants().containsKey(name) && !factorNames().contains(name))
        .distinct()
        .toList();
  }

  /** The same experiment with some constants changed. */
  public Experiment withConstants(Map<String, Double> changed) {
    return new Experiment(
        designKind, design, solverKind, solver, inputs, scope.withConstants(changed), responses);
  }

  /** The solver's inputs at a point, given in the order of the factors. */
  public Map<String, Double> inputsAt(double[] point) {
    Scope here = scope.withConstants(named(point));
    Map<String, Double> values = new LinkedHashMap<>();
    inputs.forEach((name, input) -> values.put(name, input.evaluate(here)));
    return values;
  }

  /** A point's values by the names of the factors. */
  public Map<String, Double> named(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(factors().get(i).name(), point[i]);
    }
    return values;
  }

  /** Why the solver cannot take these inputs; nothing if it can. */
  public List<InputFault> faults(Map<String, Double> values) {
    List<InputFault> faults = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          if (!Double.isFinite(value)) {
            faults.add(new InputFault(name, name + " is " + value + ", not a finite number."));
          }
        });
    return faults.isEmpty() ? solver.check(values) : faults;
  }

  /** Every response of a run that had these inputs, in the study's order. */
  public Map<String, Reading> read(Outcome outcome, Map<String, Double> values) {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (Response response : responses) {
      readings.put(
          response.name(),
          outcome instanceof Outcome.Solved solved
              ? response.rule().read(solved, values)
              : new Reading.Missing(((Outcome.Failed) outcome).cause()));
    }
    return readings;
  }
}
