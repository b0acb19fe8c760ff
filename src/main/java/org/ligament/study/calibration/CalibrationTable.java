package org.ligament.study.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.calibration.NotCalibrated.Reason;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.probability.Sweep;

/**
 * One calibration along its sweep. With one unknown, that against the last swept constant is an
 * acceptance curve, and the other swept constants tell the curves apart.
 *
 * @param problem the reliability problem that was calibrated
 * @param constants their values before any is varied
 */
public record CalibrationTable(
    CalibrationPlan plan,
    ReliabilityStudy problem,
    Map<String, Double> constants,
    List<CalibrationRow> rows) {
  /** One warning for each code: the first, with a count of the rest. */
  List<Warning> warnings() {
    Map<String, List<Warning>> byCode = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> row.warnings().stream())
        .forEach(w -> byCode.computeIfAbsent(w.code(), code -> new ArrayList<>()).add(w));
    List<Warning> warnings = new ArrayList<>();
    byCode.forEach(
        (code, same) -> {
          String rest =
              same.size() == 1
                  ? ""
                  : " The same holds at " + Words.count(same.size() - 1, "other point") + ".";
          warnings.add(new Warning(code, named(same.get(0).message()) + rest));
        });
    return warnings;
  }

  /**
   * A curve that leaves the range at some points is still an answer; a search that broke is not.
   */
  Optional<String> failure() {
    boolean anyValue = rows.stream().anyMatch(row -> row.calibrated().isPresent());
    List<Reason> harmless =
        anyValue ? List.of(Reason.MET_THROUGHOUT, Reason.MET_NOWHERE) : List.of();
    return rows.stream()
        .flatMap(
            row ->
                row
                    .refusal()
                    .filter(none -> !harmless.contains(none.reason()))
                    .map(none -> named(Sweep.prefix(row.at()) + none.message()))
                    .stream())
        .findFirst();
  }

  private String named(String message) {
    return "calibration " + plan.name() + ": " + message;
  }
}
