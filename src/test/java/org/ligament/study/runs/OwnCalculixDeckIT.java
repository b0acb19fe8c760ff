package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.testing.Cli;
import org.ligament.testing.Needs;

/** A user's own deck for the real CalculiX, which exits with status 0 whatever is wrong. */
class OwnCalculixDeckIT {
  private static final String CUBE =
      """
      ** A unit cube, with ${load} N at each top corner
      *NODE, NSET=NALL
      1,0,0,0
      2,1,0,0
      3,1,1,0
      4,0,1,0
      5,0,0,1
      6,1,0,1
      7,1,1,1
      8,0,1,1
      *ELEMENT, TYPE=C3D8, ELSET=EALL
      1,1,2,3,4,5,6,7,8
      *NSET, NSET=TOP
      5,6,7,8
      *MATERIAL, NAME=STEEL
      *ELASTIC
      200000,0.3
      *SOLID SECTION, ELSET=EALL, MATERIAL=STEEL
      """;
  private static final String SUPPORTS = "*BOUNDARY\n1,1,3\n2,2,3\n3,3\n4,3\n";
  private static final String STEP =
      "*STEP\n*STATIC\n*CLOAD\nTOP,3,${load}\n*NODE PRINT, NSET=TOP\nU\n*END STEP\n";
  private static final String STUDY =
      """
      [factors]
      load = { levels = [100] }
      [solver]
      kind = "command"
      template = "job.inp"
      command = ["ccx", "job"]
      values.stretch = { file = "job.dat", column = "vz_7" }
      [responses]
      stretch = { value = "stretch" }
      """;

  @TempDir private Path folder;

  @BeforeEach
  void needsCalculix() {
    Needs.program("ccx");
  }

  private String row(String deck, String... settings) throws IOException {
    Files.writeString(folder.resolve("job.inp"), deck);
    ShellStudy.run(Cli.study(folder, STUDY), folder.resolve("out"), settings);
    return Files.readAllLines(folder.resolve("out/runs.csv")).get(1);
  }

  @Test
  void aSoundDeckGivesHookesLaw() throws IOException {
    // 400 N on 1 mm² over 1 mm, at 200,000 MPa.
    assertThat(row(CUBE + SUPPORTS + STEP)).isEqualTo("1,100,0.002,ok");
  }

  @Test
  void noSupportsIsAFailedRun() throws IOException {
    assertThat(row(CUBE + STEP)).startsWith("1,100,,").contains("failed", "lacks supports");
  }

  @Test
  void noStepIsAFailedRun() throws IOException {
    assertThat(row(CUBE + SUPPORTS))
        .startsWith("1,100,,")
        .contains("failed", "job.dat", "has a step");
  }

  @Test
  void aMissingDeckIsAFailedRun() throws IOException {
    assertThat(row(CUBE + SUPPORTS + STEP, "solver.command=['ccx', 'other']"))
        .startsWith("1,100,,")
        .contains("failed", "*ERROR");
  }

  @Test
  void supportsAreJudgedWhateverIsReadAndTheLackOfDisplacementsIsSaid() throws IOException {
    String reaction = "solver.values.stretch={file='solver.log', after='CalculiX Version'}";
    assertThat(row(CUBE + STEP, reaction)).contains("failed", "lacks supports");
    row(CUBE + STEP.replace("\nU\n", "\nRF\n"), reaction);
    assertThat(folder.resolve("out/result.json")).content().contains("supports-not-checked");
  }

  private String plastic(int points) throws IOException {
    Files.write(
        folder.resolve("flow.txt"),
        IntStream.range(0, points).mapToObj(i -> (500 + i) + "," + i + "e-3").toList());
    return CUBE.replace("*SOLID", "*Plastic\n*INCLUDE, INPUT=flow.txt\n*SOLID") + SUPPORTS + STEP;
  }

  @Test
  void aFlowCurveThatCalculixWouldResampleIsRefusedBeforeSolving() throws IOException {
    assertThat(row(plastic(200))).isEqualTo("1,100,0.002,ok");
    Files.writeString(folder.resolve("job.inp"), plastic(201));
    Cli check = Cli.run("check", Cli.study(folder, STUDY));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("has 201 points");
  }

  @Test
  void behindAScriptSuchAFlowCurveFailsTheRun() throws IOException {
    Files.writeString(folder.resolve("go.sh"), "ccx job\n");
    assertThat(row(plastic(201), "solver.command=['sh', 'go.sh']"))
        .contains("failed", "201 points");
  }

  @Test
  void aMisspeltKeywordIsNamedInAWarning() throws IOException {
    row(CUBE.replace("*SOLID", "*PLASTIK\n*SOLID") + SUPPORTS + STEP);
    assertThat(folder.resolve("out/result.json")).content().contains("Card image: *PLASTIK");
  }
}
