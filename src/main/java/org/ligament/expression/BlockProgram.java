package org.ligament.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A program compiled for many points at once. Each step becomes one short loop over a column, which
 * the JVM turns into vector instructions; it does not do that for one long loop over all the steps.
 */
final class BlockProgram {
  /** One step over the first {@code count} elements of the columns. */
  private interface Loop {
    void run(double[][] columns, int count);
  }

  /** What one thread works in: the caller's columns first, then its own. */
  private static final class Workspace {
    double[][] columns = {};
    int capacity = -1;
  }

  /** A step of the form sum + factor · a or sum + factor · a · b, which makes one loop. */
  private record Term(int sum, double factor, List<Integer> columns) {}

  private final List<Step> steps;
  private final Map<Integer, Term> terms = new HashMap<>();
  private final int variables;
  private final int[] columnOf;
  private final Deque<Integer> free = new ArrayDeque<>();
  private final List<Loop> loops = new ArrayList<>();
  private final int result;
  private int columns;

  // Each formula needs its own columns, and they go when it does.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);

  BlockProgram(Program program, int variables) {
    this.steps = program.steps();
    this.variables = variables;
    columns = variables;
    columnOf = new int[steps.size()];
    Arrays.fill(columnOf, -1);
    findTerms();
    int[] lastUse = lastUses(program);
    for (int i = 0; i < steps.size(); i++) {
      if (lastUse[i] >= 0 && !operands(i).isEmpty()) {
        loops.add(loop(i));
        for (int operand : operands(i).stream().distinct().toList()) {
          boolean computed = !operands(operand).isEmpty();
          if (lastUse[operand] == i && computed) {
            free.push(columnOf[operand]);
          }
        }
      }
    }
    result = column(program.result());
  }

  void run(double[][] inputs, int count, double[] values) {
    Workspace workspace = workspaces.get();
    if (workspace.capacity < count) {
      workspace.capacity = count;
      workspace.columns = new double[columns][count];
      for (int i = 0; i < steps.size(); i++) {
        if (columnOf[i] >= 0 && steps.get(i) instanceof Step.Constant constant) {
          Arrays.fill(workspace.columns[columnOf[i]], constant.value());
        }
      }
    }
    double[][] all = workspace.columns;
    System.arraycopy(inputs, 0, all, 0, variables);
    for (int i = 0; i < loops.size(); i++) {
      loops.get(i).run(all, count);
    }
    System.arraycopy(all[result], 0, values, 0, count);
  }

  /** Finds the sums with a product in them, of which a polynomial consists. */
  private void findTerms() {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Compute sum
          && (sum.operation() == Operation.ADD || sum.operation() == Operation.SUBTRACT)) {
        double sign = sum.operation() == Operation.ADD ? 1 : -1;
        List<Integer> parts = factors(sum.operands().get(1));
        if (parts.size() == 2) {
          List<Integer> inner = factors(parts.get(0));
          boolean scaled = inner.size() == 2 && Double.isFinite(constant(inner.get(0)));
          int first = sum.operands().get(0);
          if (Double.isFinite(constant(parts.get(0)))) {
            terms.put(i, new Term(first, sign * constant(parts.get(0)), parts.subList(1, 2)));
          } else if (scaled) {
            terms.put(
                i,
                new Term(
                    first, sign * constant(inner.get(0)), List.of(inner.get(1), parts.get(1))));
          } else {
            terms.put(i, new Term(first, sign, parts));
          }
        }
      }
    }
  }

  private List<Integer> factors(int position) {
    return steps.get(position) instanceof Step.Compute product
            && product.operation() == Operation.MULTIPLY
        ? product.operands()
        : List.of(position);
  }

  /** The last step that reads each step; −1 for one that the result does not need. */
  private int[] lastUses(Program program) {
    int[] lastUse = new int[steps.size()];
    Arrays.fill(lastUse, -1);
    lastUse[program.result()] = steps.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      for (int operand : lastUse[i] >= 0 ? operands(i) : List.<Integer>of()) {
        lastUse[operand] = Math.max(lastUse[operand], i);
      }
    }
    return lastUse;
  }

  private List<Integer> operands(int position) {
    Term term = terms.get(position);
    if (term != null) {
      return Stream.concat(Stream.of(term.sum()), term.columns().stream()).toList();
    }
    if (steps.get(position) instanceof Step.Invoke invoke) {
      List<Integer> all = new ArrayList<>(invoke.operands());
      all.add(invoke.guard());
      return all;
    }
    return steps.get(position) instanceof Step.Compute compute ? compute.operands() : List.of();
  }

  private int column(int position) {
    if (steps.get(position) instanceof Step.Variable variable) {
      return variable.index();
    }
    if (columnOf[position] < 0) {
      boolean filledOnce = steps.get(position) instanceof Step.Constant;
      columnOf[position] = filledOnce || free.isEmpty() ? columns++ : free.pop();
    }
    return columnOf[position];
  }

  private Loop loop(int position) {
    int to = column(position);
    if (steps.get(position) instanceof Step.Invoke invoke) {
      return call(invoke, to);
    }
    Term term = terms.get(position);
    if (term != null) {
      return loop(term, to);
    }
    Step.Compute compute = (Step.Compute) steps.get(position);
    List<Integer> operands = compute.operands();
    int first = operands.get(0);
    int second = operands.get(Math.min(1, operands.size() - 1));
    double left = constant(first);
    double right = constant(second);
    Operation operation = compute.operation();
    if (Double.isFinite(left) || Double.isFinite(right)) {
      double fixed = Double.isFinite(left) ? left : right;
      int a = column(Double.isFinite(left) ? second : first);
      if (operation == Operation.ADD) {
        return (c, n) -> Loops.affine(c[a], 1, fixed, c[to], n);
      } else if (operation == Operation.MULTIPLY) {
        return (c, n) -> Loops.affine(c[a], fixed, -0.0, c[to], n);
      } else if (operation == Operation.SUBTRACT) {
        double sign = Double.isFinite(left) ? -1 : 1;
        return (c, n) -> Loops.affine(c[a], sign, -sign * fixed, c[to], n);
      } else if (operation == Operation.POWER && left > 0 && left != 1) {
        double logarithm = Math.log(left);
        return (c, n) -> Loops.exp(c[a], logarithm, c[to], n);
      }
    }
    int a = column(first);
    int b = column(second);
    int third = column(operands.get(operands.size() - 1));
    return (c, n) -> Loops.apply(operation, c[a], c[b], c[third], c[to], n);
  }

  private Loop loop(Term term, int to) {
    int sum = column(term.sum());
    int a = column(term.columns().get(0));
    double factor = term.factor();
    if (term.columns().size() == 1) {
      return (c, n) -> Loops.addMultiple(c[sum], factor, c[a], c[to], n);
    }
    int b = column(term.columns().get(1));
    return (c, n) -> Loops.addProduct(c[sum], factor, c[a], c[b], c[to], n);
  }

  private double constant(int position) {
    return steps.get(position) instanceof Step.Constant constant ? constant.value() : Double.NaN;
  }

  private Loop call(Step.Invoke invoke, int to) {
    int[] from = invoke.operands().stream().mapToInt(this::column).toArray();
    int guard = column(invoke.guard());
    return (c, count) -> {
      double[] arguments = new double[from.length];
      for (int point = 0; point < count; point++) {
        for (int k = 0; k < from.length; k++) {
          arguments[k] = c[from[k]][point];
        }
        c[to][point] = c[guard][point] == 1 ? invoke.function().apply(arguments) : Double.NaN;
      }
    };
  }
}
