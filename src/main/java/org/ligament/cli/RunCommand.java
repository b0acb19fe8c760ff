package org.ligament.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ligament.study.Study;
import org.ligament.study.StudyRunner;
import org.ligament.study.runs.Execution;
import org.ligament.study.runs.FolderLock;
import org.ligament.study.runs.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run every stage of a study, from design to report. Finished runs are reused.",
    footer = {
      "",
      "Examples:",
      "  ligament run doe/girth-weld.toml",
      "  ligament run doe/strain-equations.toml --set solver.inputs.thickness=18 --out thinner"
    })
final class RunCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;
  @Mixin private StudyOptions options;
  @Mixin private OutputFolder output;
  @Mixin private Outputs outputs;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs and threads at once. Default: one a core.")
  private @Nullable Integer jobs;

  @Override
  public Integer call() {
    OptionalInt limit =
        jobs == null ? OptionalInt.empty() : OptionalInt.of(Execution.checkedJobs(jobs));
    Study study = options.read();
    Path folder = output.of(study.source().file());
    try (FolderLock unused = FolderLock.acquire(folder)) {
      Outputs.withdraw(folder);
      Progress progress = Progress.onStandardError(terminal.err());
      return outputs.publish(
          terminal, folder, new StudyRunner(study, folder, limit, progress).run());
    }
  }
}
