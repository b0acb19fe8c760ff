package org.ligament.study.solvers;

import java.util.Optional;
import org.ligament.solver.Solver;
import org.ligament.study.toml.Section;

/** Makes one kind of solver from the {@code [solver]} table. */
@FunctionalInterface
public interface SolverKind {
  /**
   * Reads this kind's own keys; {@code kind}, {@code inputs} and the execution keys are read
   * elsewhere. Gives nothing only after recording a mistake.
   */
  Optional<? extends Solver> read(Section solverTable);
}
