package org.ligament.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.study.Results;
import org.ligament.study.Study;
import org.ligament.study.StudyRunner;
import org.ligament.study.runs.Progress;
import org.ligament.testing.Cli;

/** What the report says, without drawing its charts. */
class ReportTest {
  /** Failure is a standard normal load above the wall, so pf is 1.35e-3 at 3 and 3.17e-5 at 4. */
  private static final String SWEEP =
      """
      [constants]
      wall = { value = 3, unit = "mm" }
      [variables]
      load = { distribution = "normal", mean = 0, sd = 1 }
      [reliability]
      limit_state = "wall - load"
      methods = ["form"]
      sweep = { wall = [4, 3] }
      """;

  @TempDir Path folder;

  private String report(String text, String... settings) {
    Study study = Study.read(Cli.study(folder, text), List.of(settings));
    Results results = new StudyRunner(study, folder, OptionalInt.of(1), Progress.silent()).run();
    return Page.html(results.title(), Report.chapters(results)).replaceAll("(<[^>]+>|\\s)+", " ");
  }

  @Test
  void theAnswerIsTheHighestPfOfTheSweepWithItsUnit() {
    assertThat(report(SWEEP)).contains("1. Answer pf = 1.35e-3 at wall = 3 mm", "wall [mm] pf");
  }

  @ParameterizedTest
  @CsvSource({"1e-2, is met", "1e-4, is missed", "1.35e-3, is not shown to be met"})
  void theTargetIsJudgedAtTheWorstPointByItsInterval(String target, String verdict) {
    assertThat(
            report(
                SWEEP,
                "reliability.target_pf=" + target,
                "reliability.methods=importance-sampling"))
        .contains(verdict);
  }

  /** A half-normal variable has mean √(2/π) = 0.7979 and sd √(1 − 2/π) = 0.6028. */
  @Test
  void theInputsShowTruncationCorrelationsMembersAndUnits() {
    String study =
        """
        [variables]
        depth = { distribution = "normal", mean = 0, sd = 1, lower = 0, unit = "mm" }
        load = { distribution = "uniform", lower = 1, upper = 2 }
        [reliability]
        limit_state = "6 - depth - load"
        methods = ["form"]
        correlations = [{ between = ["depth", "load"], value = "rho" }]
        members = { count = 1200 }
        sweep = { rho = [0.3, 0.5] }
        outputs = { twice = { value = "2 * depth", unit = "mm" } }
        output_samples = 10
        """;

    assertThat(report(study))
        .contains(
            "parameters truncated at mean sd unit depth normal mean = 0, sd = 1 lower = 0 0.7979 0.6028 mm",
            "Correlations at rho = 0.3",
            "depth load 0.3",
            "Members pf is the probability that any of 1200 like members fails. They share no variable.",
            "twice [mm]");
  }

  @Test
  void theSolversLimitsStandWithItsInputs() {
    String study =
        """
        [solver]
        kind = "line-spring"
        [solver.inputs]
        diameter = 400
        thickness = 20
        crack_depth = 4
        crack_length = 100
        youngs_modulus = 200000
        poisson_ratio = 0.3
        proportional_limit = 460
        hardening_exponent = 0.07
        max_strain = 0.005
        [responses]
        opening = { criterion = "strain", at = 0.004, read = "ctod" }
        """;

    assertThat(report(study))
        .containsSubsequence("Solver: line-spring", "the unsafe side", "own error", "diameter 400");
  }

  @Test
  void aCalibrationLeadsAndThePfBesideItNamesTheValueThatItWasFoundAt() {
    String study =
        SWEEP.replace("sweep = { wall = [4, 3] }", "")
            + "[calibrations.thinnest]\nsolve_for = { wall = [1, 6] }\ntarget_pf = 0.02275013\n";
    assertThat(report(study))
        .containsSubsequence(
            "1. Answer wall = 2 mm",
            "pf = 1.35e-3 at wall = 3 mm",
            "There are no warnings.",
            "wall 3 mm solved for in thinnest");
  }

  @Test
  void theHeadlineSaysWhenPfIsExtrapolated() throws IOException {
    // Failure is at load > 3, wholly beyond the table's last row.
    Files.writeString(folder.resolve("line.csv"), "x,y\n-2,-2\n-1,-1\n0,0\n1,1\n2,2\n");
    String study =
        SWEEP.replace("wall - load", "wall - line(load)")
            + "[surfaces.line]\ndata = 'line.csv'\nresponse = 'y'\nfactors = ['x']\nterms = 'linear'\n";
    assertThat(report(study))
        .containsSubsequence(
            "It rests on extrapolation: 100 % of it lies outside a window.",
            "Design point outside window.", "2. Inputs");
  }

  @Test
  void runsThatFailAlikeShareARow() throws IOException {
    String study =
        """
        [factors]
        a = { levels = [1, 2, 3] }
        [solver]
        kind = "command"
        template = "deck.txt"
        command = ["no-such-solver"]
        output = "curve.csv"
        [responses]
        capacity = { criterion = "max-load" }
        """;
    Files.writeString(folder.resolve("deck.txt"), "${a}");
    assertThat(report(study))
        .contains("Runs without a result run cause 1, 2, 3 failed: the program");
  }

  @Test
  void settingAConstantKeepsItsUnit() {
    assertThat(report(SWEEP, "constants.wall=5"))
        .contains("constant value unit remark wall 5 mm the sweep takes 3, 4 instead");
  }

  @Test
  void aFactorTakesTheUnitOfTheInputThatItFeedsAndNoUnitIsGuessed() {
    String study =
        """
        [factors]
        a = { levels = [3, 4] }
        half = { levels = [75] }
        [solver]
        kind = "strain-equations"
        [solver.inputs]
        diameter = 400
        thickness = 20
        crack_depth = "a"
        crack_length = "2 * half"
        yield_stress = 480
        yield_to_tensile = 0.9
        j_r_b1 = 852
        j_r_b2 = 0.52
        [responses]
        capacity = { criterion = "tangency" }
        """;
    assertThat(report(study)).contains("run a [mm] half capacity [–]");
  }
}
