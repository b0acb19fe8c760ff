package org.ligament.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

/** Here β = (10 − load) / scatter and its target is 3, so expected values follow by hand. */
class CalibrationStageTest {
  private static final String PROBLEM =
      """
      format = 1
      [constants]
      load = 5
      scatter = 1
      idle = 0
      [variables]
      r = { distribution = "normal", mean = 10, sd = "scatter" }
      [reliability]
      limit_state = "r - load"
      methods = ["form"]
      target_pf = 0.0013498980316301
      """;

  @TempDir Path folder;

  private Cli run(String problem, String calibration) {
    Path study = Cli.study(folder, problem + "[calibrations.c]\n" + calibration.replace(';', '\n'));
    return Cli.run("run", study, "--out", folder.resolve("out"), "--json");
  }

  private static JsonNode points(Cli run) {
    return run.json().at("/calibrations/c/points");
  }

  @Test
  void followsTheStudysSweepAndLeavesAGapWhereTheRangeEnds() {
    Cli run = run(PROBLEM + "sweep = { scatter = [1, 2, 3] }\n", "solve_for = { load = [2, 9] }");
    assertThat(run.status()).isZero();
    assertThat(points(run).at("/0/values/load").asDouble()).isCloseTo(7, within(1e-4));
    assertThat(points(run).at("/1/values/load").asDouble()).isCloseTo(4, within(1e-4));
    assertThat(points(run).at("/2/status").asText()).isEqualTo("met-nowhere");
    assertThat(points(run).get(2).has("values")).isFalse();
    Path table = folder.resolve("out/calibrations/c.json");
    assertThat(Cli.ok("export", table, "--format", "markdown").out())
        .contains("| 2 | 4 |", "| 3 |  |", "met-nowhere", "r - load");
  }

  @Test
  void aLaterRunWithdrawsItsOwnTablesAndNoOthers() throws IOException {
    run(PROBLEM, "solve_for.load = [2, 9]");
    Path tables = folder.resolve("out/calibrations");
    Files.writeString(tables.resolve("gauge.json"), "{}");

    Cli.ok("run", Cli.study(folder, PROBLEM), "--out", folder.resolve("out"));

    assertThat(tables.toFile().list()).containsExactly("gauge.json");
  }

  @Test
  void sweepsTheTarget() {
    Cli run = run(PROBLEM, "solve_for.load = [2, 12];target_pf = '1 - s';sweep.s = [0.5, 0.95]");
    assertThat(points(run).at("/0/values/load").asDouble()).isCloseTo(10, within(1e-4));
    assertThat(points(run).at("/1/values/load").asDouble()).isCloseTo(8.35515, within(1e-4));
  }

  @Test
  void noValueAtAllIsAFailure() {
    assertThat(run(PROBLEM, "solve_for = { load = [8, 9] }").status()).isEqualTo(1);
  }

  /** With m = 10 − load, (m − 3)² + 4 (m/2 − 3)² is least at m = 4.5; within needs m = 6. */
  @ParameterizedTest
  @CsvSource({"closest, 5.5", "within, 4"})
  void fitsWeightedCases(String goal, double load) {
    String cases = "cases = [{ scatter = 1 }, { scatter = 2, weight = 4 }]";
    Cli run = run(PROBLEM, "solve_for.load = [3, 8];goal = '" + goal + "';" + cases);
    assertThat(points(run).at("/0/values/load").asDouble()).isCloseTo(load, within(2e-3));
    assertThat(points(run).at("/0/cases")).hasSize(2);
  }

  @Test
  void warnsWhereTheCalibratedValueExtrapolatesAModel() {
    String joint = "r * strain_concentration(508, 17.9, 20 * load, 0.3, 0.002) - 13";
    Cli run = run(PROBLEM.replace("r - load", joint), "solve_for.load = [3, 14]");
    assertThat(points(run).at("/0/warnings").toString()).contains("design-point-outside-window");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "solve_for.laod = [1, 9] | \"load\"",
        "solve_for.r = [1, 9] | [constants] has no such name",
        "solve_for.idle = [1, 9] | does not depend on this constant",
        "solve_for.load = [9, 1] | from low to high",
        "solve_for.load = 4 | [low, high]",
        "solve_for = 'load' | must be a table",
        "solve_for.scatter = [-1, 2] | sd must be above 0",
        "solve_for = { load = [1, 9], scatter = [1, 2] } | give cases",
        "solve_for.load = [1, 9];sweep.load = [1, 2] | only one of",
        "solve_for.load = [1, 9];target_pf = 5 | between 0 and 1",
        "solve_for.load = [1, 9];target_pf = 'load / 100' | cannot depend",
        "solve_for.load = [1, 9];goal = 'within' | needs cases",
        "solve_for.load = [1, 9];cases = [] | at least one design case",
        "method = 'form' | \"solve_for\" is missing"
      })
  void refusesMistakesBeforeSolving(String calibration, String message) {
    Cli run = run(PROBLEM, calibration);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
