package org.ligament.reliability;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;

/** A method gave no probability. It may still have bounded it. */
public final class NoEstimate extends Result {
  /** Why there is no probability. */
  public enum Reason {
    /** A search or a simulation did not settle. */
    NOT_CONVERGED,
    /** The limit state was positive wherever a search looked. */
    NO_FAILURE_REGION,
    /** The limit state failed at every point that was tried. */
    NO_SAFE_REGION,
    /** No sample failed, which gives an upper bound. */
    NO_FAILURES,
    /** The method does not hold for this problem. */
    NOT_APPLICABLE,
    /** The limit state has no value at too many of the points that matter. */
    UNDEFINED;

    /** The status in results, such as {@code not-converged}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Reason reason;
  private final String message;
  private final @Nullable Interval bounds;

  NoEstimate(
      Method method, long evaluations, Reason reason, String message, @Nullable Interval bounds) {
    super(method, evaluations, List.of(new Warning(reason.label(), message)));
    this.reason = reason;
    this.message = message;
    this.bounds = bounds;
  }

  public Reason reason() {
    return reason;
  }

  /** What happened and what to try, in plain words. */
  public String message() {
    return message;
  }

  /** Where the probability lies with 95 % confidence, if the samples say that much. */
  public Optional<Interval> bounds() {
    return Optional.ofNullable(bounds);
  }

  @Override
  public String toString() {
    return method().label() + ": " + message;
  }
}
