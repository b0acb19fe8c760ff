package org.ligament.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.common.Words;
import org.ligament.reliability.DesignPoint;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.Result;
import org.ligament.study.probability.Entry;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;
import org.ligament.study.probability.VariableSummary;
import org.ligament.study.refine.Refinement;

/** Every method's pf, the design points and what drives the failure. */
final class ProbabilityChapter {
  private ProbabilityChapter() {}

  static Chapter of(ReliabilityResult result, List<Refinement> refinements, Units units) {
    List<Block> blocks = new ArrayList<>();
    if (result.study().limitState().isPresent()) {
      blocks.add(new Block.Figures(new ProbabilityFigures(result, refinements, units).figures()));
      blocks.addAll(methods(result, units));
      for (Refinement refinement : refinements) {
        blocks.add(new Block.Heading("Refinement"));
        blocks.add(
            new Block.Paragraph(
                Words.count(refinement.added().size(), "solver run")
                    + " were added where failure is likely. Every pf in this report, but for \"pf before\", uses kriging through these and the design's runs in place of the polynomial "
                    + refinement.spec().surface()
                    + "."));
        blocks.add(Block.Grid.headed(refinement.table()));
      }
      ProbabilityAnswer.worst(result).ifPresent(point -> blocks.addAll(designPoint(point, units)));
    }
    return new Chapter("Failure probability", blocks);
  }

  private static List<Block> methods(ReliabilityResult result, Units units) {
    List<String> header = new ArrayList<>(units.labels(result.study().sweptNames()));
    header.addAll(
        List.of(
            "method",
            "pf",
            "β",
            "95 % interval",
            "evaluations",
            "pf outside the window",
            "remark"));
    List<List<String>> rows = new ArrayList<>();
    for (SweepPoint point : result.points()) {
      for (Entry entry : point.entries()) {
        List<String> row =
            new ArrayList<>(point.at().values().stream().map(Labels::number).toList());
        row.add(entry.result().method().label());
        row.add(entry.estimate().map(e -> Numbers.probability(e.pf())).orElse(entry.status()));
        row.add(entry.estimate().map(e -> Numbers.fixed(e.beta(), 3)).orElse(""));
        row.add(entry.interval().map(Labels::interval).orElse(""));
        row.add(Long.toString(entry.result().evaluations()));
        row.add(point.trust().shareOutside().map(Labels::percent).orElse(""));
        row.add(remark(entry.result()));
        rows.add(row);
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("By method")));
    blocks.addAll(Block.Grid.of(header, rows.size(), rows::get, "reliability.csv"));
    return blocks;
  }

  private static String remark(Result result) {
    if (result instanceof NoEstimate none) {
      return none.message();
    }
    Estimate estimate = result.estimate();
    return estimate.basis() == estimate.method() ? "" : "by " + estimate.basis().label();
  }

  private static List<Block> designPoint(SweepPoint point, Units units) {
    Optional<Entry> found =
        point.entries().stream()
            .filter(entry -> entry.estimate().filter(e -> !e.designPoints().isEmpty()).isPresent())
            .findFirst();
    if (found.isEmpty()) {
      return List.of();
    }
    List<DesignPoint> points =
        found.get().result().estimate().designPoints().stream().limit(3).toList();
    List<String> header = new ArrayList<>(List.of("variable"));
    for (DesignPoint each : points) {
      header.addAll(List.of("value at β = " + Numbers.fixed(each.beta(), 3), "importance"));
    }
    List<VariableSummary> variables = point.variables();
    String heading =
        (points.size() == 1 ? "Design point" : "Nearest design points")
            + (point.at().isEmpty() ? "" : " at " + units.values(point.at()));
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(heading)));
    blocks.addAll(
        Block.Grid.of(header, variables.size(), i -> row(variables.get(i), points), "result.json"));
    if (!point.trust().modes().isEmpty()) {
      blocks.add(
          new Block.Grid(
              List.of("mode", "share of pf"),
              point.trust().modes().entrySet().stream()
                  .map(mode -> List.of(mode.getKey(), Labels.percent(mode.getValue())))
                  .toList()));
    }
    return blocks;
  }

  private static List<String> row(VariableSummary variable, List<DesignPoint> points) {
    List<String> row = new ArrayList<>(List.of(Labels.withUnit(variable.name(), variable.unit())));
    for (DesignPoint point : points) {
      row.add(Labels.number(point.values().getOrDefault(variable.name(), Double.NaN), 4));
      row.add(Numbers.fixed(100 * point.importance().getOrDefault(variable.name(), 0.0), 1) + " %");
    }
    return row;
  }
}
