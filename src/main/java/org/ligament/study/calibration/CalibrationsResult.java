package org.ligament.study.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.study.stage.StageResult;

/** What a study's calibrations found. */
public record CalibrationsResult(List<CalibrationTable> tables) implements StageResult {
  /** Writes each as {@code calibrations/<name>.csv}, and as {@code .json} for later export. */
  public void writeTables(Path folder) {
    tables.forEach(table -> CalibrationSheet.write(table, folder.resolve(CalibrationStage.TABLE)));
  }

  /** The tables that an earlier run has written to an output folder. */
  public static List<Path> tablesIn(Path folder) throws IOException {
    return CalibrationSheet.filesIn(folder.resolve(CalibrationStage.TABLE));
  }

  @Override
  public void addTo(ObjectNode result) {
    for (CalibrationTable table : tables) {
      result
          .withObjectProperty(CalibrationStage.TABLE)
          .set(table.plan().name(), CalibrationJson.of(table));
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (CalibrationTable table : tables) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(CalibrationSummary.lines(table));
    }
    return lines;
  }

  @Override
  public List<Warning> warnings() {
    return tables.stream().flatMap(table -> table.warnings().stream()).toList();
  }

  @Override
  public Optional<String> failure() {
    return tables.stream().flatMap(table -> table.failure().stream()).findFirst();
  }
}
