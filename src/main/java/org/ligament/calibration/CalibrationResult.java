package org.ligament.calibration;

/** What a calibration found: values, or the reason why there are none. */
public sealed interface CalibrationResult permits Calibrated, NotCalibrated {
  /**
   * This result as values.
   *
   * @throws org.ligament.common.AnalysisException with the reason, if there are none
   */
  Calibrated calibrated();
}
