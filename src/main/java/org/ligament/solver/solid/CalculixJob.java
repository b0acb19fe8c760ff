package org.ligament.solver.solid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ligament.solver.external.CalculixDeck;
import org.ligament.solver.external.Command;
import org.ligament.solver.external.ExternalSolver;

/** A solver whose run is one launch of CalculiX on {@link Calculix#DECK}. */
public interface CalculixJob extends ExternalSolver {
  /** The program's name or path. */
  String program();

  @Override
  default List<Command> commands(Map<String, Double> inputs, int cpus) {
    String threads = Integer.toString(cpus);
    return List.of(
        new Command(
            List.of(program(), "-i", Calculix.JOB),
            Map.of("OMP_NUM_THREADS", threads, "CCX_NPROC_EQUATION_SOLVER", threads)));
  }

  @Override
  default List<String> resultFiles() {
    return List.of(Calculix.RESULTS);
  }

  @Override
  default String diagnose(Path folder) {
    return Calculix.error(folder).orElseGet(() -> CalculixDeck.lastWords(folder));
  }
}
