package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

/**
 * A study's reliability problem at one set of constants, with one set of functions. It is not
 * thread-safe.
 */
public final class ReliabilityCase {
  private static final int DEEPEST_SYSTEM = 4;
  private static final double QUICK_COV = 0.04;
  private static final long QUICK_FORMULA_BUDGET = 500_000;
  private static final long QUICK_MODEL_BUDGET = 5000;

  private final ReliabilityStudy study;
  private final JointModel model;
  private final Scope scope;
  private final int jobs;
  private final Variables variables;
  private @Nullable Formula formula;
  private @Nullable CallSites sites;

  ReliabilityCase(ReliabilityStudy study, JointModel model, Scope given, int jobs) {
    this.study = study;
    this.model = model;
    this.jobs = jobs;
    scope = model.withMissedShares(given.withDefinitions(study.quantities()));
    variables = model.variables(scope);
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
    Reliability plain = problem(state(limitState(), 0), cost());
    Reliability single = study.options().undefinedFails() ? plain.withUndefinedAsFailure() : plain;
    return study.members().map(members -> members.applyTo(single, scope)).orElse(single);
  }

  /** A rough pf by sampling, for checks. */
  Result solveQuickly() {
    return reliability()
        .withTargetCov(QUICK_COV)
        .withMaxEvaluations(cost() == Cost.FORMULA ? QUICK_FORMULA_BUDGET : QUICK_MODEL_BUDGET)
        .solve();
  }

  /** Every call that bears on pf at these values of the variables, those in parameters too. */
  public List<Formula.Call> calls(double[] x) {
    return sites().calls(x);
  }

  /** The surfaces, models and responses that bear on pf. */
  Map<String, Function> functions() {
    return sites().functions();
  }

  CallSites sitesOf(Expression output) {
    return sitesBehind(List.of(output));
  }

  /** The same case with some functions, such as surfaces, replaced. */
  public ReliabilityCase with(Map<String, ? extends Function> functions) {
    return new ReliabilityCase(study, model, scope.withFunctions(functions), jobs);
  }

  ReliabilityCase with(JointModel other) {
    return new ReliabilityCase(study, other, scope, jobs);
  }

  Scope scope() {
    return scope;
  }

  Cost cost() {
    return costOf(limitState());
  }

  private Cost costOf(Expression expression) {
    List<Expression> atEachPoint = new ArrayList<>(model.varying(scope));
    atEachPoint.add(expression);
    return Cost.of(atEachPoint, scope);
  }

  private CallSites sites() {
    if (sites == null) {
      sites = sitesBehind(study.rootsOfPf());
    }
    return sites;
  }

  private CallSites sitesBehind(List<Expression> roots) {
    return new CallSites(model.behind(roots, study.quantities()), variables.names(), scope);
  }

  private Expression limitState() {
    return study
        .limitState()
        .orElseThrow(() -> new InputException("the study has no limit_state."));
  }

  /** The limit state at one point, by way of a block, which needs no class to be generated. */
  double valueAt(double[] x) {
    double[] value = new double[1];
    double[][] columns = Arrays.stream(x).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
    formula = formula == null ? limitState().compile(variables.names(), scope) : formula;
    formula.applyToBlock(columns, 1, value);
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
    Cost cost = costOf(output);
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
    return FormulaState.limitState(expression, variables.names(), scope, jobs);
  }

  private Expression resolved(Expression expression) {
    return expression.asName().map(scope.definitions()::get).map(this::resolved).orElse(expression);
  }
}
