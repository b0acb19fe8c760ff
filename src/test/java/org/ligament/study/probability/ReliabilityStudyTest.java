package org.ligament.study.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ligament.reliability.HardProblems.tail;
import static org.ligament.study.probability.StudyResults.warningCodes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.testing.Cli;

/** Whole studies. Expected values are closed forms unless a test says. */
class ReliabilityStudyTest {
  private static final Path TENSION =
      Path.of("src/test/resources/org/ligament/study/probability/tension.toml");
  private static final String TWO_NORMALS =
      """
      [variables]
      u1 = { distribution = "normal", mean = 0, sd = 1 }
      u2 = { distribution = "normal", mean = 0, sd = 1 }
      [reliability]
      """;

  @TempDir Path folder;

  private Cli run(String study) {
    return Cli.run(
        "run", Cli.study(folder, "format = 1\n" + study), "--out", folder.resolve("out"), "--json");
  }

  private JsonNode result(String study) {
    return result(study, 2);
  }

  private JsonNode result(String study, int jobs) {
    return StudyResults.of(
        Cli.study(folder, "format = 1\n" + study), List.of(), folder.resolve("out"), jobs);
  }

  private static void assertSampled(JsonNode entry, double pf) {
    assertThat(entry.get("pf").doubleValue())
        .isCloseTo(pf, withinPercentage(300 * entry.get("cov").doubleValue()));
  }

  /** The check values were computed separately, with NumPy, SciPy and OpenTURNS 1.20. */
  @Test
  void sandviksTensionExample() throws IOException {
    String study =
        Files.readString(TENSION).replace("format = 1", "")
            + """
            methods = ["form", "sorm", "importance-sampling", "monte-carlo"]
            target_cov = 0.03
            sweep = { pressure = [0, 0.25, 0.5] }
            """;
    JsonNode result = result(study);
    double[][] expected = {
      {3.6310, 1.076e-4, 9.710e-5}, {2.7895, 2.327e-3, 2.138e-3}, {2.1790, 1.351e-2, 1.272e-2}
    };
    JsonNode entries = result.get("reliability");
    assertThat(entries).hasSize(12);
    for (int i = 0; i < expected.length; i++) {
      assertThat(entries.get(4 * i).at("/at/pressure").doubleValue()).isEqualTo(0.25 * i);
      assertThat(entries.get(4 * i).get("beta").doubleValue())
          .isCloseTo(expected[i][0], within(0.001));
      assertThat(entries.get(4 * i + 1).get("pf").doubleValue())
          .isCloseTo(expected[i][1], withinPercentage(0.5));
      assertSampled(entries.get(4 * i + 2), expected[i][2]);
      assertSampled(entries.get(4 * i + 3), expected[i][2]);
    }
    assertThat(entries.at("/0/design_point/depth").doubleValue()).isCloseTo(5.6, within(0.05));
    assertThat(result.get("warnings").toString())
        .contains("\"design-point-outside-window\",\"message\":\"at pressure = 0, ");
    assertThat(Files.readAllLines(folder.resolve("out/reliability.csv")))
        .hasSize(13)
        .first()
        .asString()
        .startsWith("pressure,method,status,pf,beta");
  }

  @Test
  void theNumbersDoNotDependOnTheJobs() throws IOException {
    String study = Files.readString(TENSION).replace("format = 1", "");
    assertThat(result(study, 1).at("/reliability/0/method").asText()).isEqualTo("auto");
    assertThat(result(study, 3)).isEqualTo(result(study, 1));
  }

  @Test
  void anEntryThatDidNotConvergeHasNoNumbers() {
    Cli run =
        run(
            TWO_NORMALS
                + "limit_state = \"3 - u2 + 0.5*(u1 - 0.5)^2\"\nmethods = [\"form\"]\nmax_iterations = 1");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/reliability/0").fieldNames())
        .toIterable()
        .containsExactly("at", "method", "status", "evaluations", "message");
    JsonNode bound =
        result(
                TWO_NORMALS
                    + "limit_state = \"5 - u1\"\nmethods = [\"monte-carlo\"]\nsamples = 10000")
            .at("/reliability/0");
    assertThat(bound.has("pf")).isFalse();
    assertThat(bound.get("pf_upper_bound").doubleValue()).isCloseTo(3.0e-4, withinPercentage(0.2));
  }

  @Test
  void undefinedPointsFailOnlyIfTheStudySaysSo() {
    String study = TWO_NORMALS + "limit_state = \"sqrt(2 - u1) - 0.1\"\n";
    assertThat(result(study).at("/reliability/0/status").asText()).isEqualTo("undefined");
    JsonNode counted = result(study + "undefined = 'failure'");
    assertSampled(counted.at("/reliability/0"), tail(1.99));
    // tail(2) / tail(1.99) = 0.977
    assertThat(counted.at("/warnings/0/message").asText())
        .containsPattern("9[78].* % of pf is from");
  }

