package org.ligament.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ligament.study.runs.Cancellation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "cancel",
    description = "Stop a study's Slurm jobs, and any solver that a killed command left running.",
    footer = {"", "Example:", "  ligament cancel doe/own-solver.toml"})
final class CancelCommand implements Runnable {
  @Mixin private Terminal terminal;
  @Mixin private OutputFolder output;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The study, or its output folder.")
  private Path study;

  /** The study is not read, so that a mistake in it cannot keep jobs alive. */
  @Override
  public void run() {
    terminal.print(Cancellation.cancel(Files.isDirectory(study) ? study : output.of(study)));
  }
}
