package org.ligament.study.probability;

import java.util.List;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.reliability.Reliability;

/** The key {@code members}: the limit state holds for each of many like members. */
record MemberSpec(Expression number, boolean poisson, List<String> shared) {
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
