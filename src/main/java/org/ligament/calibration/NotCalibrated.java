package org.ligament.calibration;

import java.util.Locale;
import org.ligament.common.AnalysisException;

/** A calibration gave no values. */
public final class NotCalibrated implements CalibrationResult {
  /** Why there are none. */
  public enum Reason {
    /** The failure probability is below the target wherever it was computed in the range. */
    MET_THROUGHOUT,
    /** It is above the target wherever it was computed in the range. */
    MET_NOWHERE,
    /** It crosses the target more than once in the range. */
    SEVERAL_SOLUTIONS,
    /** It could not be computed where it matters, or it jumps across the target. */
    NOT_CONVERGED;

    /** The status in results, such as {@code met-nowhere}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Reason reason;
  private final String message;

  NotCalibrated(Reason reason, String message) {
    this.reason = reason;
    this.message = message;
  }

  public Reason reason() {
    return reason;
  }

  /** What happened and what to try, in plain words. */
  public String message() {
    return message;
  }

  @Override
  public Calibrated calibrated() {
    throw new AnalysisException(message);
  }

  @Override
  public String toString() {
    return reason.label() + ": " + message;
  }
}
