package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.testing.Cli;

class FitCommandTest {
  @TempDir private Path folder;

  private Cli fitCollapse(String options) {
    String fixed =
        "fit doe/collapse-pressure.csv --response pressure_ratio --factors d_over_t,ovality ";
    return Cli.run(
        Stream.concat(
                Stream.of((fixed + options).split(" ")), Stream.of("--out", folder.resolve("out")))
            .toArray());
  }

  /** The check values were computed separately with NumPy, and the interval with statsmodels. */
  @Test
  void fitsAndPredictsTheCollapseTable() throws IOException {
    JsonNode surface = fitCollapse("--where case<=30 --json").json().at("/surfaces/pressure_ratio");
    assertThat(surface.path("version").intValue()).isEqualTo(1);
    assertThat(surface.path("points").intValue()).isEqualTo(30);
    assertThat(surface.path("r2").doubleValue()).isCloseTo(0.995927, within(5e-7));
    assertThat(surface.path("q2").doubleValue()).isCloseTo(0.992863, within(5e-7));
    assertThat(folder.resolve("out/report.html")).exists();

    Path points =
        Files.writeString(
            folder.resolve("p.csv"),
            "id;Ovality;D over t\n=A1;0,004;22\nb;0,004;?\n1,5;0,004;60\n");
    Cli predicted = Cli.ok("predict", folder.resolve("out/surfaces/pressure_ratio.json"), points);
    List<String> lines = predicted.out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("id,ovality,d_over_t,prediction,lower,upper,in_window");
    assertThat(lines.get(1))
        .matches("'=A1,0.004,22,0.62317800\\d+,0.57727827\\d+,0.66907772\\d+,true");
    assertThat(lines.get(2)).startsWith("1.5,").endsWith(",false");
    assertThat(predicted.err())
        .contains("rows-left-out", "line 3", "d_over_t = 60 is outside 5 to 50");
  }

  @Test
  void aCopiedDecimalCommaCannotBecomeAThousandsMark() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("p.csv"), "measured;a;length;hoop;c2\n980,125;4;175;0,25;1\n");
    assertThat(Cli.ok("predict", "shell_t20_global", points).out()).contains("\n980.125,4,175,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--transform sqrt|none or log",
        "--conservative 95|such as 0.95",
        "--weights wieght|no column \"wieght\"",
        "--weights 0-1|weight = -1",
        "--where case>1000|no row meets",
        "--log-factors ovalty|Did you mean \"ovality\"",
        "--base ovality=1|no effect",
        "--unit depth=mm|not fitted",
        "--where case<=10|never vary: ovality"
      })
  void badInputLeavesNoFolder(String options, String cause) {
    Cli run = fitCollapse(options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anAwkwardNameStaysInItsFolder() throws IOException {
    Path data =
        Files.writeString(folder.resolve("d.csv"), "D/t,../p [MPa]\n1,2\n2,4.1\n3,6\n4,8.2\n");
    Cli.ok(
        "fit",
        data,
        "--response",
        "../p",
        "--factors",
        "D/t",
        "--terms",
        "linear",
        "--out",
        folder.resolve("out"));
    assertThat(folder.resolve("out/surfaces/%2E.%2Fp.json")).exists();
    assertThat(Cli.ok("export", folder.resolve("out"), "--format", "python").out())
        .contains("def p(D_t):", "../p in MPa");
  }

  @Test
  void exportsAPublishedSurfaceToAFile() {
    Path file = folder.resolve("Capacity.java");
    Cli.ok("export", "shell_t20_global", "--format", "java", "--out", file);
    assertThat(file)
        .content()
        .contains(
            "public final class Capacity",
            "shell_t20_global(double a, double length, double hoop, double c2)");
    assertThat(Cli.run("export", "shell_t20_globl", "--format", "csv").err())
        .contains("Did you mean \"shell_t20_global\"");
  }
}
