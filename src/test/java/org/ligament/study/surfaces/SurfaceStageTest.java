package org.ligament.study.surfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.surface.Surface;
import org.ligament.testing.Cli;

class SurfaceStageTest {
  private static final String RUNS =
      """
      format = 1
      [factors]
      a = { levels = [3, 4, 5], unit = "mm" }
      length = { levels = [175], unit = "mm" }
      [solver]
      kind = "strain-equations"
      [solver.inputs]
      diameter = 400
      thickness = 20
      crack_depth = "a"
      crack_length = "length"
      hoop_ratio = 0
      yield_stress = 480
      yield_to_tensile = 0.9
      j_r_b1 = 852
      j_r_b2 = 0.52
      [responses]
      strain = { criterion = "tangency" }
      [surfaces.capacity]
      response = "strain"
      transform = "log"
      """;

  @TempDir private Path folder;

  private JsonNode run(String study) {
    return Cli.ok("run", Cli.study(folder, study), "--out", folder.resolve("out"), "--json").json();
  }

  private Surface stored(String name) {
    return Surface.read(folder.resolve("out/surfaces/" + name + ".json"));
  }

  private Path table(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The strain was computed separately from Paper 1's printed equations. */
  @Test
  void addedResultsRejoinTheSameStudyAndNoOther() throws IOException {
    run(RUNS);
    assertThat(stored("capacity").value(4, 175)).isCloseTo(0.0112949, withinPercentage(0.1));
    Cli.ok(
        "refit",
        folder.resolve("out"),
        table("more.csv", "a,length,strain\n6,175,0.005\n4,175,0.011\n"),
        "--keep",
        "new");
    JsonNode again = run(RUNS).at("/surfaces/capacity");
    assertThat(again.path("version").intValue()).isEqualTo(2);
    assertThat(again.path("points").intValue()).isEqualTo(4);
    JsonNode thinner = run(RUNS.replace("thickness = 20", "thickness = 18"));
    assertThat(thinner.at("/surfaces/capacity/points").intValue()).isEqualTo(3);
    assertThat(thinner.path("warnings").findValuesAsText("code")).contains("added-results-unused");
  }

  /** With a capacity of c and a standard normal load, beta is c. */
  @Test
  void aRefitSaysHowPfMoved() throws IOException {
    table("d.csv", "x,y\n0,2\n0,4\n2,2\n2,4\n");
    run(
        """
        [surfaces.y]
        data = "d.csv"
        factors = ["x"]
        terms = "linear"
        [variables]
        load = { distribution = "normal", mean = 0, sd = 1 }
        [reliability]
        limit_state = "y(1) - load"
        methods = ["form"]
        """);
    Cli refit = Cli.ok("refit", folder.resolve("out"), table("more.csv", "x,y\n1,-2\n"));
    assertThat(refit.out()).containsPattern("(1.35e-3|0.00135).*(2.28e-2|0.0228)");
  }

  /** The ratios to the fitted 3 are 2/3 and 4/3, twice each: mean 1 and variance 4/27. */
  @Test
  void biasAndCovMakeAModelUncertaintyVariable() throws IOException {
    table("d.csv", "x,y\n0,2\n0,4\n2,2\n2,4\n");
    JsonNode result =
        run(
            """
            [surfaces.y]
            data = "d.csv"
            factors = ["x"]
            terms = "linear"
            [variables]
            model = { distribution = "normal", mean = "y_bias", cov = "y_cov" }
            [reliability]
            limit_state = "model * y(1) - 1"
            methods = ["form"]
            """);
    // Each result is predicted by its replicate: ratios of 1/2 and 2, twice each.
    double bias = 1.25;
    double cov = Math.sqrt(4 * 0.75 * 0.75 / 3) / bias;
    assertThat(result.at("/reliability/0/beta").doubleValue())
        .isCloseTo((bias - 1 / 3.0) / (cov * bias), within(1e-5));
  }

  @Test
  void importsSavedPublishedAndTypedSurfaces() {
    Surface.published("solid_t20_local").write(folder.resolve("saved.json"));
    String study =
        """
        [surfaces.saved]
        file = "saved.json"
        [surfaces.printed]
        published = "shell_t20_global"
        [surfaces.typed]
        coding = "base"
        transform = "log"
        factors = { a = { range = [3, 5], base = 4 }, b = { range = [0, 2], base = 1 } }
        coefficients = { 1 = 0.5, a = 2, "b*a" = 4 }
        [surfaces.product]
        nominal = 10
        factors.m = { base = 1, levels = [2, 0.5], values = [30, 8] }
        factors.k = { base = 1, levels = [3], values = [5] }
        """;
    run(study);
    assertThat(run(study).at("/surfaces/printed/version").intValue()).isEqualTo(1);
    assertThat(stored("saved").value(4, 150, 0.25, 0.07)).isEqualTo(0.0122);
    assertThat(stored("typed").value(5, 2)).isCloseTo(Math.exp(0.5 + 0.5 + 1), within(1e-14));
    assertThat(stored("product").value(1.5, 2)).isCloseTo(10 * 2 * 0.75, within(1e-13));
  }

  @Test
  void everyMistakeIsFoundBeforeSolving() {
    String study =
        RUNS.replace("[3, 4, 5]", "[3, 5]")
            + """
            [surfaces.second]
            response = "strian"
            conservative = 95
            [surfaces.third]
            publishd = "shell_t20_global"
            [surfaces.typed]
            factors = { a = { range = [3, 5] } }
            coefficients = { 1 = 0.5, b = 2 }
            """;
    Cli run = Cli.run("run", Cli.study(folder, study), "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "a^2 is aliased",
            "Did you mean \"strain\"",
            "such as 0.95",
            "Did you mean \"published\"",
            "\"coding\" is missing",
            "no factor \"b\"");
    assertThat(folder.resolve("out/runs")).doesNotExist();
  }

  /** A constant is the weighted mean: of 0.1, 0.2 and the added 0.4. */
  @Test
  void addedResultsFollowAChangeOfWeights() throws IOException {
    table("d.csv", "x,y,w\n1,0.1,100\n2,0.2,300\n");
    String study = "format = 1\n[surfaces.y]\ndata = 'd.csv'\nfactors = ['x']\nterms = '1'\n";
    run(study + "weights = '1/y^2'");
    Cli.ok("refit", folder.resolve("out"), table("more.csv", "x,y\n3,0.4\n"));
    run(study);
    assertThat(stored("y").value(2)).isCloseTo(0.7 / 3, within(1e-12));
    run(study + "weights = '1/y'");
    assertThat(stored("y").value(2)).isCloseTo(3 / (10 + 5 + 2.5), within(1e-12));
    assertThat(run(study + "weights = 'w'").path("warnings").findValuesAsText("code"))
        .contains("added-results-unused");
    assertThat(stored("y").value(2)).isCloseTo(0.175, within(1e-12));
  }

  @Test
  void aRefitGivesEachSurfaceItsOwnRows() throws IOException {
    table("d.csv", "t,x,y\n15,1,1\n15,2,1\n20,1,2\n20,2,2\n");
    String common = "data = 'd.csv'\nresponse = 'y'\nfactors = ['x']\nterms = '1'\n";
    run(
        "format = 1\n[surfaces.thin]\nwhere = 't == 15'\n"
            + common
            + "[surfaces.thick]\nwhere = 't == 20'\n"
            + common);
    assertThat(Cli.ok("refit", folder.resolve("out"), table("more.csv", "t,x,y\n20,3,5\n")).err())
        .contains("thin is unchanged, since no row meets its condition t == 15");
    assertThat(stored("thin").value(1)).isCloseTo(1, within(1e-12));
    assertThat(stored("thick").value(1)).isCloseTo(3, within(1e-12));
  }
}
