package org.ligament.study.probability;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Warning;
import org.ligament.study.stage.StageResult;

/** What the reliability stage found, at each point of the sweep. */
public record ReliabilityResult(ReliabilityStudy study, List<SweepPoint> points)
    implements StageResult {
  /** Writes {@code reliability.csv} and {@code distributions.csv}, where they have rows. */
  public void writeTables(Path folder) {
    ReliabilityTables.write(this, folder);
  }

  /** The tables that an earlier run may have written to an output folder. */
  public static List<Path> tablesIn(Path folder) {
    return List.of(
        folder.resolve(ReliabilityTables.PROBABILITIES),
        folder.resolve(ReliabilityTables.DISTRIBUTIONS));
  }

  @Override
  public void addTo(ObjectNode result) {
    ReliabilityJson.addTo(result, this);
  }

  @Override
  public List<String> summary() {
    return ReliabilitySummary.lines(this);
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(
            study.warnings().stream(), points.stream().flatMap(point -> point.warnings().stream()))
        .toList();
  }

  @Override
  public Optional<String> failure() {
    return points.stream().flatMap(point -> point.failure().stream()).findFirst();
  }
}
