package org.ligament.study.calibration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ligament.calibration.Adjustable;
import org.ligament.expression.Expression;
import org.ligament.reliability.Method;

/**
 * One table under {@code [calibrations]}, found sound.
 *
 * @param cases the design cases; for {@link Goal#EXACT}, one that sets no constant
 * @param target the target pf, in the constants
 * @param sweep the points at which to calibrate; one empty point if nothing is swept
 */
public record CalibrationPlan(
    String name,
    List<Adjustable> unknowns,
    Goal goal,
    List<Case> cases,
    Expression target,
    Method method,
    List<Map<String, Double>> sweep) {
  /** What the unknowns must achieve. */
  public enum Goal {
    /** One constant puts pf on the target. */
    EXACT,
    /** The design cases come as close to the target as they can. */
    CLOSEST,
    /** They do so without any exceeding it. */
    WITHIN
  }

  /** A design case: the constants that set it apart, and its weight. */
  public record Case(Map<String, Double> constants, double weight) {}

  public List<String> unknownNames() {
    return unknowns.stream().map(Adjustable::name).toList();
  }

  public List<String> sweptNames() {
    return List.copyOf(sweep.get(0).keySet());
  }

  /** Every constant that takes another value than the study gives it. */
  public Set<String> variedNames() {
    Set<String> names = new LinkedHashSet<>(unknownNames());
    names.addAll(sweptNames());
    cases.forEach(designCase -> names.addAll(designCase.constants.keySet()));
    return names;
  }
}
