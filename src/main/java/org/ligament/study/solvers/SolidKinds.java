package org.ligament.study.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ligament.common.Bundled;
import org.ligament.solver.Solver;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.solid.AbaqusSolver;
import org.ligament.solver.solid.Calculix;
import org.ligament.solver.solid.CalculixSolver;
import org.ligament.solver.solid.Refinement;
import org.ligament.solver.solid.plate.PlateSolver;
import org.ligament.study.toml.Section;
import org.ligament.table.TextFiles;

/** The kinds of solver that mesh a cracked body for CalculiX or Abaqus. */
final class SolidKinds {
  private static final int LONGEST_DECK = 1 << 20;

  private SolidKinds() {}

  static Map<String, SolverKind> all() {
    Map<String, SolverKind> kinds = new LinkedHashMap<>();
    kinds.put("calculix", SolidKinds::calculix);
    kinds.put("abaqus", SolidKinds::abaqus);
    kinds.put("calculix-plate", SolidKinds::plate);
    return kinds;
  }

  private static Optional<Solver> plate(Section table) {
    boolean fine = table.choice("mesh", List.of("standard", "fine")).equals(Optional.of("fine"));
    return Optional.of(new PlateSolver(fine ? 4 : 2, program(table, Calculix.PROGRAM)));
  }

  private static Optional<Solver> calculix(Section table) {
    Optional<CrackedPipeInputs> settings = CrackedPipeSettings.read(table);
    Refinement mesh =
        table
            .choice("mesh", List.of("coarse", "standard", "fine"))
            .map(word -> Refinement.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(Refinement.STANDARD);
    String program = program(table, Calculix.PROGRAM);
    return settings.flatMap(
        inputs ->
            withDeck(
                table,
                CalculixSolver.TEMPLATE,
                deck -> new CalculixSolver(inputs, mesh, program, deck)));
  }

  private static Optional<Solver> abaqus(Section table) {
    Optional<CrackedPipeInputs> settings = CrackedPipeSettings.read(table);
    double timeScale =
        table
            .number("time_scale", scale -> scale >= 0.01 && scale <= 100, "from 0.01 to 100")
            .orElse(1.0);
    String program = program(table, "abaqus");
    return settings.flatMap(
        inputs ->
            withDeck(
                table,
                AbaqusSolver.TEMPLATE,
                deck -> new AbaqusSolver(inputs, timeScale, program, deck)));
  }

  /** A bare name is looked for on the PATH; anything else is a path relative to the study. */
  private static String program(Section table, String usual) {
    String name = table.text("program").orElse(usual);
    return name.contains("/") || name.contains("\\")
        ? table.resolve(name).toAbsolutePath().normalize().toString()
        : name;
  }

  private static Optional<Solver> withDeck(
      Section table, String bundled, Function<String, Solver> solver) {
    return table
        .file("template")
        .map(
            file ->
                table.attempt("template", () -> solver.apply(TextFiles.read(file, LONGEST_DECK))))
        .orElseGet(() -> Optional.of(solver.apply(Bundled.text(bundled))));
  }
}
