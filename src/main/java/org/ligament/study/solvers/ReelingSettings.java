package org.ligament.study.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.expression.Expression;
import org.ligament.expression.Formula;
import org.ligament.expression.Scope;
import org.ligament.solver.models.Model;
import org.ligament.solver.models.ReelingModel;
import org.ligament.study.toml.Section;

/** Reads {@code [models.reeling]}: the user's own strain cycle and driving force. */
final class ReelingSettings {
  private static final int MAX_STRAINS = 200;

  private ReelingSettings() {}

  static Model read(Section table) {
    Optional<List<Double>> cycle = cycle(table);
    Scope scope = Scope.EMPTY;
    Optional<Expression> force =
        table.expression("driving_force", ReelingModel.DRIVING_FORCE_VARIABLES, scope.signatures());
    Optional<Formula> compiled =
        force.map(j -> j.compile(ReelingModel.DRIVING_FORCE_VARIABLES, scope));
    List<String> settings = new ArrayList<>();
    cycle.ifPresent(strains -> strains.forEach(strain -> settings.add(Numbers.exact(strain))));
    force.ifPresent(j -> settings.add(j.toString()));
    return ReelingModel.of(cycle, compiled, String.join(" ", settings));
  }

  private static Optional<List<Double>> cycle(Section table) {
    Optional<List<Double>> cycle = table.numbers("strains");
    List<Double> strains = cycle.orElse(List.of());
    if (strains.stream().anyMatch(strain -> Math.abs(strain) > 0.2)) {
      table.problem("strains", "each must be a fraction: 1.98 % is 0.0198.");
    } else if (cycle.isPresent() && strains.stream().noneMatch(strain -> strain > 0)) {
      table.problem("strains", "at least one must be above 0, or the flaw never opens.");
    } else if (strains.size() > MAX_STRAINS) {
      table.problem("strains", "a cycle may have at most " + MAX_STRAINS + " strains.");
    }
    return cycle;
  }
}