  @Test
  void aParameterOutOfRangeIsUndefinedToo() {
    String study =
        """
        [variables]
        u = { distribution = "normal", mean = 0, sd = 1 }
        r = { distribution = "uniform", lower = "u", upper = 2 }
        [reliability]
        limit_state = "r + 9"
        """;
    assertThat(result(study).at("/reliability/0/status").asText()).isEqualTo("undefined");
    assertSampled(result(study + "undefined = 'failure'").at("/reliability/0"), tail(2));
  }

  @Test
  void minAndMaxOfQuantitiesMakeASystem() {
    JsonNode entry =
        result(
                """
                [quantities]
                burst = "3 - u1"
                crack = "1.5 + u1"
                arrest = "2 - u2"
                leak = "max(crack, arrest)"
                """
                    + TWO_NORMALS
                    + "limit_state = \"min(burst, leak)\"\nmethods = [\"form\"]")
            .at("/reliability/0");
    double leak = tail(1.5) * tail(2);
    assertThat(entry.get("pf").doubleValue()).isCloseTo(tail(3) + leak, withinPercentage(0.1));
    assertThat(entry.get("design_points")).hasSize(2);
    assertThat(entry.at("/modes/leak").doubleValue())
        .isCloseTo(leak / (tail(3) + leak), within(0.04));
  }

  /** Depths that escape are exponential with rate 3, and a third of the flaws escape. */
  @Test
  void inspectionAndManyFlaws() {
    JsonNode result =
        result(
            """
            [variables]
            depth = { distribution = "exponential", mean = 1, detection = "1 - exp(-2*depth)" }
            [reliability]
            limit_state = "3 - depth"
            methods = ["form"]
            members = { expected = "600 * depth_missed" }
            """);
    assertThat(result.at("/reliability/0/pf").doubleValue())
        .isCloseTo(-Math.expm1(-200 * Math.exp(-9)), withinPercentage(0.01));
    assertThat(result.at("/variables/0/missed").doubleValue()).isCloseTo(1 / 3.0, within(1e-9));
  }

  /** The deepest of the 200 flaws that escape, each exponential with rate 3. */
  @Test
  void theShareMissedMayCountTheFlaws() {
    JsonNode result =
        result(
            """
            [variables.depth]
            distribution = "exponential"
            mean = 1
            detection = "1 - exp(-2*depth)"
            maximum_of = "600 * depth_missed"
            [reliability]
            limit_state = "3 - depth"
            methods = ["form"]
            """);
    assertThat(result.at("/reliability/0/pf").doubleValue())
        .isCloseTo(1 - Math.pow(1 - Math.exp(-9), 200), withinPercentage(0.01));
  }

  @Test
  void everyWayToStateADistributionGivesItsMoments() throws IOException {
    Files.writeString(folder.resolve("walls.csv"), "wall\n4\n5\n6\n4\n6\n");
    JsonNode outputs =
        result(
                """
                [variables]
                given = { distribution = "normal", mean = "first", sd = 0.6 }
                first = { distribution = "normal", mean = 5, sd = 0.8 }
                a = { distribution = "gamma", mean = 5, sd = 1, location = 2 }
                b = { distribution = "gamma", shape = 25, rate = 5 }
                c = { distribution = "beta", mean = 5, cov = 0.2, lower = 1, upper = 7 }
                d = { distribution = "weibull", mean = 5, sd = 1 }
                e = { distribution = "exponential", rate = 1, lower = 4 }
                f = { distribution = "exponential", mean = 8, location = 4, minimum_of = 4 }
                g = { distribution = "gumbel", mean = "5 - log(10)*sqrt(6)/pi", sd = 1, maximum_of = 10 }
                h = { distribution = "lognormal", log_mean = "log(5/sqrt(1.04))", log_sd = "sqrt(log(1.04))" }
                i = { distribution = "normal", data = "walls.csv", column = "wall" }
                [reliability]
                outputs = ["given", "a", "b", "c", "d", "e", "f", "g", "h", "i"]
                samples = 10000
                """)
            .get("distributions");
    assertThat(outputs)
        .hasSize(10)
        .allSatisfy(
            output -> {
              assertThat(output.get("mean").doubleValue()).isCloseTo(5, within(0.04));
              assertThat(output.get("sd").doubleValue()).isCloseTo(1, within(0.05));
            });
    assertThat(folder.resolve("out/distributions.csv")).exists();
  }

