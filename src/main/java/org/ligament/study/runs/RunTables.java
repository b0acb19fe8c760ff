package org.ligament.study.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Response;
import org.ligament.table.ResultTable;

/** The tables of a campaign. They depend on the study alone, never on how it came to be solved. */
record RunTables(Experiment experiment, Path root) {
  static final String DESIGN = "design.csv";
  static final String RUNS = "runs.csv";
  static final String LIMIT_STATE_RUNS = "limit-state-runs.csv";

  static void writeDesign(Design design, Path root) {
    List<String> names = design.factors().stream().map(Factor::name).toList();
    ResultTable table = new ResultTable().integerColumn("run").realColumns(names);
    List<double[]> points = design.points();
    for (int row = 0; row < points.size(); row++) {
      table.add(row + 1, points.get(row));
    }
    table.write(root.resolve(DESIGN));
  }

  void writeRuns(List<Run> runs) {
    ResultTable table = withResults(new ResultTable().integerColumn("run"), List.of());
    runs.forEach(run -> table.add(run.number(), run.point(), responses(run), run.status()));
    table.write(root.resolve(RUNS));
  }

  /** A sweep may change constants that the solver uses, so this table shows them too. */
  void writeLimitStateRuns(List<Run> runs) {
    Path file = root.resolve(LIMIT_STATE_RUNS);
    if (runs.isEmpty()) {
      StoredFiles.change(file, () -> Files.deleteIfExists(file));
      return;
    }
    List<String> constants = experiment.constantsUsed();
    ResultTable table = withResults(new ResultTable().textColumn("folder"), constants);
    for (Run run : runs) {
      double[] values =
          constants.stream()
              .mapToDouble(name -> run.constants().getOrDefault(name, Double.NaN))
              .toArray();
      table.add(run.place(), run.point(), values, responses(run), run.status());
    }
    table.write(file);
  }

  private ResultTable withResults(ResultTable table, List<String> constants) {
    return table
        .realColumns(experiment.factorNames())
        .realColumns(constants)
        .realColumns(experiment.responses().stream().map(Response::name).toList())
        .textColumn("status");
  }

  private double[] responses(Run run) {
    return experiment.responses().stream()
        .mapToDouble(response -> run.value(response.name()).orElse(Double.NaN))
        .toArray();
  }
}
