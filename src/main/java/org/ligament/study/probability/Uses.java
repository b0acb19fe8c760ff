package org.ligament.study.probability;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.ligament.expression.Expression;

/** The names and functions that some expressions use, directly or through named quantities. */
record Uses(Set<String> names, Set<String> functions) {
  static Uses of(Collection<Expression> expressions, Map<String, Expression> quantities) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> functions = new LinkedHashSet<>();
    Deque<Expression> waiting = new ArrayDeque<>(expressions);
    while (!waiting.isEmpty()) {
      Expression expression = waiting.remove();
      functions.addAll(expression.functionNames());
      for (String name : expression.names()) {
        Expression definition = quantities.get(name);
        if (names.add(name) && definition != null) {
          waiting.add(definition);
        }
      }
    }
    return new Uses(names, functions);
  }
}
