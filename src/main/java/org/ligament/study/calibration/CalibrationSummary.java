package org.ligament.study.calibration;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ligament.calibration.Calibrated;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.common.Words;
import org.ligament.reliability.Estimate;

/** A calibration's lines in the terminal. */
final class CalibrationSummary {
  private static final int MOST_ROWS = 40;

  private CalibrationSummary() {}

  static List<String> lines(CalibrationTable table) {
    CalibrationPlan plan = table.plan();
    List<String> header = new ArrayList<>(plan.sweptNames());
    header.addAll(plan.unknownNames());
    header.addAll(List.of("target", "pf"));
    List<List<String>> cells = new ArrayList<>(List.of(header));
    table.rows().stream().limit(MOST_ROWS).forEach(row -> cells.add(cells(plan, row)));
    List<String> lines = new ArrayList<>();
    lines.add("Calibration " + plan.name() + ", by " + plan.method().label() + ": " + aim(plan));
    TextColumns.align(cells).forEach(line -> lines.add("  " + line));
    if (table.rows().size() > MOST_ROWS) {
      lines.add(
          "  All " + table.rows().size() + " rows are in calibrations/" + plan.name() + ".csv");
    }
    return lines;
  }

  /** The plan's goal in words. */
  static String aim(CalibrationPlan plan) {
    String cases = Words.count(plan.cases().size(), "design case");
    return switch (plan.goal()) {
      case EXACT -> "the " + plan.unknowns().get(0).name() + " at which pf equals the target";
      case CLOSEST -> cases + ", as close to the target as they come";
      case WITHIN -> cases + ", none above the target";
    };
  }

  private static List<String> cells(CalibrationPlan plan, CalibrationRow row) {
    List<String> cells = new ArrayList<>();
    row.at().values().forEach(value -> cells.add(Numbers.rounded(value, 6)));
    for (String unknown : plan.unknownNames()) {
      cells.add(row.calibrated().map(found -> value(found, unknown)).orElse("-"));
    }
    cells.add(Numbers.scientific(row.targetPf(), 3));
    cells.add(row.calibrated().map(CalibrationSummary::pf).orElse(row.status()));
    return cells;
  }

  private static String value(Calibrated found, String unknown) {
    String value = Numbers.rounded(found.values().getOrDefault(unknown, Double.NaN), 4);
    return found.standardError().isPresent()
        ? value + " (se " + Numbers.rounded(found.standardError().getAsDouble(), 1) + ")"
        : value;
  }

  private static String pf(Calibrated found) {
    DoubleSummaryStatistics all =
        found.estimates().stream().mapToDouble(Estimate::pf).summaryStatistics();
    String highest = Numbers.scientific(all.getMax(), 3);
    return all.getCount() == 1 ? highest : Numbers.scientific(all.getMin(), 3) + " to " + highest;
  }
}
