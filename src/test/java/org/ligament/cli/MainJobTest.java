package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Json;
import org.ligament.testing.Cli;

/** The whole flow, on the example whose solver is a formula. */
class MainJobTest {
  private static final String STUDY = "doe/strain-equations.toml";

  @TempDir static Path folder;
  private static JsonNode result;

  @BeforeAll
  static void run() {
    result = Cli.ok("run", STUDY, "--out", folder.resolve("first"), "--json", "--jobs", 1).json();
  }

  private static String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void writesEveryFileOfTheInterface() throws IOException {
    assertThat(read("first/design.csv").lines())
        .startsWith("run,a,length,hoop,resistance")
        .hasSize(82);
    assertThat(read("first/runs.csv"))
        .startsWith("run,a,length,hoop,resistance,global_strain,local_strain,status");
    assertThat(read("first/runs/81/curve.csv")).startsWith("strain,force_N,ctod_mm");
    assertThat(folder.resolve("first/surfaces/capacity.json")).isRegularFile();
    assertThat(read("first/report.html")).contains("data:image/png;base64,");
    assertThat(Json.read("result.json", read("first/result.json"), 1)).isEqualTo(result);
  }

  /** The critical strain at the centre was computed separately from the printed equations. */
  @Test
  void theCentreRunHasThePublishedEquationsValue() throws IOException {
    String row =
        read("first/runs.csv")
            .lines()
            .filter(line -> line.contains(",4,175,0.25,1,"))
            .findFirst()
            .orElseThrow();
    assertThat(Double.parseDouble(row.split(",", -1)[5]))
        .isCloseTo(0.0064286, withinPercentage(0.002));
  }

  @Test
  void hasAnEntryForEachMethodAtEachPressureAndTheSamplingMethodsAgree() {
    assertThat(result.path("runs").path("solved").asInt()).isEqualTo(81);
    assertThat(result.path("surfaces").path("capacity").path("coefficients")).hasSize(15);
    JsonNode entries = result.path("reliability");
    assertThat(entries)
        .hasSize(12)
        .allMatch(entry -> entry.path("status").asText().equals("converged"));
    for (int point = 0; point < 3; point++) {
      JsonNode plain = entries.get(4 * point + 2);
      JsonNode weighted = entries.get(4 * point + 3);
      double error = Math.hypot(plain.path("cov").asDouble(), weighted.path("cov").asDouble());
      assertThat(plain.path("pf").asDouble())
          .isCloseTo(weighted.path("pf").asDouble(), withinPercentage(300 * error));
    }
  }

  @Test
  void givesTheSameFilesAtOtherJobsAndInAnotherLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Cli.ok("run", STUDY, "--out", folder.resolve("second"), "--jobs", 3);
    } finally {
      Locale.setDefault(usual);
    }
    for (String file :
        List.of(
            "result.json",
            "runs.csv",
            "reliability.csv",
            "runs/7/curve.csv",
            "surfaces/capacity.json")) {
      assertThat(read("second/" + file)).as(file).isEqualTo(read("first/" + file));
    }
  }

  @Test
  void refusesToSweepAConstantThatTheSurfaceWasSolvedAt() {
    Cli check = Cli.run("check", STUDY, "--set", "solver.inputs.hoop_ratio=hoop * pressure");
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("capacity holds at one value of it only");
  }

  @Test
  void refusesASettingThatWouldChangeNothing() {
    assertThat(Cli.run("check", STUDY, "--set", "constants.presure=0.3").err())
        .contains("Did you mean \"pressure\"?");
  }
}
