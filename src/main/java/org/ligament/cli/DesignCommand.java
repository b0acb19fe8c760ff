package org.ligament.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.ligament.common.InputException;
import org.ligament.common.Words;
import org.ligament.design.Design;
import org.ligament.study.Study;
import org.ligament.study.StudyRunner;
import org.ligament.study.runs.FolderLock;
import org.ligament.study.runs.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "design",
    description = "Write the parameter matrix and the decks, and solve nothing.",
    footer = {"", "Example:", "  ligament design doe/girth-weld.toml"})
final class DesignCommand implements Runnable {
  @Mixin private Terminal terminal;
  @Mixin private StudyOptions options;
  @Mixin private OutputFolder output;

  @Override
  public void run() {
    Study study = options.read();
    Path file = study.source().file();
    Design design =
        study
            .design()
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(), 0, "a design needs [factors] or a [solver]."));
    Path folder = output.of(file);
    try (FolderLock unused = FolderLock.acquire(folder)) {
      Progress progress = Progress.onStandardError(terminal.err());
      int decks = new StudyRunner(study, folder, OptionalInt.empty(), progress).design();
      terminal.warn(study.warningsBeforeSolving());
      terminal
          .out()
          .println(
              "Wrote "
                  + Words.count(design.size(), "point")
                  + " to "
                  + folder.resolve("design.csv")
                  + ".");
      if (decks > 0) {
        terminal.print(
            List.of(
                "Wrote " + Words.count(decks, "deck") + " under " + folder.resolve("runs") + ".",
                "Run \"sh ligament-run.sh\" in each folder. Then \"ligament run\" collects the results."));
      }
    }
  }
}
