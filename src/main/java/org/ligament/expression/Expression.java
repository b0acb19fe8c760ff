package org.ligament.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Problem;
import org.ligament.common.Spelling;

/** A parsed expression, not yet bound to values. Immutable. */
public final class Expression {
  private final String text;
  private final Node tree;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Node.Call> calls = new ArrayList<>();

  private Expression(String text, Node tree) {
    this.text = text;
    this.tree = tree;
    collect(tree);
  }

  /** Parses the text, or throws {@link InputException} with the place and cause. */
  public static Expression parse(String text) {
    return new Expression(text, Parser.parse(text));
  }

  public static Expression of(double value) {
    return new Expression(Numbers.exact(value), new Node.Literal(value));
  }

  /** Whether {@code pi} or a built-in function has this name. */
  public static boolean isBuiltIn(String name) {
    return name.equals("pi") || BuiltIns.names().contains(name);
  }

  /** The name as an expression must write it: in backticks unless it is a plain word. */
  public static String quote(String name) {
    return Parser.PLAIN_NAME.matcher(name).matches() ? name : "`" + name + "`";
  }

  private void collect(Node node) {
    if (node instanceof Node.Name name) {
      names.add(name.name());
    } else if (node instanceof Node.Operator operator) {
      operator.operands().forEach(this::collect);
    } else if (node instanceof Node.Chain chain) {
      chain.operands().forEach(this::collect);
    } else if (node instanceof Node.Call call) {
      calls.add(call);
      call.arguments().forEach(this::collect);
    }
  }

  Node tree() {
    return tree;
  }

  /** The values that it names, in order of appearance. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** The functions that it calls, built-ins aside. */
  public List<String> functionNames() {
    return calls.stream()
        .map(Node.Call::name)
        .filter(name -> !BuiltIns.names().contains(name))
        .distinct()
        .toList();
  }

  /**
   * Every unknown name and wrong argument count, each as a sentence.
   *
   * @param known the values that it may name
   * @param signatures the functions that it may call, each with its {@link Function#signature()}
   */
  public List<String> mistakes(Collection<String> known, Map<String, List<String>> signatures) {
    Set<String> mistakes = new LinkedHashSet<>();
    for (String name : names) {
      if (known.contains(name)) {
        continue;
      }
      List<String> parameters = signatures.get(name);
      mistakes.add(
          parameters == null
              ? "unknown name \"" + name + "\"." + Spelling.hint(name, known)
              : name
                  + " is a function: write "
                  + name
                  + "("
                  + String.join(", ", parameters)
                  + ").");
    }
    calls.forEach(call -> mistakeIn(call, signatures).ifPresent(mistakes::add));
    return List.copyOf(mistakes);
  }

  private static Optional<String> mistakeIn(Node.Call call, Map<String, List<String>> signatures) {
    int count = call.arguments().size();
    Optional<Operation> builtIn = BuiltIns.find(call.name());
    if (builtIn.isPresent()) {
      return call.labels().isEmpty()
          ? BuiltIns.refuse(builtIn.get(), count)
              .map(takes -> call.name() + " takes " + takes + ", not " + count + ".")
          : Optional.of(call.name() + " takes no named arguments; to compare, write ==.");
    }
    List<String> parameters = signatures.get(call.name());
    if (parameters != null) {
      return new Signature(parameters).mistakeIn(call);
    }
    List<String> valid = new ArrayList<>(signatures.keySet());
    valid.addAll(BuiltIns.names());
    return Optional.of(
        "unknown function \"" + call.name() + "\"." + Spelling.hint(call.name(), valid));
  }

  void require(Collection<String> known, Map<String, List<String>> signatures) {
    List<String> mistakes = mistakes(known, signatures);
    if (!mistakes.isEmpty()) {
      throw new InputException(mistakes.stream().map(m -> new Problem("", 0, m)).toList());
    }
  }

  /** Its value, which may be NaN or infinite. An unknown name is an {@link InputException}. */
  public double evaluate(Scope scope) {
    return Lowering.lower(this, List.of(), scope).value(new double[0]);
  }

  /** Binds every other name, leaving a fast function of the variables in this order. */
  public Formula compile(List<String> variables, Scope scope) {
    return new Formula(Lowering.lower(this, variables, scope), variables.size());
  }

  /**
   * The arguments, if the whole expression is one call of this built-in; otherwise none. A name
   * reads as itself, and anything else as its place in the call.
   */
  public List<Expression> argumentsOf(String builtIn) {
    List<Expression> arguments = new ArrayList<>();
    if (tree instanceof Node.Call call && call.name().equals(builtIn)) {
      for (Node argument : call.arguments()) {
        String place = "part " + (arguments.size() + 1);
        arguments.add(
            new Expression(argument instanceof Node.Name name ? name.name() : place, argument));
      }
    }
    return arguments;
  }

  /** Whether the whole expression is one comparison, and so 1 or 0. */
  public boolean isComparison() {
    return tree instanceof Node.Operator operator
        && Set.of(Operation.LESS, Operation.LESS_OR_EQUAL, Operation.EQUAL, Operation.NOT_EQUAL)
            .contains(operator.operation());
  }

  /** The name, if that is all there is to it. */
  public Optional<String> asName() {
    return tree instanceof Node.Name name ? Optional.of(name.name()) : Optional.empty();
  }

  /** The text as typed. */
  @Override
  public String toString() {
    return text;
  }
}
