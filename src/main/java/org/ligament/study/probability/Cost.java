package org.ligament.study.probability;

import java.util.Collection;
import java.util.List;
import org.ligament.expression.Expression;
import org.ligament.expression.Function;
import org.ligament.expression.Scope;
import org.ligament.surface.Surface;

/** What one evaluation of an expression costs, in kind and not in time, which would vary. */
enum Cost {
  /** Arithmetic and surfaces: nanoseconds. */
  FORMULA,
  /** It calls a pipe model or a closed-form solver: microseconds. */
  MODEL,
  /** It runs a numerical solver. */
  SOLVER;

  static Cost of(Collection<Expression> expressions, Scope scope) {
    List<Function> called =
        Uses.of(expressions, scope.definitions()).functions().stream()
            .map(scope.functions()::get)
            .toList();
    if (called.stream().anyMatch(Function::isExpensive)) {
      return SOLVER;
    }
    return called.stream()
            .allMatch(f -> f instanceof Surface || f instanceof HeldSurface || f.body().isPresent())
        ? FORMULA
        : MODEL;
  }
}
