package org.ligament.study.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

/** Refinement on the strain equations, whose design point lies far outside the design's window. */
class RefineTest {
  private static final String SOLVER_ITSELF =
      "reliability.limit_state=global_strain(depth, flaw, pressure, 10^z) - strain";

  @TempDir Path folder;

  private JsonNode run(String out, String... settings) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("run", "doe/strain-equations.toml", "--json", "--out", folder.resolve(out)));
    Stream.concat(
            Stream.of(
                "reliability.methods=auto",
                "reliability.target_cov=0.02",
                "reliability.sweep.pressure=[0.1]",
                "design.kind=central-composite",
                "variables.depth={distribution='lognormal', mean=2.2, cov=0.1}",
                "variables.flaw={distribution='lognormal', mean=60, cov=0.2}"),
            Stream.of(settings))
        .forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return Cli.ok(arguments.toArray()).json();
  }

  private static double pf(JsonNode result) {
    return result.path("reliability").get(0).path("pf").asDouble();
  }

  @Test
  @Tag("long")
  void bringsAPoorSurfaceToTheSolversOwnPfAndReusesItsRuns() {
    double direct = pf(run("direct", SOLVER_ITSELF));
    String[] settings = {"reliability.refine.surface=capacity"};
    JsonNode refined = run("refined", settings);
    JsonNode record = refined.path("refine");
    assertThat(record.path("points").get(0).path("pf_before").asDouble() / direct)
        .as("the fitted surface starts well off")
        .isLessThan(0.8);
    assertThat(pf(refined)).isCloseTo(direct, withinPercentage(10));
    assertThat(record.path("added_runs").asInt())
        .isBetween(1, 60)
        .isEqualTo(refined.path("runs").path("total").asInt() - 25);

    JsonNode again = run("refined", settings);
    assertThat(again.path("runs").path("solved").asInt()).isZero();
    assertThat(pf(again)).isEqualTo(pf(refined));
  }

  @ParameterizedTest
  @CsvSource({
    "surfaces.capacity.conservative=0.95, margin of the conservative fit",
    "variables.strain.mean=0.01 / capacity_bias, the fit that refinement replaces",
    "constants.capacity_cov=0.3, set by a surface's fit"
  })
  void refusesWhatDescribesTheReplacedFit(String setting, String cause) {
    Cli check =
        Cli.run(
            "check",
            "doe/strain-equations.toml",
            "--set",
            "reliability.refine.surface=capacity",
            "--set",
            setting);
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(cause);
  }

  @Test
  void saysWhenItRanOutOfRuns() {
    JsonNode result =
        run(
            "short",
            "reliability.refine.surface=capacity",
            "reliability.refine.max_runs=2",
            "reliability.target_pf=0.5");
    assertThat(result.path("reliability").get(0).path("target").asText()).isEqualTo("uncertain");
    assertThat(result.path("runs").path("total").asInt()).isEqualTo(27);
    assertThat(result.path("warnings").findValuesAsText("code")).contains("refine-not-settled");
  }
}
