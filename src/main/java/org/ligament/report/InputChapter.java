package org.ligament.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.study.Study;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.probability.VariableSummary;

/** What the study was given. */
final class InputChapter {
  private InputChapter() {}

  static Chapter of(Study study, List<ReliabilityResult> analyses, Units units) {
    List<Block> blocks = new ArrayList<>();
    if (!study.scope().constants().isEmpty()) {
      blocks.add(new Block.Heading("Constants"));
      blocks.add(ConstantTable.of(study, units));
    }
    study
        .design()
        .filter(design -> !design.factors().isEmpty())
        .ifPresent(design -> blocks.addAll(factors(design, units)));
    study.experiment().ifPresent(experiment -> blocks.addAll(solver(experiment, units)));
    analyses.forEach(analysis -> blocks.addAll(variables(analysis)));
    return new Chapter("Inputs", blocks);
  }

  private static List<Block> variables(ReliabilityResult analysis) {
    SweepPoint first = analysis.points().get(0);
    List<VariableSummary> variables = first.variables();
    boolean fixed =
        analysis.points().stream().allMatch(point -> parameters(point).equals(parameters(first)));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading("Random variables" + (fixed ? "" : " at " + first.label())));
    blocks.addAll(
        Block.Grid.of(
            List.of("variable", "distribution", "parameters", "mean", "sd", "unit"),
            variables.size(),
            i -> row(variables.get(i)),
            "the study file"));
    List<String> lines = new ArrayList<>();
    analysis.study().quantities().forEach((name, value) -> lines.add(name + " = " + value));
    analysis.study().limitState().ifPresent(g -> lines.add("failure where  " + g + "  <=  0"));
    if (!lines.isEmpty()) {
      blocks.add(new Block.Code(String.join("\n", lines)));
    }
    return blocks;
  }

  private static List<Map<String, String>> parameters(SweepPoint point) {
    return point.variables().stream().map(VariableSummary::parameters).toList();
  }

  private static List<String> row(VariableSummary variable) {
    double sd = variable.distribution().map(Distribution::sd).orElse(Double.NaN);
    double mean = variable.distribution().map(Distribution::mean).orElse(Double.NaN);
    return List.of(
        variable.name(),
        variable.family(),
        variable.parameters().entrySet().stream()
            .map(p -> p.getKey() + " = " + p.getValue())
            .collect(Collectors.joining(", ")),
        // The mean comes from quadrature, which leaves a trace where it is zero.
        Labels.number(Math.abs(mean) < 1e-9 * sd ? 0 : mean, 4),
        Labels.number(sd, 4),
        Labels.unit(variable.unit()));
  }

  private static List<Block> factors(Design design, Units units) {
    List<double[]> points = design.points();
    List<List<String>> rows = new ArrayList<>();
    for (Factor factor : design.factors()) {
      int index = rows.size();
      String values = Labels.levels(points.stream().mapToDouble(point -> point[index]));
      rows.add(List.of(factor.name(), values, Labels.unit(units.of(factor.name()))));
    }
    return List.of(
        new Block.Heading("Factors"), Block.Grid.filled(List.of("factor", "levels", "unit"), rows));
  }

  private static List<Block> solver(Experiment experiment, Units units) {
    List<List<String>> inputs = new ArrayList<>();
    experiment
        .inputs()
        .forEach(
            (name, input) ->
                inputs.add(
                    List.of(name, input.toString(), Labels.unit(Units.ofInput(experiment, name)))));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading("Solver: " + experiment.solverKind()));
    // A template's placeholders that only repeat a factor or constant say nothing new.
    inputs.removeIf(row -> row.get(0).equals(row.get(1)) && row.get(2).isEmpty());
    if (!inputs.isEmpty()) {
      blocks.add(Block.Grid.filled(List.of("input", "value", "unit"), inputs));
    }
    if (!experiment.responses().isEmpty()) {
      blocks.add(
          Block.Grid.filled(
              List.of("response", "found as", "unit"),
              experiment.responses().stream()
                  .map(r -> List.of(r.name(), r.description(), Labels.unit(units.of(r.name()))))
                  .toList()));
    }
    return blocks;
  }
}
