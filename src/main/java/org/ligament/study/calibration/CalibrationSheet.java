package org.ligament.study.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.expression.Expression;
import org.ligament.study.calibration.CalibrationPlan.Goal;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.probability.Sweep;
import org.ligament.table.export.Sheet;
import org.ligament.table.export.Sheet.Cell;
import org.ligament.table.export.SheetFormat;

/** A calibration as a table to publish, with the problem that it solves in its notes. */
final class CalibrationSheet {
  private static final int MOST_BYTES = 16 << 20;
  private static final int SWEPT_DIGITS = 15;
  private static final int VALUE_DIGITS = 6;
  private static final int PF_DIGITS = 4;
  private static final String MADE_BY = "Made by";

  private CalibrationSheet() {}

  static void write(CalibrationTable table, Path folder) {
    CalibrationPlan plan = table.plan();
    List<String> header = new ArrayList<>(plan.sweptNames());
    header.addAll(plan.unknownNames());
    header.addAll(
        plan.goal() == Goal.EXACT ? List.of("standard_error", "pf") : List.of("highest_pf"));
    header.addAll(List.of("target_pf", "status", "warnings"));
    List<List<Cell>> rows = table.rows().stream().map(row -> cells(plan, row)).toList();
    Sheet sheet = new Sheet("Calibration " + plan.name(), header, rows, notes(table));
    AtomicFiles.write(folder.resolve(plan.name() + ".csv"), SheetFormat.CSV.write(sheet));
    AtomicFiles.write(folder.resolve(plan.name() + ".json"), SheetFormat.JSON.write(sheet));
  }

  /** The files that {@link #write} has left in a folder, which may hold a user's files too. */
  static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> sheets = Files.newDirectoryStream(folder, "*.json")) {
        for (Path sheet : sheets) {
          if (isOurs(sheet)) {
            String name = String.valueOf(sheet.getFileName());
            files.addAll(List.of(sheet.resolveSibling(name.replaceFirst("json$", "csv")), sheet));
          }
        }
      }
    }
    return files;
  }

  private static boolean isOurs(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) <= MOST_BYTES
        && Files.readString(file, StandardCharsets.ISO_8859_1).contains('"' + MADE_BY + '"');
  }

  private static List<Cell> cells(CalibrationPlan plan, CalibrationRow row) {
    List<Cell> cells = new ArrayList<>();
    row.at().values().forEach(value -> cells.add(Cell.number(value, SWEPT_DIGITS)));
    for (String unknown : plan.unknownNames()) {
      double value = row.calibrated().map(found -> found.values().get(unknown)).orElse(Double.NaN);
      cells.add(Cell.number(value, VALUE_DIGITS));
    }
    if (plan.goal() == Goal.EXACT) {
      cells.add(
          row.calibrated()
              .map(found -> Cell.number(found.standardError().orElse(Double.NaN), 2))
              .orElse(Cell.EMPTY));
    }
    cells.add(row.worst().map(worst -> Cell.number(worst.pf(), PF_DIGITS)).orElse(Cell.EMPTY));
    cells.add(Cell.number(row.targetPf(), VALUE_DIGITS));
    cells.add(Cell.text(row.status()));
    cells.add(Cell.text(String.join(" ", row.warningCodes())));
    return cells;
  }

  private static Map<String, String> notes(CalibrationTable table) {
    CalibrationPlan plan = table.plan();
    ReliabilityStudy problem = table.problem();
    Map<String, Double> fixed = new LinkedHashMap<>(table.constants());
    fixed.keySet().retainAll(problem.namesBehindPf());
    fixed.keySet().removeAll(plan.variedNames());

    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("Gives", CalibrationSummary.aim(plan));
    notes.put("Fails where 0 or less", oneLine(problem.limitState().orElseThrow()));
    notes.put(
        "Quantities",
        problem.quantities().entrySet().stream()
            .map(quantity -> quantity.getKey() + " = " + oneLine(quantity.getValue()))
            .collect(Collectors.joining("; ")));
    notes.put("Constants", Sweep.label(fixed));
    notes.put(
        "Design cases",
        plan.cases().stream()
            .map(c -> Sweep.label(c.constants()))
            .collect(Collectors.joining("; ")));
    notes.put("Method", plan.method().label() + ", seed " + problem.seed());
    table.warnings().forEach(warning -> notes.put("Warning " + warning.code(), warning.message()));
    notes.put(MADE_BY, "Ligament " + Bundled.version());
    notes.values().removeIf(String::isEmpty);
    return notes;
  }

  private static String oneLine(Expression expression) {
    return expression.toString().strip().replaceAll("\\s+", " ");
  }
}
