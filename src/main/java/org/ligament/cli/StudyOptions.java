package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ligament.study.Study;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study. */
final class StudyOptions {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The study file (TOML).")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "table.key=value",
      description = "Replace or add one value of the study. May be repeated.")
  private List<String> settings = new ArrayList<>();

  Study read() {
    return Study.read(file, settings);
  }
}
