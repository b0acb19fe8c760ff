package org.ligament.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.study.Study;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.Dependence;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.probability.VariableSummary;

/** What the study was given. */
final class InputChapter {
  private static final String SOLVER_ERROR =
      " No error or interval in this report includes the solver's own error, unless a random variable stands for it.";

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
    analyses.forEach(analysis -> blocks.addAll(variables(analysis, units)));
    return new Chapter("Inputs", blocks);
  }

  private static List<Block> variables(ReliabilityResult analysis, Units units) {
    SweepPoint first = analysis.points().get(0);
    List<VariableSummary> variables = first.variables();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Heading("Random variables" + where(analysis, InputChapter::stated, units)));
    blocks.addAll(
        Block.Grid.of(
            List.of("variable", "distribution", "parameters", "truncated at", "mean", "sd", "unit"),
            variables.size(),
            i -> row(variables.get(i)),
            "the study file"));
    if (variables.stream().anyMatch(InputChapter::isAltered)) {
      blocks.add(
          new Block.Paragraph(
              "The parameters describe a distribution before truncation, detection, maximum_of or"
                  + " minimum_of. The columns mean and sd describe the variable as it is used."));
    }
    blocks.addAll(correlations(analysis, units));
    blocks.addAll(members(analysis, units));
    List<String> lines = new ArrayList<>();
    analysis.study().quantities().forEach((name, value) -> lines.add(name + " = " + value));
    analysis.study().limitState().ifPresent(g -> lines.add("failure where  " + g + "  <=  0"));
    if (!lines.isEmpty()) {
      blocks.add(new Block.Heading("Equations"));
      blocks.add(new Block.Code(String.join("\n", lines)));
    }
    return blocks;
  }

  private static List<Block> correlations(ReliabilityResult analysis, Units units) {
    List<Dependence.Correlation> pairs = analysis.points().get(0).dependence().correlations();
    if (pairs.isEmpty()) {
      return List.of();
    }
    String where = where(analysis, point -> point.dependence().correlations(), units);
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Correlations" + where)));
    blocks.addAll(
        Block.Grid.of(
            List.of("between", "and", "Pearson's correlation"),
            pairs.size(),
            i ->
                List.of(
                    pairs.get(i).first(),
                    pairs.get(i).second(),
                    Labels.number(pairs.get(i).value())),
            "the study file"));
    return blocks;
  }

  private static List<Block> members(ReliabilityResult analysis, Units units) {
    Dependence.Members members = analysis.points().get(0).dependence().members().orElse(null);
    if (members == null) {
      return List.of();
    }
    String number = Labels.number(members.number(), members.poisson() ? 5 : 12);
    return List.of(
        new Block.Heading(
            "Members" + where(analysis, point -> point.dependence().members(), units)),
        new Block.Paragraph(
            "pf is the probability that any of "
                + (members.poisson()
                    ? "a Poisson number of like members, " + number + " on average,"
                    : number + " like members")
                + " fails. They share "
                + (members.shared().isEmpty() ? "no variable" : String.join(", ", members.shared()))
                + ". The variables, design points and outputs are those of one member."));
  }

  /** Names the first point of the sweep, if what is shown for it differs at another. */
  private static String where(
      ReliabilityResult analysis, Function<SweepPoint, Object> shown, Units units) {
    boolean fixed = analysis.points().stream().map(shown).distinct().count() == 1;
    return fixed ? "" : " at " + units.values(analysis.points().get(0).at());
  }

  private static boolean isAltered(VariableSummary variable) {
    return variable.missed().isPresent()
        || variable.parameters().keySet().stream()
            .anyMatch(key -> variable.isTruncation(key) || key.endsWith("imum_of"));
  }

  private static String listed(VariableSummary variable, Predicate<String> keys) {
    return variable.parameters().entrySet().stream()
        .filter(p -> keys.test(p.getKey()))
        .map(p -> p.getKey() + " = " + p.getValue())
        .collect(Collectors.joining(", "));
  }

  private static List<?> stated(SweepPoint point) {
    return point.variables().stream().map(v -> List.of(v.parameters(), v.missed())).toList();
  }

  private static List<String> row(VariableSummary variable) {
    double sd = variable.distribution().map(Distribution::sd).orElse(Double.NaN);
    double mean = variable.distribution().map(Distribution::mean).orElse(Double.NaN);
    return List.of(
        variable.name(),
        variable.family(),
        listed(variable, key -> !variable.isTruncation(key))
            + variable.missed().map(s -> ", which misses " + Labels.percent(s)).orElse(""),
        listed(variable, variable::isTruncation),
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
    experiment
        .solver()
        .limits()
        .ifPresent(limits -> blocks.add(new Block.Paragraph(limits + SOLVER_ERROR)));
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
