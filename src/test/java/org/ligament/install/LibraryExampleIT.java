package org.ligament.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Bundled;
import org.ligament.testing.Shell;

class LibraryExampleIT {
  private static final Path EXAMPLE = Path.of("examples/fit-and-form").toAbsolutePath();

  /** The index was computed separately: NumPy's least squares, then SciPy's SLSQP for FORM. */
  @Test
  void theExampleCompilesAgainstTheArtifactAndFindsBeta(@TempDir Path folder) throws Exception {
    assertThat(EXAMPLE.resolve("pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            "<artifactId>ligament</artifactId><version>" + Bundled.version() + "</version>");
    Shell run =
        Shell.ok(
            folder,
            Shell.JAVA,
            "-cp",
            Shell.JAR,
            EXAMPLE.resolve("src/main/java/example/FitAndForm.java"),
            Path.of("doe/collapse-pressure.csv").toAbsolutePath());
    assertThat(Double.parseDouble(run.out().replace("beta =", ""))).isCloseTo(3.4869, within(1e-3));
  }
}
