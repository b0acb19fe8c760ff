package org.ligament.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Warning;
import org.ligament.design.Design;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.runs.Execution;

/**
 * A study that has been read and found sound.
 *
 * @param source where it came from
 * @param design its parameter matrix, if it has factors or a solver
 */
public record Study(
    StudySource source,
    String title,
    Map<String, Double> constants,
    Optional<Design> design,
    Optional<Experiment> experiment,
    Execution execution,
    List<Warning> warnings) {

  /**
   * Reads and checks a study, solving nothing.
   *
   * @param settings overrides, each as {@code table.key=value}
   * @throws InputException with every mistake in it
   */
  public static Study read(Path file, List<String> settings) {
    return StudyReader.read(file, settings);
  }
}
