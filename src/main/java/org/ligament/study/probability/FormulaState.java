package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ligament.common.AnalysisException;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.reliability.LimitState;
import org.ligament.surface.Surface;

/**
 * An expression as a limit state.
 *
 * <p>A run that ends before the pipe fails gives no capacity, only a lower bound on it. Such a
 * point is safe if the limit state is positive both at that bound and far above it.
 */
final class FormulaState implements LimitState {
  private static final double FAR_ABOVE = 1000;

  private final Formula formula;

  /** The formula with missing values at their bounds, then far above them; or neither. */
  private final List<Formula> atBounds = new ArrayList<>();

  /** 0 if the formula runs no solver. */
  private final int runsAtOnce;

  private FormulaState(Formula formula, int runsAtOnce) {
    this.formula = formula;
    this.runsAtOnce = runsAtOnce;
  }

  /** The expression's own values, with up to {@code jobs} solver runs at once. */
  static FormulaState values(Expression expression, List<String> variables, Scope scope, int jobs) {
    int runsAtOnce = Cost.of(List.of(expression), scope) == Cost.SOLVER ? jobs : 0;
    return new FormulaState(expression.compile(variables, scope), runsAtOnce);
  }

  static FormulaState limitState(
      Expression expression, List<String> variables, Scope scope, int jobs) {
    FormulaState state = values(expression, variables, scope, jobs);
    if (Cost.of(List.of(expression), scope) != Cost.FORMULA) {
      state.atBounds.add(expression.compile(variables, bounded(scope, 1)));
      state.atBounds.add(expression.compile(variables, bounded(scope, FAR_ABOVE)));
    }
    return state;
  }

  @Override
  public double at(double[] x) {
    double g = formula.applyAsDouble(x);
    return Double.isNaN(g) ? whereUndefined(x) : g;
  }

  @Override
  public void at(double[][] columns, int count, double[] values) {
    if (runsAtOnce > 0) {
      inParallel(columns, count, values);
      return;
    }
    formula.applyToBlock(columns, count, values);
    for (int point = 0; point < count && !atBounds.isEmpty(); point++) {
      if (Double.isNaN(values[point])) {
        values[point] = whereUndefined(row(columns, point));
      }
    }
  }

  private double whereUndefined(double[] x) {
    if (!atBounds.isEmpty()) {
      double atBound = atBounds.get(0).applyAsDouble(x);
      if (atBound > 0 && atBounds.get(1).applyAsDouble(x) > 0) {
        return atBound;
      }
    }
    return Double.NaN;
  }

  /** Point by point, so that whoever looks at a point again finds its run already stored. */
  private void inParallel(double[][] columns, int count, double[] values) {
    List<Callable<Double>> tasks = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      double[] x = row(columns, point);
      tasks.add(() -> at(x));
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(runsAtOnce, count));
    try {
      List<Future<Double>> done = pool.invokeAll(tasks);
      for (int point = 0; point < count; point++) {
        values[point] = done.get(point).get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AnalysisException("the solver runs were interrupted.", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static double[] row(double[][] columns, int point) {
    double[] x = new double[columns.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = columns[i][point];
    }
    return x;
  }

  private static Scope bounded(Scope scope, double factor) {
    Map<String, Function> functions = new LinkedHashMap<>();
    scope
        .functions()
        .forEach(
            (name, f) -> functions.put(name, f instanceof Surface ? f : new Bounded(f, factor)));
    return scope.withFunctions(functions);
  }

  /** A function with a multiple of its lower bound wherever it has no value. */
  private record Bounded(Function function, double factor) implements Function {
    @Override
    public List<String> parameters() {
      return function.parameters();
    }

    @Override
    public Map<String, Double> defaults() {
      return function.defaults();
    }

    @Override
    public double apply(double[] arguments) {
      double value = function.apply(arguments);
      return Double.isNaN(value) ? factor * function.lowerBound(arguments) : value;
    }
  }
}
