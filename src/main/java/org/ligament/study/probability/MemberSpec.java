package org.ligament.study.probability;

import java.util.List;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Reliability;

/** The key {@code members}: the limit state holds for each of many like members. */
record MemberSpec(Expression number, boolean poisson, List<String> shared) {
  /** The number, and the name of each shared variable. */
  List<Expression> expressions() {
    return Stream.concat(
            Stream.of(number), shared.stream().map(Expression::quote).map(Expression::parse))
        .toList();
  }

  Reliability applyTo(Reliability problem, Scope scope) {
    double value = number.evaluate(scope);
    if (poisson) {
      return problem.withExpectedMembers(value, shared);
    }
    if (!(Math.abs(value - Math.rint(value)) <= 1e-9 * value)) {
      throw new InputException(
          "count must be a whole number above 0, not "
              + Numbers.rounded(value, 6)
              + ". Give a mean number as expected.");
    }
    return problem.withMembers(Math.round(value), shared);
  }
}