  @Test
  void warnsOfAnOutputWithoutMoments() {
    String study = TWO_NORMALS + "samples = 5000\noutputs.y = ";
    assertThat(warningCodes(result(study + "'1 / u1'"))).containsExactly("unsteady-output");
    assertThat(warningCodes(result(study + "'exp(u1 / 2)'"))).isEmpty();
  }

  @Test
  void outputsHaveTheirOwnUnitOrThatOfWhatTheyName() {
    JsonNode result =
        result(
            """
            [variables]
            r = { distribution = "normal", mean = 5, sd = 1, unit = "mm" }
            [quantities]
            area = { value = "pi * r^2", unit = "mm2" }
            [reliability]
            outputs = { a = "r", b = "area", c = { value = "r / 1000", unit = "m" }, d = "2 * r" }
            samples = 10
            """);
    assertThat(result.get("distributions"))
        .extracting(output -> output.path("unit").asText())
        .containsExactly("mm", "mm2", "m", "");
    assertThat(result.at("/variables/0/unit").asText()).isEqualTo("mm");
  }

  @Test
  void everyMistakeIsReportedAtOnce() {
    Cli run =
        run(
            """
            [constants]
            load = 1
            [variables]
            a = { distribution = "normal", mean = 1, sd = -2 }
            b = { distribution = "weibul", scale = 1, shape = 2 }
            c = { distribution = "lognormal", mean = 1, cov = 30 }
            d = { distribution = "normal", mean = 1, sdd = 2 }
            e = { distribution = "weibull", scale = 1, mean = 2 }
            f = { distribution = "uniform", lower = 2, upper = 1 }
            load = { distribution = "normal", mean = "g", sd = 1 }
            g = { distribution = "normal", mean = "h", sd = 1 }
            h = { distribution = "normal", mean = "g", sd = 1 }
            [quantities]
            q = "q + 1"
            [reliability]
            limit_state = "a - lode"
            methods = ["from"]
            target_pf = 5
            sweep = { load = [] }
            """);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            ":5: variables.a: sd must be above 0, not -2",
            "Did you mean \"weibull\"?",
            "write 0.3 for 30 %",
            "Did you mean \"sd\"?",
            "takes scale and shape, or mean and sd",
            "lower (2) must be below upper (1)",
            "variables.load: the name is taken",
            "depend on each other in a circle",
            "quantities.q: it depends on a circle",
            "Did you mean \"load\"?",
            "Did you mean \"form\"?",
            "target_pf must be a probability",
            "a sweep takes from 1");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void mistakesThatNeedTheWholeProblemAreFoundBeforeSolving() throws IOException {
    String g = TWO_NORMALS + "limit_state = \"3 - u1\"\n";
    assertThat(run(g + "sweep = { presure = [1] }").err()).contains("nothing in the problem uses");
    assertThat(
            run(g
                    + "correlations = [{ between = [\"u1\", \"u2\"], value = \"r\" }]\nsweep = { r = [0, 1.2] }")
                .err())
        .contains("at r = 1.2, the correlation");
    assertThat(run(g + "sweep = { r = [1, 2, 1] }").err()).contains("a value stands twice");
    assertThat(run(g + "members = { count = 2.5 }").err()).contains("count must be a whole number");
    assertThat(run(TWO_NORMALS + "limit_state = \"3\"").err()).contains("uses no random variable");
    assertThat(run(TWO_NORMALS + "limit_state = 'u1 > 3'").err()).contains("which side fails");
    String calibrated =
        "[constants]\nn = 1\n" + g + "target_pf = 0.01\n%s\n[calibrations.c]\nsolve_for.n = [1, 9]";
    assertThat(run(calibrated.replace("%s", "outputs.y = 'n * u1'")).err())
        .contains("does not depend on this constant");
    assertThat(run(calibrated.replace("%s", "members.count = 'n'")).err())
        .contains("at n = 3.54648, count must be a whole number");
    String percentage =
        Files.readString(TENSION).replace("format = 1", "").replace("mean = 0.01", "mean = 1");
    assertThat(run(percentage).err()).contains("strain is a fraction");
    assertThat(run(percentage.replace("cov = 0.3", "cov = 0.3, unit = '-'")).err())
        .contains("strain is a fraction");
    String inspected =
        "[variables]\nd = { distribution = 'exponential', mean = %s, detection = '0.5' }\n[reliability]\nlimit_state = '3 - d'\n";
    assertThat(run(inspected.replace("%s", "1") + "sweep.d_missed = [1]").err())
        .contains("d_missed is the share");
    assertThat(run(inspected.replace("%s", "'d_missed'")).err())
        .contains("cannot depend on d_missed");
  }
}
