package org.ligament.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ligament.common.Spelling;
import org.ligament.common.UnitLabels;
import org.ligament.common.Warning;
import org.ligament.expression.Expression;
import org.ligament.solver.Parameter;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.surfaces.SurfaceStage;
import org.ligament.study.toml.Section;
import org.ligament.study.toml.StudyFile;

/** Mistakes that lie between the tables of a study, where each table is sound by itself. */
final class CrossChecks {
  private static final String FROM_FIT =
      " is set by a surface's fit. Give your own constant another name.";

  private CrossChecks() {}

  static void refuseFitConstants(Section constants, SurfaceStage surfaces) {
    constants.keys().stream()
        .filter(surfaces.provisionalConstants()::containsKey)
        .forEach(name -> constants.problem(name, name + FROM_FIT));
  }

  /**
   * Refinement puts an unbiased surface in the fit's place, so what corrects the fit would be
   * wrong.
   */
  static void refuseLostMargin(StudyFile file, String surface, SurfaceStage surfaces) {
    Section reliability = file.root().tableOrEmpty("reliability");
    if (file.root()
        .tableOrEmpty("surfaces")
        .tableOrEmpty(surface)
        .keys()
        .contains("conservative")) {
      reliability.problem(
          "refine",
          "the refined surface follows the solver, and would lose the margin of the conservative fit. Use one or the other.");
    }
    for (String name : List.of(surface + "_bias", surface + "_cov")) {
      if (surfaces.provisionalConstants().containsKey(name)
          && file.namesInExpressions().contains(name)) {
        reliability.problem(
            "refine", name + " describes the fit that refinement replaces. Use one or the other.");
      }
    }
  }

  /** A surface holds at the constants of its runs, so none of those may vary under it. */
  static void refuseVariedConstants(
      Section table, String key, Collection<String> varied, Study study) {
    varied.stream()
        .filter(study.surfaces().provisionalConstants()::containsKey)
        .forEach(name -> table.problem(key, name + FROM_FIT));
    List<String> solvedAt = study.experiment().map(Experiment::constantsUsed).orElse(List.of());
    for (String surface :
        study.reliability().map(ReliabilityStudy::functionsCalled).orElse(Set.of())) {
      Optional<String> response = study.surfaces().responseOfRuns(surface);
      for (String constant : response.isPresent() ? varied : List.<String>of()) {
        if (solvedAt.contains(constant)) {
          table.problem(
              key,
              constant
                  + " is a solver input, so "
                  + surface
                  + " holds at one value of it only. Make it a factor and an argument of "
                  + surface
                  + ", or call "
                  + response.orElseThrow()
                  + " itself.");
        }
      }
    }
  }

  /** A call must not be able to mean both a surface and the solver. */
  static void refuseAmbiguousCalls(
      Section surfaces, List<String> responses, ReliabilityStudy problem) {
    surfaces.keys().stream()
        .filter(responses::contains)
        .filter(problem.functionsCalled()::contains)
        .forEach(
            name ->
                surfaces.problem(
                    name,
                    "a response has this name too, so a call to it could mean either. Rename the surface."));
  }

  /** A misspelt constant in {@code --set} would otherwise change nothing, in silence. */
  static void refuseIdleSettings(StudyFile file, Optional<Experiment> experiment) {
    Section table = file.root().tableOrEmpty(Constants.TABLE);
    Set<String> used = new HashSet<>(file.namesInExpressions());
    experiment.ifPresent(own -> used.addAll(own.constantsUsed()));
    for (String name : table.keys()) {
      if (Constants.isFromOption(table, name) && !used.contains(name)) {
        List<String> others = table.keys().stream().filter(key -> !key.equals(name)).toList();
        table.problem(
            name, "nothing in the study uses this constant." + Spelling.hint(name, others));
      }
    }
  }

  /** A factor or constant that is labelled in one unit and handed to the solver as another. */
  static List<Warning> unitMismatches(Experiment experiment, Map<String, String> constantUnits) {
    Map<String, String> stated = new HashMap<>(constantUnits);
    experiment.factors().forEach(factor -> stated.put(factor.name(), factor.unit()));
    List<Warning> warnings = new ArrayList<>();
    for (Parameter parameter : experiment.solver().parameters()) {
      Optional<String> name =
          Optional.ofNullable(experiment.inputs().get(parameter.name()))
              .flatMap(Expression::asName);
      String unit = name.map(stated::get).orElse("");
      boolean pure = parameter.unit().isEmpty() && !experiment.solver().takesAnyInput();
      if (UnitLabels.differ(unit, pure ? UnitLabels.PURE : parameter.unit())) {
        warnings.add(
            new Warning(
                "unit-mismatch",
                (name.orElseThrow() + " is labelled " + unit + ", but the solver takes it for ")
                    + (parameter.name() + (pure ? ", a pure number" : " in " + parameter.unit()))
                    + ". Nothing is converted: do that in [solver.inputs], or correct the label."));
      }
    }
    return warnings;
  }

  static List<Warning> unusedFactors(Experiment experiment) {
    Set<String> used =
        experiment.inputs().values().stream()
            .flatMap(input -> input.names().stream())
            .collect(Collectors.toSet());
    return experiment.factorNames().stream()
        .filter(name -> !used.contains(name))
        .map(
            name ->
                new Warning(
                    "unused-factor",
                    "No solver input uses the factor "
                        + name
                        + ", so it changes no result. Use it in [solver.inputs], or remove it."))
        .toList();
  }
}
