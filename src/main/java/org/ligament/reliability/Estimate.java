package org.ligament.reliability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ligament.common.Numbers;

/** A failure probability, with its error and what was learnt on the way. */
public final class Estimate extends Result {
  private final Draft draft;

  Estimate(Method method, long evaluations, Draft draft) {
    super(method, evaluations, draft.warnings);
    this.draft = draft;
  }

  /** The probability of failure. */
  public double pf() {
    return draft.pf;
  }

  /**
   * The reliability index −Φ⁻¹(pf); for FORM, the distance to the nearest design point, unless that
   * is the corner of a parallel system.
   */
  public double beta() {
    return draft.beta;
  }

  /** The method that gave the number: for {@link Method#AUTO}, the one that it chose. */
  public Method basis() {
    return draft.basis;
  }

  /** The standard error of a sampled pf, over pf. */
  public OptionalDouble cov() {
    return draft.interval == null ? OptionalDouble.empty() : OptionalDouble.of(draft.cov);
  }

  /** The 95 % confidence interval of a sampled pf. */
  public Optional<Interval> interval() {
    return Optional.ofNullable(draft.interval);
  }

  /** The samples that pf rests on; for subset simulation, those of one level. */
  public long samples() {
    return draft.samples;
  }

  /** The design points, nearest first. Empty if the method needs none or found none. */
  public List<DesignPoint> designPoints() {
    return draft.designPoints;
  }

  /**
   * Each variable's share in the failure, adding up to 1. For FORM and SORM these are the α² of the
   * design points, weighted by their probabilities; sampling uses those where FORM holds, and
   * otherwise how far each variable's failed samples have moved from its own distribution.
   */
  public Map<String, Double> importance() {
    return draft.importance;
  }

  /**
   * The approximations of pf that were computed and hold: {@code form}, {@code breitung}, {@code
   * hohenbichler} and {@code tvedt}.
   */
  public Map<String, Double> approximations() {
    return draft.approximations;
  }

  /** Up to some thousands of the failed samples. Empty for FORM and SORM. */
  public List<FailurePoint> failures() {
    return draft.failures;
  }

  @Override
  public String toString() {
    return method().label()
        + ": pf = "
        + Numbers.scientific(pf(), 4)
        + ", beta = "
        + Numbers.fixed(beta(), 4);
  }
}
