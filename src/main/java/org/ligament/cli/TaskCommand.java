package org.ligament.cli;

import java.nio.file.Path;
import org.ligament.common.InputException;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.Solver;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.runs.DetachedSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a Slurm task runs for a built-in solver, in the run's folder. */
@Command(name = "task", hidden = true, description = "Solve the inputs in the current folder.")
final class TaskCommand implements Runnable {
  @Mixin private StudyOptions options;

  @Override
  public void run() {
    Solver solver = options.read().experiment().map(Experiment::solver).orElse(null);
    if (!(solver instanceof BuiltInSolver builtIn)) {
      throw new InputException("the study no longer has a built-in solver.");
    }
    DetachedSolver.solveDeck(builtIn, Path.of(""));
  }
}
