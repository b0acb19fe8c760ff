package org.ligament.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ligament.common.InputException;

/** Turns a tree into straight-line steps, folding constants and sharing repeated parts. */
final class Lowering {
  private static final int MAX_DEFINITION_DEPTH = 50;
  private static final int HIGHEST_UNROLLED_POWER = 4;

  private final List<String> variables;
  private final Scope scope;
  private final Set<String> known = new LinkedHashSet<>();

  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Integer> positions = new HashMap<>();
  private final Map<String, Integer> defined = new HashMap<>();
  private final Set<String> beingDefined = new LinkedHashSet<>();

  private Lowering(List<String> variables, Scope scope) {
    this.variables = variables;
    this.scope = scope;
    known.addAll(variables);
    known.addAll(scope.constants().keySet());
    known.addAll(scope.definitions().keySet());
  }

  static Program lower(Expression expression, List<String> variables, Scope scope) {
    Lowering lowering = new Lowering(variables, scope);
    int result = lowering.whole(expression);
    return new Program(List.copyOf(lowering.steps), result);
  }

  private int whole(Expression expression) {
    // Wording every function's signature is slow, and only the hint for a mistake needs them all.
    Map<String, List<String>> called = new HashMap<>();
    for (String name : expression.functionNames()) {
      Optional.ofNullable(scope.functions().get(name))
          .ifPresent(f -> called.put(name, f.signature()));
    }
    if (!expression.mistakes(known, called).isEmpty()) {
      expression.require(known, scope.signatures());
    }
    return lower(expression.tree(), this::resolve, constant(1));
  }

  private int resolve(String name) {
    int index = variables.indexOf(name);
    if (index >= 0) {
      return add(new Step.Variable(index));
    }
    Double value = scope.constants().get(name);
    return value != null ? constant(value) : definition(name);
  }

  private int definition(String name) {
    Integer position = defined.get(name);
    if (position != null) {
      return position;
    }
    if (!beingDefined.add(name)) {
      throw new InputException(
          name + " depends on itself: " + String.join(" -> ", beingDefined) + " -> " + name + ".");
    }
    if (beingDefined.size() > MAX_DEFINITION_DEPTH) {
      throw new InputException(
          "definitions are nested more than " + MAX_DEFINITION_DEPTH + " deep.");
    }
    int result = whole(Objects.requireNonNull(scope.definitions().get(name)));
    beingDefined.remove(name);
    defined.put(name, result);
    return result;
  }

  private int lower(Node node, ToIntFunction<String> names, int guard) {
    if (node instanceof Node.Literal literal) {
      return constant(literal.value());
    } else if (node instanceof Node.Name name) {
      return names.applyAsInt(name.name());
    } else if (node instanceof Node.Operator operator) {
      return compute(operator.operation(), lowerAll(operator.operands(), names, guard));
    } else if (node instanceof Node.Chain chain) {
      int result = lower(chain.operands().get(0), names, guard);
      for (int i = 0; i < chain.joints().size(); i++) {
        int next = lower(chain.operands().get(i + 1), names, guard);
        result = compute(chain.joints().get(i), List.of(result, next));
      }
      return result;
    }
    return call((Node.Call) node, names, guard);
  }

  private List<Integer> lowerAll(List<Node> nodes, ToIntFunction<String> names, int guard) {
    List<Integer> lowered = new ArrayList<>();
    for (Node node : nodes) {
      lowered.add(lower(node, names, guard));
    }
    return lowered;
  }

  private int call(Node.Call call, ToIntFunction<String> names, int guard) {
    Optional<Operation> builtIn = BuiltIns.find(call.name());
    if (builtIn.isEmpty()) {
      return invoke(call.name(), lowerAll(inOrder(call), names, guard), guard);
    }
    Operation operation = builtIn.get();
    if (operation == Operation.SELECT) {
      int condition = lower(call.arguments().get(0), names, guard);
      int never = constant(0);
      int taken = compute(operation, List.of(condition, guard, never));
      int notTaken = compute(operation, List.of(condition, never, guard));
      int whenTrue = lower(call.arguments().get(1), names, taken);
      int whenFalse = lower(call.arguments().get(2), names, notTaken);
      return compute(operation, List.of(condition, whenTrue, whenFalse));
    }
    List<Integer> operands = lowerAll(call.arguments(), names, guard);
    if (operation == Operation.MIN || operation == Operation.MAX) {
      return operands.stream().reduce((a, b) -> compute(operation, List.of(a, b))).orElseThrow();
    }
    return compute(operation, operands);
  }

  /** An argument for each parameter of the function: by place, by name, or its default. */
  private List<Node> inOrder(Node.Call call) {
    Function function = Objects.requireNonNull(scope.functions().get(call.name()));
    List<String> parameters = function.parameters();
    List<Node> ordered = new ArrayList<>(call.arguments().subList(0, call.unnamed()));
    for (String parameter : parameters.subList(call.unnamed(), parameters.size())) {
      int label = call.labels().indexOf(parameter);
      ordered.add(
          label >= 0
              ? call.arguments().get(call.unnamed() + label)
              : new Node.Literal(Objects.requireNonNull(function.defaults().get(parameter))));
    }
    return ordered;
  }

  private int invoke(String name, List<Integer> operands, int guard) {
    Function function = Objects.requireNonNull(scope.functions().get(name));
    Optional<Expression> body = function.body();
    int call = add(new Step.Invoke(name, function, operands, guard, body.isPresent()));
    if (body.isEmpty()) {
      return call;
    }
    List<String> parameters = function.parameters();
    body.get().require(parameters, Map.of());
    return lower(
        body.get().tree(), parameter -> operands.get(parameters.indexOf(parameter)), guard);
  }

  private int compute(Operation operation, List<Integer> operands) {
    if (operation == Operation.POWER
        && steps.get(operands.get(1)) instanceof Step.Constant exponent
        && exponent.value() == Math.rint(exponent.value())
        && exponent.value() >= 1
        && exponent.value() <= HIGHEST_UNROLLED_POWER) {
      int product = operands.get(0);
      for (int power = 1; power < exponent.value(); power++) {
        product = compute(Operation.MULTIPLY, List.of(product, operands.get(0)));
      }
      return product;
    }
    double[] values = new double[3];
    for (int i = 0; i < operands.size(); i++) {
      if (!(steps.get(operands.get(i)) instanceof Step.Constant fixed)) {
        return add(new Step.Compute(operation, operands));
      }
      values[i] = fixed.value();
    }
    return constant(operation.apply(values[0], values[1], values[2]));
  }

  private int constant(double value) {
    return add(new Step.Constant(value));
  }

  private int add(Step step) {
    return positions.computeIfAbsent(
        step,
        added -> {
          steps.add(added);
          return steps.size() - 1;
        });
  }
}
