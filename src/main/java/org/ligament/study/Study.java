package org.ligament.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Warning;
import org.ligament.design.Design;
import org.ligament.expression.Scope;
import org.ligament.study.calibration.CalibrationStage;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.refine.RefineSpec;
import org.ligament.study.runs.Execution;
import org.ligament.study.surfaces.SurfaceStage;

/**
 * A study that has been read and found sound.
 *
 * @param source where it came from
 * @param scope its constants, and the models that its expressions may call
 * @param constantUnits of the constants that state one
 * @param design its parameter matrix, if it has factors or a solver
 */
public record Study(
    StudySource source,
    String title,
    Scope scope,
    Map<String, String> constantUnits,
    Optional<Design> design,
    Optional<Experiment> experiment,
    Execution execution,
    SurfaceStage surfaces,
    Optional<ReliabilityStudy> reliability,
    Optional<RefineSpec> refine,
    CalibrationStage calibrations,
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

  /** Its own warnings and those of its decks, which otherwise come with the runs. */
  public List<Warning> warningsBeforeSolving() {
    return Stream.concat(
            warnings.stream(), experiment.stream().flatMap(own -> own.deckWarnings().stream()))
        .toList();
  }
}
