package org.ligament.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ligament.common.Warning;
import org.ligament.reliability.Estimate;

/** Calibrated values, with the failure probabilities that were computed at exactly those values. */
public final class Calibrated implements CalibrationResult {
  private final Map<String, Double> values;
  private final List<Estimate> estimates;
  private final OptionalDouble standardError;
  private final List<Warning> warnings;

  Calibrated(
      Map<String, Double> values,
      List<Estimate> estimates,
      OptionalDouble standardError,
      List<Warning> warnings) {
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    this.estimates = List.copyOf(estimates);
    this.standardError = standardError;
    this.warnings = List.copyOf(warnings);
  }

  /** Each constant's value by name, in the order given. */
  public Map<String, Double> values() {
    return values;
  }

  /** One for each design case, or one alone for a single constant. Each has its own warnings. */
  public List<Estimate> estimates() {
    return estimates;
  }

  /** The error in a single constant that comes from sampling pf. */
  public OptionalDouble standardError() {
    return standardError;
  }

  /** Doubts about the calibration itself, such as a factor that ended at its limit. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Calibrated calibrated() {
    return this;
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
