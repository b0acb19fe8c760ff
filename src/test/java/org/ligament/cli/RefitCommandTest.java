package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.common.Sha256;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Surface;
import org.ligament.surface.history.Recipe;
import org.ligament.surface.history.SurfaceStore;
import org.ligament.table.Table;
import org.ligament.testing.Cli;

class RefitCommandTest {
  @TempDir private Path folder;

  private Path table(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Stores y = 2x at x = 1, 2 and 3, without the cost of a report. */
  private void fitLine() {
    Recipe recipe =
        new Recipe(
            "y",
            List.of("x"),
            FitOptions.terms("linear"),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    Table table = Table.parse("a.csv", "x [mm],y\n1,2\n2,4\n3,6\n");
    new SurfaceStore(folder).save(Fit.of(recipe.observe(table), recipe.options()), recipe);
  }

  /** The slope was computed separately with NumPy. */
  @Test
  void theSagbendExample() {
    Cli.ok(
        "fit",
        "doe/sagbend-batch1.csv",
        "--response",
        "dynamic_moment",
        "--factors",
        "yield,mass,rao,stiffness,period",
        "--terms",
        "linear",
        "--out",
        folder);
    JsonNode result = Cli.ok("refit", folder, "doe/sagbend-batch2.csv", "--json").json();
    JsonNode surface = result.at("/surfaces/dynamic_moment");
    assertThat(surface.path("version").intValue()).isEqualTo(2);
    assertThat(surface.path("points").intValue()).isEqualTo(40);
    assertThat(surface.at("/natural_coefficients/yield").doubleValue())
        .isCloseTo(928357.8, within(0.05));
    assertThat(result.at("/refit/dynamic_moment/window/period"))
        .hasToString("{\"before\":[0.766,1.432],\"after\":[0.569,1.432]}");

    Path history = folder.resolve("surfaces/history/dynamic_moment");
    Surface first = Surface.read(history.resolve("v1.json"));
    assertThat(first.quality().orElseThrow().points()).isEqualTo(22);
    assertThat(first.dataHash()).isEqualTo(Sha256.of(history.resolve("v1.csv")));
    assertThat(Cli.ok("versions", folder).out())
        .containsPattern("2 +40 +6 .*sagbend-batch1.csv \\+ sagbend-batch2.csv");
    assertThat(Cli.ok("versions", folder, "--compare", "1,2").out())
        .containsPattern("yield +\\S+ +928357.8");
    assertThat(Cli.ok("suggest", folder, "--runs", 3).out().lines())
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void saysHowWellTheOldSurfacePredicted() throws IOException {
    fitLine();
    JsonNode refit =
        Cli.ok("refit", folder, table("b.csv", "y,x\n4,2\n8,2.5\n4,4\n"), "--json")
            .json()
            .at("/refit/y");
    assertThat(refit.path("repeats").intValue()).isEqualTo(1);
    assertThat(refit.at("/forecast/rms_error").doubleValue())
        .isCloseTo(Math.sqrt((9 + 16) / 2.0), within(1e-12));
    assertThat(refit.at("/forecast/outside_window").intValue()).isEqualTo(1);
  }

  @Test
  void repeatsMakeNoNewVersion() throws IOException {
    fitLine();
    fitLine();
    assertThat(Cli.ok("refit", folder, table("b.csv", "x;y\n2,0;4\n3;6,0000000000000009\n")).out())
        .contains("version 1 stands");
    assertThat(folder.resolve("surfaces/history/y/v2.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "old,'1,2,1~2,4,1~3,6,1~5,9,1~'",
    "new,'1,2,1~3,6,1~2,5,1~5,9,1~'",
    "both,'1,2,1~2,4,1~3,6,1~2,5,1~5,9,1~'"
  })
  void aConflictStopsItUntilToldWhichToKeep(String keep, String stored) throws IOException {
    fitLine();
    Path more = table("b.csv", "x,y\n2,5\n5,9\n");
    Cli stopped = Cli.run("refit", folder, more);
    assertThat(stopped.status()).isEqualTo(2);
    assertThat(stopped.err())
        .contains("line 2 of b.csv has y = 5 at x = 2, but the stored result is 4", "--keep");
    assertThat(Surface.read(folder.resolve("surfaces/y.json")).version()).isEqualTo(1);
    Cli.ok("refit", folder, more, "--keep", keep);
    assertThat(folder.resolve("surfaces/history/y/v2.csv"))
        .hasContent("x,y,weight\n" + stored.replace('~', '\n'));
  }

  @Test
  void refusesOtherUnitsAndAlteredResults() throws IOException {
    fitLine();
    assertThat(Cli.run("refit", folder, table("b.csv", "x [m],y\n4,8\n")).err())
        .contains("x is in m here, but the earlier results have it in mm");
    table("surfaces/history/y/v1.csv", "x,y,weight\n1,2,1\n2,4,1\n3,7,1\n");
    assertThat(Cli.run("refit", folder, table("b.csv", "x,y\n4,8\n")).err())
        .contains("have changed since they were fitted");
  }

  @Test
  void keepsTheOptionsAndTheBasePoint() throws IOException {
    Cli.ok(
        "fit",
        table("a.csv", "x,y\n1,2\n2,5\n3,6\n"),
        "--response",
        "y",
        "--factors",
        "x",
        "--terms",
        "linear",
        "--through-base",
        "--weights",
        "1/y",
        "--out",
        folder);
    Cli.ok("refit", folder, table("b.csv", "x,y\n4,8\n5,10\n"));
    // By hand, with u = x - 2: the slope is the sum of w u (y - 5) over the sum of w u².
    double slope =
        (3 / 2.0 + 1 / 6.0 + 6 / 8.0 + 15 / 10.0) / (1 / 2.0 + 1 / 6.0 + 4 / 8.0 + 9 / 10.0);
    assertThat(Surface.read(folder.resolve("surfaces/y.json")).value(3))
        .isCloseTo(5 + slope, within(1e-12));
  }

  @Test
  void aCorrectionIsNotUndoneByTheRowThatItSupersedes() throws IOException {
    fitLine();
    Path log = table("b.csv", "x,y\n2,4\n2,5\n");
    Cli.ok("refit", folder, log, "--keep", "new");
    assertThat(Cli.ok("refit", folder, log, "--keep", "new").out()).contains("version 2 stands");
    assertThat(folder.resolve("surfaces/history/y/v2.csv"))
        .content()
        .contains("2,5,1")
        .doesNotContain("2,4,1");
  }

  /** The rows with t = 20 lie on y = 2x. */
  @Test
  void keepsTheConditionOfTheFitUnlessGivenAnother() throws IOException {
    Path first = table("a.csv", "t,x,y\n20,1,2\n20,2,4\n20,3,6\n15,1,1\n");
    Cli.ok(
        "fit",
        first,
        "--response=y",
        "--factors=x",
        "--terms=linear",
        "--where=t == 20",
        "--out",
        folder);
    assertThat(Cli.ok("refit", folder, table("b.csv", "t,x,y\n20,4,8\n15,5,5\n")).err())
        .contains("1 new row did not meet the fit's condition t == 20: line 3");
    assertThat(Surface.read(folder.resolve("surfaces/y.json")).value(5))
        .isCloseTo(10, within(1e-12));
    Path other = table("c.csv", "t,x,y\n21,6,12\n");
    assertThat(Cli.run("refit", folder, other).err())
        .contains("no row meets the fit's condition t == 20");
    assertThat(Cli.ok("refit", folder, other, "--where=t > 20").out()).contains("1 result added");
    assertThat(Cli.ok("refit", folder, table("d.csv", "x,y\n7,14\n")).err())
        .contains("condition-untested");
  }
}
