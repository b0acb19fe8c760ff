package org.ligament.study.solvers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ligament.solver.Solver;
import org.ligament.solver.strain.StrainEquationSolver;
import org.ligament.study.toml.Section;

/** Every value of {@code solver.kind}. */
public final class SolverKinds {
  private final Map<String, SolverKind> kinds = new LinkedHashMap<>();

  public SolverKinds(ModelKinds models) {
    kinds.put("line-spring", new LineSpringKind());
    kinds.put("strain-equations", table -> Optional.of(new StrainEquationSolver()));
    kinds.putAll(CommandKind.all());
    kinds.putAll(SolidKinds.all());
    kinds.putAll(models.kinds());
  }

  /** The solver that the table describes, unless it has a mistake. */
  public Optional<Solver> read(Section table) {
    table.require("kind");
    Optional<SolverKind> kind = table.choice("kind", kinds.keySet()).map(kinds::get);
    if (kind.isEmpty()) {
      table.ignoreRest();
    }
    return kind.flatMap(reader -> reader.read(table));
  }
}
