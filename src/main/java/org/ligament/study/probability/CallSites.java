package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;

/** The surfaces, models and responses that some expressions call, and where they call them. */
final class CallSites {
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final List<Formula> callers = new ArrayList<>();

  CallSites(List<Expression> expressions, List<String> variables, Scope scope) {
    for (Expression expression : expressions) {
      Set<String> called = Uses.of(List.of(expression), scope.definitions()).functions();
      called.forEach(
          name -> functions.put(name, Objects.requireNonNull(scope.functions().get(name))));
      if (!called.isEmpty()) {
        callers.add(expression.compile(variables, scope));
      }
    }
  }

  Map<String, Function> functions() {
    return Collections.unmodifiableMap(functions);
  }

  /** The calls that are made at these values of the variables. */
  List<Formula.Call> calls(double[] x) {
    List<Formula.Call> calls = new ArrayList<>();
    callers.forEach(caller -> calls.addAll(caller.calls(x)));
    return calls;
  }
}
