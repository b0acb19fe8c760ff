package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;
import org.ligament.solver.external.ExternalSolver;

/**
 * A solver, how a point of the design becomes its inputs, and what is read from its runs.
 *
 * @param designKind the value of {@code design.kind}
 * @param solverKind the value of {@code solver.kind}
 */
public record Experiment(
    String designKind,
    Design design,
    String solverKind,
    Solver solver,
    InputBinding binding,
    List<Response> responses) {

  public Experiment(
      String designKind,
      Design design,
      String solverKind,
      Solver solver,
      Map<String, Expression> inputs,
      Scope scope,
      List<Response> responses) {
    this(
        designKind,
        design,
        solverKind,
        solver,
        new InputBinding(inputs, design.factors().stream().map(Factor::name).toList(), scope),
        responses);
  }

  /** Each solver input, in terms of the factors and the scope. */
  public Map<String, Expression> inputs() {
    return binding.expressions();
  }

  /** The study's constants, and the functions that inputs may call. */
  public Scope scope() {
    return binding.scope();
  }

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
    return inputs().values().stream()
        .flatMap(input -> input.names().stream())
        .filter(name -> scope().constants().containsKey(name) && !factorNames().contains(name))
        .distinct()
        .toList();
  }

  /** The same experiment with some constants changed. */
  public Experiment withConstants(Map<String, Double> changed) {
    return new Experiment(
        designKind,
        design,
        solverKind,
        solver,
        inputs(),
        scope().withConstants(changed),
        responses);
  }

  /** The solver's inputs at a point, given in the order of the factors. */
  public Map<String, Double> inputsAt(double[] point) {
    return binding.at(point);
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

  /** The first warning of each kind that the design's decks earn. */
  public List<Warning> deckWarnings() {
    Map<String, Warning> first = new LinkedHashMap<>();
    if (solver instanceof ExternalSolver external) {
      for (double[] point : design.points()) {
        external.deckWarnings(inputsAt(point)).forEach(w -> first.putIfAbsent(w.code(), w));
      }
    }
    return List.copyOf(first.values());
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
