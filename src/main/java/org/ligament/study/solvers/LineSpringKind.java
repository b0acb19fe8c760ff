package org.ligament.study.solvers;

import java.util.Optional;
import org.ligament.solver.linespring.LineSpringSolver;
import org.ligament.study.toml.Section;

/** {@code kind = "line-spring"}. */
final class LineSpringKind implements SolverKind {
  private static final String REFINEMENT = "refinement";

  @Override
  public Optional<LineSpringSolver> read(Section table) {
    double refinement = table.number(REFINEMENT).orElse(1.0);
    Optional<LineSpringSolver> solver =
        table.attempt(REFINEMENT, () -> new LineSpringSolver().withRefinement(refinement));
    return CrackedPipeSettings.read(table)
        .flatMap(inputs -> solver.map(found -> found.reading(inputs)));
  }
}
