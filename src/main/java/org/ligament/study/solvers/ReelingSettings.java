package org.ligament.study.solvers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.common.Sha256;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.solver.models.Model;
import org.ligament.solver.models.ReelingModel;
import org.ligament.study.toml.Section;
import org.ligament.surface.Surface;

/** Reads {@code [models.reeling]}: the user's own strain cycle and driving force. */
final class ReelingSettings {
  private static final String SURFACE = "surface";
  private static final String FORCE = "driving_force";
  private static final int MAX_STRAINS = 200;

  private ReelingSettings() {}

  static Model read(Section table) {
    Optional<List<Double>> cycle = cycle(table);
    List<String> settings = new ArrayList<>();
    cycle.ifPresent(strains -> strains.forEach(strain -> settings.add(Numbers.exact(strain))));
    Optional<Path> file = table.file(SURFACE);
    Optional<Surface> surface = file.flatMap(f -> table.attempt(SURFACE, () -> Surface.read(f)));
    surface.ifPresent(unused -> settings.add(Sha256.of(file.orElseThrow())));
    Scope scope = Scope.EMPTY.withFunctions(surface.map(s -> Map.of(SURFACE, s)).orElse(Map.of()));
    Optional<Expression> force = force(table, scope);
    force.ifPresent(j -> settings.add(j.toString()));
    return ReelingModel.of(
        cycle,
        force.map(j -> j.compile(ReelingModel.DRIVING_FORCE_VARIABLES, scope)),
        String.join(" ", settings));
  }

  private static Optional<Expression> force(Section table, Scope scope) {
    if (table.has(SURFACE)) {
      table.require(FORCE);
      if (scope.functions().isEmpty()) {
        return Optional.empty();
      }
    }
    Optional<Expression> force =
        table.expression(FORCE, ReelingModel.DRIVING_FORCE_VARIABLES, scope.signatures());
    if (force.filter(j -> !j.names().containsAll(List.of("crack_depth", "strain"))).isPresent()) {
      table.problem(FORCE, "it must give J, in N/mm, from at least crack_depth and strain.");
    } else if (table.has(SURFACE) && force.filter(j -> j.functionNames().isEmpty()).isPresent()) {
      table.problem(FORCE, "it does not call the surface: write surface(crack_depth, ...).");
    }
    return force;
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
