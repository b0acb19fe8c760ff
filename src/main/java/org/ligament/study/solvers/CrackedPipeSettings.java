package org.ligament.study.solvers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.UnitLabels;
import org.ligament.pipe.FlawShape;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.cracked.StressStrainTable;
import org.ligament.study.toml.Section;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** The keys of {@code [solver]} that describe a cracked pipe at every point of a study. */
final class CrackedPipeSettings {
  private static final String SHAPE = "flaw_shape";
  private static final String TABLE = "stress_strain";
  private static final String ELLIPSE = "semi-elliptical";
  private static final List<String> COLUMNS = List.of("plastic_strain", "true_stress");

  private CrackedPipeSettings() {}

  /** Gives nothing only after recording a mistake. */
  static Optional<CrackedPipeInputs> read(Section solver) {
    boolean elliptical =
        solver
            .choice(SHAPE, List.of("constant-depth", ELLIPSE))
            .filter(ELLIPSE::equals)
            .isPresent();
    FlawShape shape = elliptical ? FlawShape.SEMI_ELLIPTICAL : FlawShape.CONSTANT_DEPTH;
    if (!solver.has(TABLE)) {
      return Optional.of(new CrackedPipeInputs(shape, Optional.empty()));
    }
    Optional<StressStrainTable> table =
        solver.isText(TABLE)
            ? solver.file(TABLE).flatMap(file -> solver.attempt(TABLE, () -> fromFile(file)))
            : solver.rows(TABLE).flatMap(rows -> solver.attempt(TABLE, () -> fromPairs(rows)));
    return table.map(points -> new CrackedPipeInputs(shape, Optional.of(points)));
  }

  private static StressStrainTable fromFile(Path file) {
    NumericRows rows = Table.read(file).numbers(COLUMNS);
    if (!rows.leftOut().isEmpty()) {
      throw new InputException(rows.leftOut());
    }
    rows.requireUnit(0, COLUMNS.get(0), UnitLabels.PURE);
    rows.requireUnit(1, COLUMNS.get(1), "MPa");
    return new StressStrainTable(
        Arrays.stream(rows.column(0)).boxed().toList(),
        Arrays.stream(rows.column(1)).boxed().toList());
  }

  private static StressStrainTable fromPairs(List<List<Double>> rows) {
    if (rows.stream().anyMatch(row -> row.size() != 2)) {
      throw new InputException(
          "each point must be [plastic strain, true stress], as in [[0, 460], [0.1, 600]].");
    }
    return new StressStrainTable(
        rows.stream().map(row -> row.get(0)).toList(),
        rows.stream().map(row -> row.get(1)).toList());
  }
}
