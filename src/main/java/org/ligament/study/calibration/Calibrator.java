package org.ligament.study.calibration;

import static org.ligament.study.calibration.CalibrationReader.merged;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ligament.calibration.Adjustable;
import org.ligament.calibration.Calibrated;
import org.ligament.calibration.Calibration;
import org.ligament.calibration.CalibrationResult;
import org.ligament.calibration.DesignCase;
import org.ligament.calibration.NotCalibrated;
import org.ligament.common.Warning;
import org.ligament.expression.Scope;
import org.ligament.reliability.Result;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.probability.Sweep;

/** Carries out one plan on a study's reliability problem. */
record Calibrator(
    CalibrationPlan plan,
    ReliabilityStudy problem,
    Function<Map<String, Double>, Scope> scopes,
    int jobs) {
  CalibrationTable table() {
    return new CalibrationTable(
        plan,
        problem,
        scopes.apply(Map.of()).constants(),
        plan.sweep().stream().map(this::row).toList());
  }

  private CalibrationRow row(Map<String, Double> at) {
    double target = plan.target().evaluate(scopes.apply(at));
    Calibration calibration = Calibration.toTarget(target);
    Adjustable first = plan.unknowns().get(0);
    CalibrationResult result =
        switch (plan.goal()) {
          case EXACT -> calibration.solve(first, x -> solve(merged(at, Map.of(first.name(), x))));
          case CLOSEST -> calibration.closest(plan.unknowns(), cases(at));
          case WITHIN -> calibration.within(plan.unknowns(), cases(at));
        };
    return new CalibrationRow(at, target, result, warnings(at, result));
  }

  private List<DesignCase> cases(Map<String, Double> at) {
    return plan.cases().stream()
        .map(
            own ->
                new DesignCase(
                    "(" + Sweep.label(own.constants()) + ")",
                    own.weight(),
                    factors -> solve(merged(merged(at, own.constants()), factors))))
        .toList();
  }

  private Result solve(Map<String, Double> changes) {
    return problem.at(scopes.apply(changes), jobs).solve(plan.method());
  }

  /** Calibrated values get every check that a pf gets, since they are only as good as that pf. */
  private List<Warning> warnings(Map<String, Double> at, CalibrationResult result) {
    List<Warning> warnings = new ArrayList<>();
    if (result instanceof NotCalibrated none) {
      warnings.add(new Warning(none.reason().label(), Sweep.prefix(at) + none.message()));
      // That the whole range is safe is an answer too, and its ends are the likeliest to be wrong.
      if (none.reason() == NotCalibrated.Reason.MET_THROUGHOUT) {
        Adjustable unknown = plan.unknowns().get(0);
        warnings.addAll(checks(merged(at, Map.of(unknown.name(), unknown.low()))));
        warnings.addAll(checks(merged(at, Map.of(unknown.name(), unknown.high()))));
      }
      return warnings;
    }
    Calibrated found = result.calibrated();
    found
        .warnings()
        .forEach(w -> warnings.add(new Warning(w.code(), Sweep.prefix(at) + w.message())));
    for (CalibrationPlan.Case own : plan.cases()) {
      warnings.addAll(checks(merged(merged(at, own.constants()), found.values())));
    }
    return warnings;
  }

  private List<Warning> checks(Map<String, Double> constants) {
    return problem.analyse(constants, plan.method(), scopes, jobs).warnings();
  }
}
