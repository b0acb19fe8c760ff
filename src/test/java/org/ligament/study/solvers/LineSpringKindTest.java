package org.ligament.study.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

class LineSpringKindTest {
  private static final String STUDY =
      """
      format = 1
      [solver]
      kind = "line-spring"
      SETTINGS
      [solver.inputs]
      diameter = 400
      thickness = 20
      crack_depth = 4
      crack_length = 175
      youngs_modulus = 200000
      poisson_ratio = 0.3
      max_strain = 0.005
      [responses]
      ctod = { criterion = "strain", at = 0.005, read = "ctod" }
      """;

  private static final String TABLE = "stress_strain = [[0, 460], [0.02, 540], [0.2, 630]]";

  private static double ctod(Path folder, String settings) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Cli.ok("run", Cli.study(folder, STUDY.replace("SETTINGS", settings)), "--out", out);
    return Double.parseDouble(Files.readAllLines(out.resolve("runs.csv")).get(1).split(",", -1)[1]);
  }

  @Test
  void readsTheFlowCurveAndTheFlawsShape(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("steel.csv"), "true_stress,plastic_strain\n460,0\n540,0.02\n630,0.2\n");
    double inline = ctod(folder, TABLE);
    assertThat(ctod(folder, "stress_strain = \"steel.csv\"")).isEqualTo(inline);
    assertThat(ctod(folder, TABLE + "\nflaw_shape = \"semi-elliptical\"")).isBetween(0.01, inline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress_strain = [[460, 0], [540, 0.02]] | come second",
        "stress_strain = [[0, 460], [12, 600]] | fractions",
        "stress_strain = [[0.002, 460], [0.1, 600]] | first yield",
        "stress_strain = [[0, 460, 1]] | each point",
        "flaw_shape = \"semi-eliptical\" | semi-elliptical",
        "refinement = 10 | from 1 to 4",
        "refinement = 1 | the flow curve needs"
      })
  void refusesMistakesBeforeSolving(String settings, String cause, @TempDir Path folder) {
    Cli result = Cli.run("check", Cli.study(folder, STUDY.replace("SETTINGS", settings)));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }
}
