package org.ligament.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ligament.common.UnitLabels;
import org.ligament.study.Study;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Response;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.surface.Surface;

/**
 * The units of a study's names. A name that feeds a solver input directly has that input's unit. A
 * unit that nobody stated is left out, so that a length is never shown as a pure number.
 */
final class Units {
  private final Map<String, String> byName = new HashMap<>();

  Units(Optional<Study> study) {
    study.flatMap(Study::experiment).ifPresent(this::addSolver);
    study
        .flatMap(Study::design)
        .ifPresent(design -> design.factors().forEach(factor -> add(factor.name(), factor.unit())));
    study.ifPresent(own -> own.constantUnits().forEach(this::add));
    study.flatMap(Study::reliability).ifPresent(this::addOutputs);
  }

  /** A name that has one unit as an output and another elsewhere is shown with neither. */
  private void addOutputs(ReliabilityStudy study) {
    for (String name : study.outputNames()) {
      String unit = study.unitOfOutput(name);
      if (!unit.isEmpty()) {
        byName.merge(name, unit, (first, second) -> first.equals(second) ? first : "");
      }
    }
  }

  private Units(Units other) {
    byName.putAll(other.byName);
  }

  /** These units, with those that a surface states over them. */
  Units with(Surface surface) {
    Units both = new Units(this);
    surface.axes().forEach(axis -> both.add(axis.name(), axis.unit()));
    both.add(surface.response(), surface.unit());
    return both;
  }

  private void addSolver(Experiment experiment) {
    experiment
        .inputs()
        .forEach(
            (input, value) ->
                value.asName().ifPresent(name -> add(name, ofInput(experiment, input))));
    for (Response response : experiment.responses()) {
      add(response.name(), response.isPure() ? UnitLabels.PURE : response.unit());
    }
  }

  /** A solver of the user's own declares no units; in the others, no unit means a pure number. */
  static String ofInput(Experiment experiment, String input) {
    return experiment.solver().takesAnyInput()
        ? ""
        : experiment.solver().parameters().stream()
            .filter(parameter -> parameter.name().equals(input))
            .map(parameter -> parameter.unit().isEmpty() ? UnitLabels.PURE : parameter.unit())
            .findFirst()
            .orElse("");
  }

  private void add(String name, String unit) {
    if (!unit.isEmpty()) {
      byName.put(name, unit);
    }
  }

  /** Empty if it is not known. */
  String of(String name) {
    return byName.getOrDefault(name, "");
  }

  /** {@code depth [mm]}. */
  String label(String name) {
    return Labels.withUnit(name, of(name));
  }

  List<String> labels(List<String> names) {
    return names.stream().map(this::label).toList();
  }

  /** {@code depth = 4 mm, hoop = 0.25}. */
  String values(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " = "
                    + Labels.quantity(Labels.number(entry.getValue()), of(entry.getKey())))
        .collect(Collectors.joining(", "));
  }
}
