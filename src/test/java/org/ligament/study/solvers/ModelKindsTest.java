package org.ligament.study.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.table.Table;
import org.ligament.testing.Cli;

class ModelKindsTest {
  private static final String PULLED_ONCE =
      """
      format = 1
      [solver]
      kind = "reeling"
      [solver.inputs]
      aspect_ratio = 0.2
      diameter = 400
      thickness = 20
      youngs_modulus = 200000
      yield_stress = 480
      tensile_strength = 560
      j_initiation = 0
      j_r_b1 = 800
      j_r_b2 = 0.5
      [responses]
      critical = { value = "reeling_critical_depth" }
      [models.reeling]
      strains = [0.02]
      """;

  @TempDir Path folder;

  private Cli run(String study) {
    return Cli.run("run", Cli.study(folder, study), "--out", folder.resolve("out"), "--json");
  }

  private double critical() {
    return Table.read(folder.resolve("out/runs.csv")).numbers(List.of("critical")).value(0, 0);
  }

  /** By hand: k (a + Δa) touches 800 √Δa at Δa = a, so a = (400 / k)², where k = 200. */
  @Test
  void reelsWithATypedDrivingForce() {
    assertThat(run(PULLED_ONCE + "driving_force = '1e4 * strain * crack_depth'").status()).isZero();
    assertThat(critical()).isCloseTo(4, within(1e-6));
    run(PULLED_ONCE + "driving_force = '2e4 * strain * crack_depth'");
    assertThat(critical()).isCloseTo(1, within(1e-6));
  }

  @Test
  void reelsWithAFittedSurfaceAndWarnsBeyondItsWindow() {
    Table runs =
        Table.parse("j", "a,e,j\n2,0.01,200\n6,0.01,600\n2,0.03,600\n6,0.03,1800\n4,0.02,800");
    Observations results = Observations.from(runs, "j", List.of("a", "e"), Optional.empty());
    Fit.of(results, FitOptions.terms("interactions")).surface().write(folder.resolve("j.json"));
    Cli run =
        run(PULLED_ONCE + "surface = 'j.json'\ndriving_force = 'surface(crack_depth, strain)'");
    assertThat(critical()).isCloseTo(4, within(1e-6));
    assertThat(run.json().path("warnings").toString()).contains("outside-validity");
  }

  @Test
  void refusesMistakesBeforeSolving() {
    Cli run =
        run(
            PULLED_ONCE.replace("[0.02]", "[1.98]").replace("critical_depth", "usage")
                + "driving_force = '300 * crack_depth'");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("1.98 % is 0.0198", "crack_length", "crack_depth and strain");
  }
}
