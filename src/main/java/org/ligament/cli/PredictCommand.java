package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ligament.common.AnalysisException;
import org.ligament.common.Warning;
import org.ligament.surface.Axis;
import org.ligament.surface.Prediction;
import org.ligament.surface.Surface;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Evaluate a surface at the points of a table, as CSV on standard output.",
    footer = {
      "",
      "Example:",
      "  ligament predict fit-results/sagbend-batch1 doe/sagbend-batch2.csv"
    })
final class PredictCommand implements Runnable {
  private static final int ROWS_AT_ONCE = 4096;

  @Mixin private Terminal terminal;

  @Parameters(index = "0", paramLabel = "SURFACE", description = SurfaceArgument.HELP)
  private Path argument;

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A table with a column for each factor.")
  private Path file;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the prediction interval. Default: 0.95.")
  private double confidence = 0.95;

  @Override
  public void run() {
    Surface surface = SurfaceArgument.one(argument);
    Function<double[], Prediction> predictor = surface.predictor(confidence);
    Table table = Table.read(file);
    NumericRows points = table.numbers(surface.parameters());
    checkUnits(surface, points);
    PredictionCsv csv = new PredictionCsv(table, surface.parameters());
    List<Integer> outside = new ArrayList<>();
    List<Integer> undefined = new ArrayList<>();
    for (int row = 0; row < points.size(); row++) {
      double[] point = points.row(row);
      Prediction at = predictor.apply(point);
      csv.add(points.tableRow(row), point, at);
      if (!at.inWindow()) {
        outside.add(row);
      }
      if (Double.isNaN(at.value())) {
        undefined.add(row);
      }
      if (row % ROWS_AT_ONCE == 0 || row == points.size() - 1) {
        terminal.out().print(csv.drain());
      }
    }
    terminal.out().flush();
    terminal.warn(points.warnings());
    terminal.warn(
        surface.warnings().stream()
            .filter(warning -> warning.code().equals("surface-negative"))
            .toList());
    if (!outside.isEmpty()) {
      String first = surface.outsideValidity(points.row(outside.get(0))).orElseThrow();
      terminal.warn(
          List.of(
              new Warning(
                  "outside-window",
                  "The surface is extrapolated "
                      + where(outside, points)
                      + ", where "
                      + first
                      + ".")));
    }
    if (!undefined.isEmpty()) {
      terminal.warn(
          List.of(
              new Warning(
                  "no-value",
                  "The surface has no value "
                      + where(undefined, points)
                      + ". Those cells are empty.")));
    }
    if (undefined.size() == points.size()) {
      throw new AnalysisException("the surface has no value at any of these points.");
    }
  }

  private static String where(List<Integer> rows, NumericRows points) {
    return "at "
        + rows.size()
        + " of "
        + points.size()
        + " points, first at line "
        + points.line(rows.get(0));
  }

  private static void checkUnits(Surface surface, NumericRows points) {
    for (int k = 0; k < surface.axes().size(); k++) {
      Axis axis = surface.axes().get(k);
      points.requireUnit(k, axis.name(), axis.unit());
    }
  }
}
