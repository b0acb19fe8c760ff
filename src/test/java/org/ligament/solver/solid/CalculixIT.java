package org.ligament.solver.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Bundled;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.curve.io.CurveReader;
import org.ligament.solver.Outcome;
import org.ligament.solver.cracked.CrackedPipeInputs;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.linespring.PipeCase;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

/** Runs the real CalculiX. */
class CalculixIT {
  private static final String STUDY =
      """
      format = 1
      [factors]
      hoop_ratio = { levels = [0, 0.5] }
      [design]
      kind = "full-factorial"
      [solver]
      kind = "calculix"
      mesh = "coarse"
      [solver.inputs]
      diameter = 400
      thickness = 20
      crack_depth = 4
      crack_length = 175
      youngs_modulus = 200000
      poisson_ratio = 0.3
      proportional_limit = 460
      hardening_exponent = 0.07
      max_strain = 0.004
      [responses]
      opening = { criterion = "strain", at = 0.004 }
      [surfaces.ctod]
      response = "opening"
      terms = "linear"
      """;

  @TempDir private Path folder;

  @BeforeEach
  void needsCalculix() {
    Needs.program("ccx");
  }

  private static double at(Path file, double strain, String column) {
    Curve curve = CurveReader.standard().read(file).curve();
    return ((Finding.Reached) Criterion.strain(strain).find(curve)).value(column);
  }

  /** The expected values are interpolated by hand in the reference curves of this pipe. */
  @Test
  @Tag("long")
  void aStudyRunsFromDeckToSurface() {
    // CalculiX itself takes neither a space in a job's name nor a path of over 127 characters.
    Path out = folder.resolve("my job " + "x".repeat(130));
    Cli run = Cli.ok("run", Cli.study(folder, STUDY), "--out", out, "--json");
    assertThat(run.json().at("/runs/solved").asInt()).isEqualTo(2);
    assertThat(run.json().at("/surfaces/ctod/natural_coefficients/1").asDouble())
        .isCloseTo(0.1752, withinPercentage(10));
    Path pressurised = out.resolve("runs/2/curve.csv");
    assertThat(at(pressurised, 0.004, Curve.CTOD)).isCloseTo(0.6856, withinPercentage(10));
    assertThat(at(pressurised, 0.004, Curve.FORCE)).isCloseTo(1.2848e7, withinPercentage(0.5));
    // With the ends held, pressure pulls on the wall with 2 ν p π r², by Lamé's solution.
    double held = 2 * 0.3 * 25.29 * Math.PI * 180 * 180;
    Curve curve = CurveReader.standard().read(pressurised).curve();
    double elastic = 2e5 * Math.PI * 380 * 20 * curve.column(Curve.STRAIN)[0];
    assertThat(curve.column(Curve.FORCE)[0] - elastic).isCloseTo(held, withinPercentage(0.5));
  }

  /** With reduced integration on the crack's flank, this pipe diverges at a strain of 0.00218. */
  @Test
  @Tag("long")
  void theStandardMeshYieldsUnderHighPressure() throws IOException {
    CalculixSolver solver =
        new CalculixSolver(
            CrackedPipeInputs.DEFAULT,
            Refinement.STANDARD,
            "ccx",
            Bundled.text(CalculixSolver.TEMPLATE));
    Map<String, Double> inputs = new PipeCase(600, 15, 3, 100, 0.1, 0.6).inputs(0.0018);
    Path run = folder.toRealPath();
    RunFolder.write(solver.deck(inputs), run);
    Outcome outcome =
        new Launcher(Optional.empty())
            .run(solver.commands(inputs, 1), run)
            .judge(solver, inputs, run);
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    Curve curve = ((Outcome.Solved) outcome).curve().orElseThrow();
    assertThat(curve.column(Curve.STRAIN)[curve.size() - 1]).isGreaterThan(0.0023);
  }

  /** Solves one short elastic step of an altered deck. */
  private Outcome solve(UnaryOperator<String> edit, boolean removeDeck) throws IOException {
    String deck =
        Bundled.text(CalculixSolver.TEMPLATE)
            .replace("1, ${end_time}, 1e-4, 1", "${end_time}, ${end_time}, 0.1")
            .replace(", TIME POINTS=STEPS", "")
            .replace(", NLGEOM", "")
            .replace("*INCLUDE, INPUT=plastic.inp\n", "")
            .replace("${travel}", "0.1");
    CalculixSolver solver =
        new CalculixSolver(CrackedPipeInputs.DEFAULT, Refinement.COARSE, "ccx", edit.apply(deck));
    Map<String, Double> inputs = Pipes.inputs(4, 175, 0, 0.004);
    Path run = Files.createTempDirectory(folder, "run").toRealPath();
    RunFolder.write(solver.deck(inputs), run);
    if (removeDeck) {
      Files.delete(run.resolve(Calculix.DECK));
    }
    return new Launcher(Optional.empty())
        .run(solver.commands(inputs, 1), run)
        .judge(solver, inputs, run);
  }

  @Test
  void aDeckThatSolvesNothingIsAFailedRun() throws IOException {
    List<Outcome> outcomes =
        List.of(
            solve(deck -> deck, true),
            solve(deck -> deck.substring(0, deck.indexOf("*STEP")), false),
            solve(deck -> deck.replace("LIGAMENT, 3, 3\n", ""), false));
    assertThat(outcomes).allMatch(outcome -> outcome instanceof Outcome.Failed);
    assertThat(outcomes.get(2).toString()).contains("supports");
  }

  @Test
  void aMisspeltKeywordIsReported() throws IOException {
    Outcome outcome = solve(deck -> deck.replace("*END STEP", "*EL PRIMT\n*END STEP"), false);
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    assertThat(((Outcome.Solved) outcome).warnings()).asString().contains("*ELPRIMT");
  }
}
