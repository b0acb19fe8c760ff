package org.ligament.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.report.Report;
import org.ligament.study.Results;
import org.ligament.study.calibration.CalibrationsResult;
import org.ligament.study.probability.ReliabilityResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The {@code --json} option, and the ending that {@code run}, {@code fit} and {@code refit} share.
 */
@Command
final class Outputs {
  @Option(names = "--json", description = "Print result.json alone, in place of the summary.")
  private boolean json;

  /** Writes {@code result.json} and the report, prints, and gives the exit status. */
  int publish(Terminal terminal, Path folder, Results found) {
    // The numbers are saved before any chart is drawn, which may fail for want of fonts.
    AtomicFiles.write(folder.resolve(Results.FILE), found.json());
    List<Warning> reportWarnings = Report.write(found, folder);
    terminal.warn(found.warnings());
    terminal.warn(reportWarnings);
    if (json) {
      terminal.out().print(found.json());
      terminal.out().flush();
    } else {
      terminal.print(found.summary());
      int warnings = found.warnings().size();
      terminal.print(
          List.of(
              "",
              (warnings == 0 ? "" : Words.count(warnings, "warning") + ", above. ")
                  + "Report: "
                  + folder.resolve(Report.FILE)));
    }
    found.failures().forEach(failure -> terminal.err().println("error: " + failure));
    return found.failures().isEmpty() ? 0 : Failures.NO_ANSWER;
  }

  /**
   * Removes an earlier answer, so that a command that stops early leaves none that looks current.
   */
  static void withdraw(Path folder) {
    Report.removeCharts(folder);
    try {
      List<Path> files =
          new ArrayList<>(List.of(folder.resolve(Results.FILE), folder.resolve(Report.FILE)));
      files.addAll(ReliabilityResult.tablesIn(folder));
      files.addAll(CalibrationsResult.tablesIn(folder));
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot replace the results in " + folder, e);
    }
  }
}
