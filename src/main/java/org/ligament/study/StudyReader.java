package org.ligament.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.expression.Scope;
import org.ligament.study.calibration.CalibrationPlan;
import org.ligament.study.calibration.CalibrationStage;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.ExperimentReader;
import org.ligament.study.probability.ReliabilityStudy;
import org.ligament.study.refine.RefineSpec;
import org.ligament.study.runs.Execution;
import org.ligament.study.solvers.ModelKinds;
import org.ligament.study.solvers.SolverKinds;
import org.ligament.study.surfaces.SurfaceReader;
import org.ligament.study.surfaces.SurfaceStage;
import org.ligament.study.toml.Section;
import org.ligament.study.toml.StudyFile;
import org.ligament.table.TextFiles;

/** Reads the tables of a study file in the order in which they depend on each other. */
final class StudyReader {
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 2_000_000;

  private StudyReader() {}

  static Study read(Path path, List<String> settings) {
    return read(path, TextFiles.read(path, MAX_BYTES), settings);
  }

  static Study read(Path path, String text, List<String> settings) {
    StudyFile file = new StudyFile(path, text, settings);
    Section root = file.root();
    checkFormat(file);
    String title = root.text("title").orElse(String.valueOf(path.getFileName()));
    ModelKinds models = new ModelKinds(root);
    Constants constants = Constants.read(root.tableOrEmpty(Constants.TABLE));
    Scope scope = Scope.of(constants.values()).withFunctions(models.functions());

    ExperimentReader matrix = new ExperimentReader(root, scope);
    Optional<Experiment> experiment = matrix.experiment(new SolverKinds(models));
    Execution execution = Execution.read(root.tableOrEmpty("solver"), path, settings);
    List<String> responses = root.tableOrEmpty("responses").keys();
    SurfaceReader surfaceReader =
        new SurfaceReader(root, matrix.factorNames(), responses, experiment);
    SurfaceStage surfaces = surfaceReader.stage();

    Map<String, List<String>> signatures = new LinkedHashMap<>(scope.signatures());
    responses.forEach(response -> signatures.put(response, matrix.factorNames()));
    signatures.putAll(surfaceReader.signatures());
    Section reliabilityTable = root.tableOrEmpty("reliability");
    Scope known = scope.withConstants(surfaces.provisionalConstants());
    Optional<ReliabilityStudy> reliability = ReliabilityStudy.read(root, known, signatures);
    Optional<RefineSpec> refine =
        RefineSpec.read(
            reliabilityTable, root.tableOrEmpty("surfaces").keys(), surfaces, reliability);
    CalibrationStage calibrations = CalibrationStage.read(root, reliability, experiment, known);

    List<Warning> warnings =
        new ArrayList<>(experiment.map(CrossChecks::unusedFactors).orElse(List.of()));
    experiment.ifPresent(
        own -> warnings.addAll(CrossChecks.unitMismatches(own, constants.units())));
    refine.flatMap(spec -> calibrations.onRefined(spec.surface())).ifPresent(warnings::add);
    List<Path> files = Stream.concat(Stream.of(path), file.namedFiles().stream()).toList();
    Study study =
        new Study(
            new StudySource(path, text, settings, InputHashes.of(files)),
            title,
            scope,
            constants.units(),
            matrix.design().filter(design -> experiment.isPresent() || !design.factors().isEmpty()),
            experiment,
            execution,
            surfaces,
            reliability,
            refine,
            calibrations,
            warnings);
    for (CalibrationPlan plan : calibrations.plans()) {
      CrossChecks.refuseVariedConstants(
          root.tableOrEmpty(CalibrationStage.TABLE), plan.name(), plan.variedNames(), study);
    }
    if (reliability.isPresent()) {
      CrossChecks.refuseVariedConstants(
          reliabilityTable, "sweep", reliability.get().sweptNames(), study);
      CrossChecks.refuseAmbiguousCalls(root.tableOrEmpty("surfaces"), responses, reliability.get());
    }
    CrossChecks.refuseFitConstants(root.tableOrEmpty(Constants.TABLE), surfaces);
    refine.ifPresent(spec -> CrossChecks.refuseLostMargin(file, spec.surface(), surfaces));
    CrossChecks.refuseIdleSettings(file, experiment);
    file.finish();
    if (study.design().isEmpty() && surfaces.isEmpty() && reliability.isEmpty()) {
      throw new InputException(
          path.toString(), 0, "the study has nothing to do. \"ligament init\" writes a starter.");
    }
    return study;
  }

  /** A newer study is refused by itself, since its other keys would only add noise. */
  private static void checkFormat(StudyFile file) {
    Section root = file.root();
    long format = root.integer("format", 1, Integer.MAX_VALUE).orElse((long) FORMAT);
    if (format > FORMAT) {
      root.problem(
          "format", "format " + format + " needs a newer Ligament; this one reads " + FORMAT + ".");
      root.ignoreRest();
      file.finish();
    }
  }
}
