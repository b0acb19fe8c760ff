package org.ligament.report;

import java.util.ArrayList;
import java.util.List;
import org.ligament.study.Study;
import org.ligament.study.calibration.CalibrationPlan;

/** The study's constants, and where an analysis gave one another value. */
final class ConstantTable {
  private ConstantTable() {}

  static Block of(Study study, Units units) {
    return Block.Grid.filled(
        List.of("constant", "value", "unit", "remark"),
        study.scope().constants().entrySet().stream()
            .map(
                constant ->
                    List.of(
                        constant.getKey(),
                        Labels.number(constant.getValue(), 12),
                        Labels.unit(units.of(constant.getKey())),
                        remark(study, constant.getKey())))
            .toList());
  }

  private static String remark(Study study, String name) {
    List<String> remarks = new ArrayList<>();
    study
        .reliability()
        .filter(problem -> problem.sweptNames().contains(name))
        .map(problem -> problem.sweep().stream().map(at -> at.getOrDefault(name, Double.NaN)))
        .ifPresent(
            values ->
                remarks.add(
                    "the sweep takes "
                        + Labels.levels(values.mapToDouble(Double::doubleValue))
                        + " instead"));
    for (CalibrationPlan plan : study.calibrations().plans()) {
      if (plan.variedNames().contains(name)) {
        String role = plan.unknownNames().contains(name) ? "solved for" : "varied";
        remarks.add(role + " in " + plan.name());
      }
    }
    return String.join("; ", remarks);
  }
}
