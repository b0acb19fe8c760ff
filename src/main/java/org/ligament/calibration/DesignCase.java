package org.ligament.calibration;

import java.util.Map;
import java.util.function.Function;
import org.ligament.common.InputException;
import org.ligament.reliability.Result;

/**
 * One of the designs that a set of safety factors must serve.
 *
 * @param name how messages refer to it
 * @param weight its importance beside the other cases, above 0
 * @param reliability its failure probability, given each factor's value by name
 */
public record DesignCase(
    String name, double weight, Function<Map<String, Double>, Result> reliability) {
  public DesignCase {
    if (!(weight > 0) || Double.isInfinite(weight)) {
      throw new InputException("the weight of case " + name + " must be above 0.");
    }
  }
}
