package org.ligament.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.table.Table;
import org.ligament.testing.Cli;

class CriterionReaderTest {
  /** The solver copies its template, a curve on which the CTOD is 50 times the strain. */
  private static final String STUDY =
      """
      format = 1
      [solver]
      kind = "command"
      template = "pull.csv"
      command = ["cp", "pull.csv", "out.csv"]
      output = "out.csv"
      [solver.columns]
      strain = { from = "e", unit = "percent" }
      ctod = { from = 2, factor = 2 }
      [solver.inputs]
      wall = 20
      [responses]
      """;

  @TempDir private Path folder;

  private Cli run(String responses) {
    AtomicFiles.write(folder.resolve("pull.csv"), "e,u,wall\n0,0,${wall}\n4,1,${wall}\n");
    return Cli.run("run", Cli.study(folder, STUDY + responses), "--out", folder.resolve("out"));
  }

  @Test
  void limitsComeFromNumbersInputsOrTheLocalEquation() {
    Cli run =
        run(
            """
            given = { criterion = "ctod", at = "wall / 40" }
            opening = { criterion = "strain", at = 0.03 }
            local = { criterion = "local-ctod", ligament = "wall - 4", ctod_at_1mm = 1.225, yield_to_tensile = 0.882 }
            """);
    assertThat(run.status()).as(run.err()).isZero();
    // Eq. 8 of Sandvik's Paper 3 gives 1.0697 mm.
    assertThat(
            Table.read(folder.resolve("out/runs.csv"))
                .numbers(List.of("given", "opening", "local"))
                .row(0))
        .containsExactly(new double[] {0.01, 1.5, 0.021395}, within(1e-6));
  }

  @Test
  void everyFaultyLimitIsReportedBeforeSolving() {
    Cli run =
        run(
            """
            a = { criterion = "ctod" }
            b = { criterion = "strain", at = 2 }
            c = { criterion = "max-load", at = 1 }
            d = { criterion = "local-ctod", ligament = 16 }
            """);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("needs its limit", "percentage", "takes no limit", "ctod_at_1mm");
    assertThat(folder.resolve("out/runs")).doesNotExist();
  }
}
