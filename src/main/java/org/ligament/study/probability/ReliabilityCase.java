package org.ligament.study.probability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.reliability.LimitState;
import org.ligament.reliability.Method;
import org.ligament.reliability.Reliability;
import org.ligament.reliability.ResponseDistribution;
import org.ligament.reliability.Result;
import org.ligament.reliability.Variables;

/** A study's reliability problem at one set of constants, with one set of functions. */
public final class ReliabilityCase {
  private static final int DEEPEST_SYSTEM = 4;

  private final ReliabilityStudy study;
  private final Scope scope;
  private final int jobs;
  private final Variables variables;
  private final Optional<Formula> formula;

  ReliabilityCase(ReliabilityStudy study, Scope given, int jobs) {
    this.study = study;
    this.jobs = jobs;
    Scope withQuantities = given.withDefinitions(study.quantities());
    variables = study.model().variables(withQuantities);
    scope = study.model().withMissedShares(withQuantities);
    formula = study.limitState().map(g -> g.compile(variables.names(), scope));
  }

  public Variables variables() {
    return variables;
  }

  /** Solves with the study's own settings. The seed is the same for every case. */
  public Result solve(Method method) {
    Reliability problem = reliability();
    return study.options().samples().map(problem::withSamples).orElse(problem).solve(method);
  }

  /** The problem with the study's settings but for {@code samples}, to change before solving. */
  public Reliability reliability() {
    Reliability single = problem(state(limitState(), 0), cost());
    return study.members().map(members -> members.applyTo(single, scope)).orElse(single);
  }

  /** The surfaces, models and responses that the limit state calls at these variable values. */
  public List<Formula.Call> calls(double[] x) {
    return formula.orElseThrow().calls(x);
  }

  /** The same case with one function, such as a surface, replaced. */
  public ReliabilityCase with(String name, Function function) {
    return new ReliabilityCase(study, scope.withFunctions(Map.of(name, function)), jobs);
  }

  Scope scope() {
    return scope;
  }

  Cost cost() {
    return Cost.of(List.of(limitState()), scope);
  }

  Expression limitState() {
    return study
        .limitState()
        .orElseThrow(() -> new InputException("the study has no limit_state."));
  }

  /** The limit state at one point, by way of a block, which needs no class to be generated. */
  double valueAt(double[] x) {
    double[] value = new double[1];
    double[][] columns = Arrays.stream(x).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
    formula.orElseThrow().applyToBlock(columns, 1, value);
    return value[0];
  }

  /** The parts of a series system, by name. */
  Map<String, LimitState> modes() {
    Map<String, LimitState> modes = new LinkedHashMap<>();
    resolved(limitState())
        .argumentsOf("min")
        .forEach(part -> modes.put(part.toString(), leaf(part)));
    return modes;
  }

  ResponseDistribution distribution(Expression output) {
    Cost cost = Cost.of(List.of(output), scope);
    // An output has no safe side, so neither a bound nor a failure can stand in for its value.
    LimitState values = FormulaState.values(output, variables.names(), scope, jobs);
    return problem(values, cost).distribution(study.options().samplesOfOutputs(cost));
  }

  private Reliability problem(LimitState state, Cost cost) {
    // Solver runs are spread over the jobs within each block.
    int threads =
        cost == Cost.SOLVER ? 1 : Math.min(jobs, Runtime.getRuntime().availableProcessors());
    return study.options().applyTo(Reliability.of(variables, state), cost).withThreads(threads);
  }

  /** An outer min is a series system and an outer max a parallel one, which FORM must know. */
  private LimitState state(Expression expression, int depth) {
    Expression whole = resolved(expression);
    List<Expression> series = whole.argumentsOf("min");
    List<Expression> parts = series.isEmpty() ? whole.argumentsOf("max") : series;
    if (parts.size() < 2 || depth == DEEPEST_SYSTEM) {
      return leaf(expression);
    }
    List<LimitState> states = parts.stream().map(part -> state(part, depth + 1)).toList();
    try {
      return series.isEmpty() ? LimitState.parallel(states) : LimitState.series(states);
    } catch (InputException tooManyCutSets) {
      return leaf(expression);
    }
  }

  private LimitState leaf(Expression expression) {
    return FormulaState.limitState(
        expression, variables.names(), scope, jobs, study.options().undefinedFails());
  }

  private Expression resolved(Expression expression) {
    return expression.asName().map(scope.definitions()::get).map(this::resolved).orElse(expression);
  }
}
