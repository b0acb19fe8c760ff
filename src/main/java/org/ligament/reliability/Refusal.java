package org.ligament.reliability;

import org.jspecify.annotations.Nullable;

/** Carries the reason for a {@link NoEstimate} out of a method. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final NoEstimate.Reason reason;
  private final transient @Nullable Interval bounds;

  Refusal(NoEstimate.Reason reason, String message) {
    this(reason, message, null);
  }

  Refusal(NoEstimate.Reason reason, String message, @Nullable Interval bounds) {
    super(message, null, false, false);
    this.reason = reason;
    this.bounds = bounds;
  }

  NoEstimate.Reason reason() {
    return reason;
  }

  @Nullable Interval bounds() {
    return bounds;
  }

  String explanation() {
    return String.valueOf(getMessage());
  }
}
