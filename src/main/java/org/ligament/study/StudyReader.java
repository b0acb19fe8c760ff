package org.ligament.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.expression.Scope;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.ExperimentReader;
import org.ligament.study.runs.Execution;
import org.ligament.study.solvers.ModelKinds;
import org.ligament.study.solvers.SolverKinds;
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
    Map<String, Double> constants = ConstantReader.read(root.tableOrEmpty("constants"));
    ModelKinds models = new ModelKinds(root);
    ExperimentReader matrix =
        new ExperimentReader(root, Scope.of(constants).withFunctions(models.functions()));
    Optional<Experiment> experiment = matrix.experiment(new SolverKinds(models));
    Execution execution = Execution.read(root.tableOrEmpty("solver"), path, settings);
    file.finish();
    return new Study(
        new StudySource(
            path,
            text,
            settings,
            InputHashes.of(Stream.concat(Stream.of(path), file.namedFiles().stream()).toList())),
        title,
        constants,
        matrix.design().filter(design -> experiment.isPresent() || !design.factors().isEmpty()),
        experiment,
        execution,
        List.of());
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
