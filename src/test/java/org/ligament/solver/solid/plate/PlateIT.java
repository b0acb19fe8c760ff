package org.ligament.solver.solid.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.solver.Outcome;
import org.ligament.solver.external.Launcher;
import org.ligament.solver.external.RunFolder;
import org.ligament.solver.models.Models;
import org.ligament.testing.Needs;

/** Runs the real CalculiX on Rahman's plate. */
class PlateIT {
  private static final PlateSolver SOLVER = new PlateSolver(2, "ccx");

  @TempDir private Path folder;

  @BeforeEach
  void needsCalculix() {
    Needs.program("ccx");
  }

  private static Map<String, Double> inputs(
      double depthRatio, double planeStrain, double alpha, double exponent) {
    return Map.of(
        "half_width",
        508.0,
        "crack_depth",
        508 * depthRatio,
        "plane_strain",
        planeStrain,
        "youngs_modulus",
        206800.0,
        "yield_stress",
        154.78,
        "ramberg_osgood_alpha",
        alpha,
        "ramberg_osgood_exponent",
        exponent,
        "stress",
        100.0);
  }

  private Map<String, Double> solve(Map<String, Double> inputs) throws IOException {
    Path run = folder.toRealPath();
    RunFolder.write(SOLVER.deck(inputs), run);
    Outcome outcome =
        new Launcher(Optional.empty())
            .run(SOLVER.commands(inputs, 1), run)
            .judge(SOLVER, inputs, run);
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    return ((Outcome.Solved) outcome).values();
  }

  /**
   * The shape factors are Rahman's Eq. A.2, worked by hand. For shallower or deeper notches that
   * fit is itself over 2 % from a converged mesh: see docs/notched-plate.md.
   */
  @ParameterizedTest
  @CsvSource({"0.375, 0, 1.128027", "0.5, 0, 1.16125", "0.5, 1, 1.16125"})
  void elasticJAgreesWithEquationA2(double depthRatio, double planeStrain, double shape)
      throws IOException {
    double k = shape * 100 * Math.sqrt(Math.PI * 508 * depthRatio);
    double j = k * k * (planeStrain == 1 ? 0.91 : 1) / 206800;
    Map<String, Double> values = solve(inputs(depthRatio, planeStrain, 1e-9, 3));
    assertThat(values.get("plate_j")).isCloseTo(j, withinPercentage(2));
    assertThat(values).doesNotContainKey("plate_h1");
  }

  /** The points lie between those to which the shipped surfaces were fitted. */
  @ParameterizedTest
  @CsvSource({"0.44, 0, 3", "0.56, 1, 2.8"})
  void theShippedSurfacesGiveTheH1OfANewRun(double depthRatio, double planeStrain, double exponent)
      throws IOException {
    Map<String, Double> inputs = inputs(depthRatio, planeStrain, 500, exponent);
    Outcome.Solved estimate = (Outcome.Solved) Models.solver("notched-plate").solve(inputs);
    Map<String, Double> values = solve(inputs);
    for (String name : new String[] {"plate_h1", "plate_j"}) {
      assertThat(estimate.values().get(name)).isCloseTo(values.get(name), withinPercentage(2));
    }
  }
}
