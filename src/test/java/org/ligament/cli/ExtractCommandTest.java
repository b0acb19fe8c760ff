package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.table.Table;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

class ExtractCommandTest {
  /** The force is 100 − (strain − 2.5)², and the CTOD half the strain, for strain in per cent. */
  private static final String CURVE =
      "e,f,u\n0,-93.75,0\n1,-97.75,0.25\n2,-99.75,0.5\n4,-97.75,1\n";

  @TempDir private Path folder;

  private Cli extract(String text, String options) {
    Path file = folder.resolve("curve.csv");
    AtomicFiles.write(file, text);
    String mapping =
        "--column strain=e --unit strain=% --column force=f --factor force=-2 --column ctod=u --factor ctod=2 ";
    List<Object> arguments = new ArrayList<>(List.of("extract", file));
    arguments.addAll(List.of((mapping + options).strip().split(" ", -1)));
    return Cli.run(arguments.toArray());
  }

  private static double[] column(Cli run, String name) {
    return Table.parse("output", run.out()).numbers(List.of(name)).column(0);
  }

  @Test
  void givesARowForEachCriterion() {
    Cli run =
        extract(
            CURVE,
            "--criterion max-load --criterion ctod=0.75 --criterion local-ctod"
                + " --ligament 16 --ctod-at-1mm 1.225 --yield-to-tensile 0.882");
    // Eq. 8 of Sandvik's Paper 3 gives 1.095 × 0.97692 = 1.0697 mm.
    assertThat(column(run, "strain"))
        .containsExactly(new double[] {0.025, 0.015, 0.021395}, within(1e-6));
    assertThat(column(run, "force_N")[0]).isCloseTo(200, within(1e-9));
    assertThat(run.status()).isZero();
  }

  @Test
  void aCurveThatStopsShortHasNoValueAndSaysWhy() {
    Cli run = extract(CURVE.substring(0, CURVE.indexOf("4,")), "");
    assertThat(run.out()).contains("max-load,,,,not reached,the curve stops at strain 0.02");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void badOptionsExitWithStatus2() {
    for (String options :
        List.of(
            "--criterion maxload",
            "--criterion ctod",
            "--criterion strain=2",
            "--criterion local-ctod",
            "--criterion growth=1",
            "--format odb",
            "--unit force=tonnes",
            "--column forse=f",
            "--ligament 16")) {
      Cli run = extract(CURVE, options);
      assertThat(run.status()).as(options).isEqualTo(2);
      assertThat(run.out()).isEmpty();
    }
  }

  /** The reference data's README gives the peak of U3: 12.734914, in increment 89 of 200. */
  @Test
  void findsThePeakInARealAbaqusFile() {
    Path file = Needs.sharedData("solver-output/abaqus_node_200_increments.dat");
    Cli run =
        Cli.ok("extract", file, "--column", "strain=increment/1000", "--column", "force=U3_221");
    assertThat(column(run, "strain")[0]).isCloseTo(0.089, within(0.0005));
    assertThat(Cli.ok("extract", file, "--list").out())
        .contains("U3_221,200,0.005062529,2.0514036,")
        .contains(",12.734914\n");
  }
}
