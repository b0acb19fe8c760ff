package org.ligament.study.solvers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ligament.solver.Solver;
import org.ligament.solver.strain.StrainEquationSolver;
import org.ligament.study.toml.Section;

/** Every value of {@code solver.kind}. */
public final class SolverKinds {
  private SolverKinds() {}

  /** The solver that the table describes, unless it has a mistake. */
  public static Optional<Solver> read(Section table) {
    Map<String, SolverKind> kinds = all();
    table.require("kind");
    Optional<SolverKind> kind = table.choice("kind", kinds.keySet()).map(kinds::get);
    if (kind.isEmpty()) {
      table.ignoreRest();
    }
    return kind.flatMap(reader -> reader.read(table));
  }

  private static Map<String, SolverKind> all() {
    Map<String, SolverKind> kinds = new LinkedHashMap<>();
    kinds.put("strain-equations", table -> Optional.of(new StrainEquationSolver()));
    return kinds;
  }
}
