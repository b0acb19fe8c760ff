package org.ligament.study.calibration;

import static org.ligament.study.calibration.CalibrationReader.merged;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ligament.calibration.Adjustable;
import org.ligament.common.Warning;
import org.ligament.expression.Scope;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.toml.Section;

/** A study's calibrations, each of which varies some constants of its reliability problem. */
public record CalibrationStage(List<CalibrationPlan> plans) {
  /** The name of the study's table. */
  public static final String TABLE = "calibrations";

  /**
   * Reads {@code [calibrations]} and records every mistake in it.
   *
   * @param problem absent if the study has none, or it has a mistake
   * @param known the constants, and those functions that exist before anything is solved
   */
  public static CalibrationStage read(
      Section root,
      Optional<ReliabilityStudy> problem,
      Optional<Experiment> experiment,
      Scope known) {
    Section all = root.tableOrEmpty(TABLE);
    if (problem.flatMap(ReliabilityStudy::limitState).isEmpty()) {
      boolean stated = root.tableOrEmpty("reliability").keys().contains("limit_state");
      if (!all.keys().isEmpty() && !stated) {
        all.problem("a calibration needs a limit_state under [reliability].");
      }
      all.ignoreRest();
      return new CalibrationStage(List.of());
    }
    Set<String> effective = new HashSet<>(problem.get().namesBehindPf());
    if (!known.functions().keySet().containsAll(problem.get().functionsCalled())) {
      experiment.ifPresent(own -> effective.addAll(own.constantsUsed()));
    }
    List<CalibrationPlan> plans = new ArrayList<>();
    Set<String> files = new HashSet<>();
    for (String name : all.keys()) {
      if (!name.matches("[\\p{L}\\p{N}_-]{1,60}") || !files.add(name.toLowerCase(Locale.ROOT))) {
        all.problem(
            name, "the name becomes a file's: use letters, digits, _ and -, and no repeat.");
      }
      all.table(name)
          .flatMap(
              table -> new CalibrationReader(table, problem.get(), known, effective).read(name))
          .ifPresent(plans::add);
    }
    List<Map<String, Double>> ends = plans.stream().flatMap(p -> ends(p).stream()).toList();
    problem.get().audit(root, known, ends);
    return new CalibrationStage(plans);
  }

  /**
   * Each case at each point, with the unknowns all low, all high, and at a value that is not round.
   */
  private static List<Map<String, Double>> ends(CalibrationPlan plan) {
    Map<String, Double> low = new LinkedHashMap<>();
    Map<String, Double> high = new LinkedHashMap<>();
    Map<String, Double> between = new LinkedHashMap<>();
    for (Adjustable unknown : plan.unknowns()) {
      between.put(unknown.name(), unknown.low() + (unknown.high() - unknown.low()) / Math.PI);
      low.put(unknown.name(), unknown.low());
      high.put(unknown.name(), unknown.high());
    }
    List<Map<String, Double>> ends = new ArrayList<>();
    for (Map<String, Double> at : plan.sweep()) {
      for (CalibrationPlan.Case designCase : plan.cases()) {
        Map<String, Double> fixed = merged(at, designCase.constants());
        ends.addAll(List.of(merged(fixed, low), merged(fixed, high), merged(fixed, between)));
      }
    }
    return ends;
  }

  /** What to tell a user who also refines a surface, if there is any calibration. */
  public Optional<Warning> onRefined(String surface) {
    String message =
        surface
            + " is refined for the constants as given, and calibration then moves away from them."
            + " Put the calibrated values in [constants] and run again to confirm their pf.";
    return plans.stream().findAny().map(plan -> new Warning("refined-elsewhere", message));
  }

  /**
   * Runs every calibration at every point of its sweep.
   *
   * @param scopes gives the scope, with every function, with some constants changed
   */
  public CalibrationsResult run(
      ReliabilityStudy problem, Function<Map<String, Double>, Scope> scopes, int jobs) {
    return new CalibrationsResult(
        plans.stream().map(plan -> new Calibrator(plan, problem, scopes, jobs).table()).toList());
  }
}
