package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.ligament.common.AtomicFiles;
import org.ligament.surface.Surface;
import org.ligament.testing.Cli;

/** What an earlier release stored opens whole. Each released format keeps a folder here. */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/org/ligament/stored");

  static final List<String> FORMATS = List.of("format-1");

  @TempDir Path folder;

  private void copy(String format) throws IOException {
    try (Stream<Path> files = Files.walk(STORED.resolve(format))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        AtomicFiles.write(
            folder.resolve(STORED.resolve(format).relativize(file)), Files.readAllBytes(file));
      }
    }
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void itsOwnSolversRunsAreReused(String format) throws IOException {
    copy(format);
    Path out = folder.resolve("own/out");
    JsonNode result =
        Cli.ok("run", folder.resolve("own/study.toml"), "--out", out, "--json").json();
    assertThat(result.at("/runs/reused").asInt()).isEqualTo(2);
    assertThat(out.resolve("runs.csv")).content().contains("1,1,10,0.25,ok", "2,2,20,0.5,ok");
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void itsRefittedSurfaceKeepsItsResultsAndCondition(String format) throws IOException {
    copy(format);
    Path more = Files.writeString(folder.resolve("more.csv"), "x,t,y\n7,20,15\n7,15,2\n");
    JsonNode surface =
        Cli.ok("refit", folder.resolve("refitted"), more, "--json").json().at("/surfaces/y");
    assertThat(surface.get("version").asInt()).isEqualTo(3);
    assertThat(surface.get("points").asInt()).isEqualTo(7);
    // y = 1 + 2 x, plus residuals e with Σ e (x − 4) = −0.1 against Σ (x − 4)² = 28.
    assertThat(surface.at("/natural_coefficients/x").asDouble())
        .isCloseTo(2 - 0.1 / 28, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void itsStudyRunsAndSurfaceAreReused(String format) throws IOException {
    copy(format);
    // At the centre of a three-point log-linear fit lies the geometric mean, near the middle run.
    assertThat(Surface.read(folder.resolve("out/surfaces/capacity.json")).value(4))
        .isCloseTo(0.0112949, withinPercentage(10));
    JsonNode result =
        Cli.ok("run", folder.resolve("study.toml"), "--out", folder.resolve("out"), "--json")
            .json();
    assertThat(result.at("/runs/reused").asInt()).isEqualTo(3);
    assertThat(result.at("/surfaces/capacity/version").asInt()).isEqualTo(1);
  }
}
