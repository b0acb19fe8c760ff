package org.ligament.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;
import org.ligament.common.Words;
import org.ligament.report.chart.Series;
import org.ligament.report.chart.XyChart;
import org.ligament.study.calibration.CalibrationPlan;
import org.ligament.study.calibration.CalibrationRow;
import org.ligament.study.calibration.CalibrationTable;
import org.ligament.study.calibration.CalibrationsResult;

/** A calibration's table and, along a sweep, its acceptance curves. */
final class CalibrationBlocks {
  private static final int FEW_CURVES = 3;

  private CalibrationBlocks() {}

  static List<Block> details(CalibrationTable table, Units units) {
    CalibrationPlan plan = table.plan();
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Calibration " + plan.name())));
    if (table.rows().size() > 1
        && table.rows().stream().anyMatch(row -> row.calibrated().isPresent())) {
      blocks.add(
          new Block.Figures(
              plan.unknownNames().stream().map(unknown -> figure(table, unknown, units)).toList()));
    }
    List<String> header = new ArrayList<>(units.labels(plan.sweptNames()));
    header.addAll(units.labels(plan.unknownNames()));
    header.addAll(
        List.of(
            "standard error", "target", plan.cases().size() > 1 ? "highest pf" : "pf", "remark"));
    blocks.addAll(
        Block.Grid.of(
            header,
            table.rows().size(),
            i -> row(plan, table.rows().get(i)),
            "calibrations/" + plan.name() + ".csv"));
    return blocks;
  }

  static Block headline(CalibrationTable table, Units units) {
    List<String> values = new ArrayList<>();
    for (String unknown : table.plan().unknownNames()) {
      var range =
          table.rows().stream()
              .mapToDouble(row -> value(row, unknown))
              .filter(Double::isFinite)
              .summaryStatistics();
      values.add(
          range.getCount() == 0
              ? "no " + unknown
              : unknown
                  + " = "
                  + Labels.quantity(
                      Labels.range(range.getMin(), range.getMax()), units.of(unknown)));
    }
    String aim = new CalibrationsResult(List.of(table)).summary().get(0);
    String targets =
        table.rows().stream()
            .map(row -> Numbers.probability(row.targetPf()))
            .distinct()
            .limit(5)
            .collect(Collectors.joining(", "));
    long missing = table.rows().stream().filter(row -> row.calibrated().isEmpty()).count();
    long doubted =
        table.rows().stream()
            .filter(row -> row.calibrated().isPresent() && !row.warningCodes().isEmpty())
            .count();
    String detail =
        (aim + ". Target pf: " + targets + ".")
            + (missing == 0 ? "" : " No value was found at " + Words.count(missing, "point") + ".")
            + (doubted == 0 ? "" : " Warnings apply at " + Words.count(doubted, "point") + ".");
    return new Block.Headline(
        missing + doubted == 0 ? "plain" : "warning", String.join(", ", values), detail);
  }

  private static double value(CalibrationRow row, String unknown) {
    return row.calibrated().map(found -> found.values().get(unknown)).orElse(Double.NaN);
  }

  private static List<String> row(CalibrationPlan plan, CalibrationRow row) {
    List<String> cells = new ArrayList<>(row.at().values().stream().map(Labels::number).toList());
    plan.unknownNames().forEach(unknown -> cells.add(Labels.number(value(row, unknown), 4)));
    cells.add(
        row.calibrated().stream()
            .flatMapToDouble(found -> found.standardError().stream())
            .mapToObj(error -> Labels.number(error, 1))
            .findFirst()
            .orElse(""));
    cells.add(Numbers.probability(row.targetPf()));
    cells.add(row.worst().map(estimate -> Numbers.probability(estimate.pf())).orElse(""));
    cells.add(row.calibrated().isPresent() ? String.join(", ", row.warningCodes()) : row.status());
    return cells;
  }

  private static Figure figure(CalibrationTable table, String unknown, Units units) {
    List<String> swept = table.plan().sweptNames();
    SweepLayout<CalibrationRow> layout =
        new SweepLayout<>(table.rows(), CalibrationRow::at, units, swept.get(swept.size() - 1));
    Figure figure =
        new Figure(
            "calibration-" + table.plan().name() + "-" + unknown,
            "Acceptance curve: the "
                + unknown
                + " that meets the target, against "
                + layout.across()
                + ".",
            () -> {
              XyChart chart =
                  new XyChart(units.label(layout.across()), units.label(unknown))
                      .log(layout.spansDecades(), false);
              int index = 0;
              for (Map.Entry<String, List<CalibrationRow>> curve : layout.curves().entrySet()) {
                double[] y =
                    curve.getValue().stream().mapToDouble(row -> value(row, unknown)).toArray();
                chart.add(
                    Series.distinct(layout.xs(curve.getValue()), y, index++).named(curve.getKey()));
              }
              return chart;
            });
    return layout.curves().size() > FEW_CURVES ? figure.widened() : figure;
  }
}
