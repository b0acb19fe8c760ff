package org.ligament.study.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ligament.common.Words;
import org.ligament.solver.external.RunProcesses;

/** Stops the solvers of an output folder. Finished runs stay stored. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Cancels its Slurm jobs, ends solvers that a killed command left behind, and says what it did.
   */
  public static List<String> cancel(Path outputFolder) {
    Path root = StoredFiles.realPath(outputFolder);
    List<String> report = new ArrayList<>();
    long tasks = new SlurmArrays(root).cancelAll();
    if (tasks > 0) {
      report.add("Cancelled " + Words.count(tasks, "Slurm task") + ".");
    }
    Optional<FolderLock> lock = FolderLock.tryAcquire(root);
    if (lock.isPresent()) {
      try {
        endOrphans(root).forEach(folder -> report.add("Ended the solver in " + folder + "."));
      } finally {
        lock.get().close();
      }
    } else if (tasks == 0) {
      report.add("A command is at work in " + outputFolder + ". Stop it with Ctrl-C.");
    }
    return report.isEmpty() ? List.of("Nothing is running for " + outputFolder + ".") : report;
  }

  private static List<Path> endOrphans(Path root) {
    List<Path> busy =
        Stream.of(RunStore.RUNS, RunStore.STORE)
            .flatMap(name -> StoredFiles.list(root.resolve(name)).stream())
            .filter(folder -> !Files.exists(folder.resolve(RunRecord.FILE)))
            .filter(folder -> new RunProcesses(folder).areAtWork())
            .toList();
    busy.forEach(folder -> new RunProcesses(folder).end());
    return busy;
  }
}
