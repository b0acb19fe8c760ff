package org.ligament.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ligament.common.AtomicFiles;
import org.ligament.surface.Surface;
import org.ligament.testing.Cli;

/** What an earlier release stored opens whole. Each released format keeps a folder here. */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/org/ligament/stored");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void itsStudyRunsAndSurfaceAreReused(String format) throws IOException {
    try (Stream<Path> files = Files.walk(STORED.resolve(format))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        AtomicFiles.write(
            folder.resolve(STORED.resolve(format).relativize(file)), Files.readAllBytes(file));
      }
    }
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
