package org.ligament.study.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.calibration.Calibrated;
import org.ligament.calibration.CalibrationResult;
import org.ligament.calibration.NotCalibrated;
import org.ligament.common.Warning;
import org.ligament.reliability.Estimate;

/**
 * A calibration at one point of its sweep.
 *
 * @param at the swept constants
 * @param warnings reasons to doubt the values, such as a design point outside a surface's window
 */
public record CalibrationRow(
    Map<String, Double> at, double targetPf, CalibrationResult result, List<Warning> warnings) {
  public Optional<Calibrated> calibrated() {
    return result instanceof Calibrated found ? Optional.of(found) : Optional.empty();
  }

  public Optional<NotCalibrated> refusal() {
    return result instanceof NotCalibrated none ? Optional.of(none) : Optional.empty();
  }

  /** The estimate with the highest pf among the design cases. */
  public Optional<Estimate> worst() {
    return calibrated()
        .flatMap(found -> found.estimates().stream().max(Comparator.comparingDouble(Estimate::pf)));
  }

  /** {@code converged}, or the reason why there is no value. */
  public String status() {
    return refusal().map(none -> none.reason().label()).orElse("converged");
  }

  /** The codes of its warnings, each once. */
  public List<String> warningCodes() {
    return warnings.stream().map(Warning::code).distinct().toList();
  }
}
