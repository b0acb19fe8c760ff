package org.ligament.cli;

import org.ligament.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Validate a study without solving, and list every mistake.",
    footer = {"", "Example:", "  ligament check doe/girth-weld.toml"})
final class CheckCommand implements Runnable {
  @Mixin private Terminal terminal;
  @Mixin private StudyOptions options;

  @Override
  public void run() {
    Study study = options.read();
    terminal.warn(study.warningsBeforeSolving());
    terminal.out().println(study.source().file() + " is valid.");
  }
}
