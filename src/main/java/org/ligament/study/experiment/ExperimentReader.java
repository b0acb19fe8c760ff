package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Spelling;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.Parameter;
import org.ligament.solver.Solver;
import org.ligament.study.solvers.SolverKinds;
import org.ligament.study.toml.Section;

/** Reads the tables that say what to solve, and checks the solver's inputs at every point. */
public final class ExperimentReader {
  private final Section root;
  private final Scope scope;
  private final Optional<Design> design;
  private final List<String> factorNames;

  /**
   * Reads {@code [factors]} and {@code [design]}.
   *
   * @param scope the constants and functions that solver inputs may use
   */
  public ExperimentReader(Section root, Scope scope) {
    this.root = root;
    this.scope = scope;
    Section factors = root.tableOrEmpty("factors");
    this.design = DesignReader.read(root.tableOrEmpty("design"), factors);
    this.factorNames =
        design
            .filter(unused -> factors.keys().isEmpty())
            .map(own -> own.factors().stream().map(Factor::name).toList())
            .orElse(factors.keys());
  }

  /** The design, unless it has a mistake. With no factors it has one empty point. */
  public Optional<Design> design() {
    return design;
  }

  /** The names of the factors, also of those that have a mistake. */
  public List<String> factorNames() {
    return factorNames;
  }

  /** Reads {@code [solver]} and {@code [responses]}; nothing if there is no solver or a mistake. */
  public Optional<Experiment> experiment(SolverKinds kinds) {
    Section responses = root.tableOrEmpty("responses");
    Optional<Section> table = root.table("solver");
    Optional<Solver> solver = table.flatMap(kinds::read);
    if (solver.isEmpty()) {
      if (!root.has("solver") && !responses.keys().isEmpty()) {
        responses.problem("responses come from a solver, and the study has no [solver].");
      }
      table.ifPresent(broken -> anyInputs(broken.tableOrEmpty("inputs")));
      responses.ignoreRest();
      return Optional.empty();
    }
    Section inputTable = table.orElseThrow().tableOrEmpty("inputs");
    Map<String, Optional<Expression>> given = inputs(inputTable, solver.get());
    List<Response> read = ResponseReader.read(responses, solver.get(), given.keySet());
    Map<String, Expression> inputs = new LinkedHashMap<>();
    given.forEach((name, input) -> input.ifPresent(expression -> inputs.put(name, expression)));
    Optional<Experiment> experiment =
        design.map(
            matrix ->
                new Experiment(
                    root.tableOrEmpty("design").text("kind").orElse(DesignReader.DEFAULT_KIND),
                    matrix,
                    table.orElseThrow().text("kind").orElseThrow(),
                    solver.get(),
                    inputs,
                    scope,
                    read));
    boolean whole = inputs.size() == given.size();
    experiment.ifPresent(e -> InputAudit.check(e, inputTable, given.keySet()));
    return experiment.filter(unused -> whole && read.size() == responses.keys().size());
  }

  /** Every input that the study gives or owes; one with a mistake has no expression. */
  private Map<String, Optional<Expression>> inputs(Section table, Solver solver) {
    Map<String, Optional<Expression>> inputs = new LinkedHashMap<>();
    for (Parameter parameter : solver.parameters()) {
      String name = parameter.name();
      if (table.has(name)) {
        inputs.put(name, input(table, name));
      } else if (factorNames.contains(name) || scope.constants().containsKey(name)) {
        inputs.put(name, Optional.of(Expression.parse(Expression.quote(name))));
      } else if (parameter.required()) {
        inputs.put(name, Optional.empty());
        solver
            .whereNeeded(name)
            .ifPresentOrElse(
                place ->
                    table.problem(
                        "\""
                            + name
                            + "\" has no value, and "
                            + place
                            + " needs one."
                            + Spelling.hint(name, table.keys())),
                () -> table.require(name));
      }
    }
    if (solver.takesAnyInput()) {
      anyInputs(table).forEach(inputs::putIfAbsent);
    }
    return inputs;
  }

  private Map<String, Optional<Expression>> anyInputs(Section table) {
    Map<String, Optional<Expression>> inputs = new LinkedHashMap<>();
    table.keys().forEach(name -> inputs.put(name, input(table, name)));
    return inputs;
  }

  private Optional<Expression> input(Section table, String name) {
    List<String> known = new ArrayList<>(factorNames);
    known.addAll(scope.constants().keySet());
    return table.expression(name, known, scope.signatures());
  }
}
