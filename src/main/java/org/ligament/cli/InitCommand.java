package org.ligament.cli;

import java.nio.file.Path;
import java.util.Iterator;
import org.ligament.study.Starters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a commented starter study, with any files that it needs.",
    footer = {
      "",
      "Examples:",
      "  ligament init my-weld.toml",
      "  ligament init my-fit.toml --kind fit"
    })
final class InitCommand implements Runnable {
  @Mixin private Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "The file to write. It must not exist.")
  private Path study;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "One of: ${COMPLETION-CANDIDATES}. The first is the default.")
  private String kind = Starters.kinds().get(0);

  @Override
  public void run() {
    Starters.write(kind, study).forEach(file -> terminal.out().println("Wrote " + file));
    terminal
        .out()
        .println(
            "Edit it, then: ligament run "
                + (study.toString().contains(" ") ? "\"" + study + "\"" : study));
  }

  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Starters.kinds().iterator();
    }
  }
}
