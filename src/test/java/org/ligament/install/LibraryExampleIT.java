package org.ligament.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Bundled;
import org.ligament.testing.Needs;
import org.ligament.testing.Shell;

@Tag("long")
class LibraryExampleIT {
  private static final Path EXAMPLE = Path.of("examples/fit-and-form");

  @TempDir Path folder;

  /** JUnit would print a warning for each. */
  @AfterEach
  void removeLinks() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  /** The index was computed separately: NumPy's least squares, then SciPy's SLSQP for FORM. */
  @Test
  void mavenBuildsTheExampleOnTheInstalledArtifactAndItFindsBeta() throws Exception {
    Needs.program("mvn");
    for (String file : List.of("pom.xml", "src/main/java/example/FitAndForm.java")) {
      copy(EXAMPLE.resolve(file), folder.resolve(file));
    }
    Shell run =
        Shell.ok(
            folder,
            "mvn",
            "-q",
            "-B",
            "-Dmaven.repo.local=" + repositoryWithThisBuild(),
            "compile",
            "exec:java",
            "-Dexec.args='" + Path.of("doe/collapse-pressure.csv").toAbsolutePath() + "'");
    Matcher beta = Pattern.compile("beta = ([\\d.]+)").matcher(run.out());
    assertThat(beta.find()).as(run.out()).isTrue();
    assertThat(Double.parseDouble(beta.group(1))).isCloseTo(3.4869, within(1e-3));
  }

  /**
   * Links to the user's repository for everything but Ligament, so that nothing is installed there.
   */
  private Path repositoryWithThisBuild() throws IOException {
    Path usual =
        Path.of(
            System.getProperty(
                "localRepository", System.getProperty("user.home") + "/.m2/repository"));
    Path own = folder.resolve("repository");
    linkAllBut("org", usual, own);
    linkAllBut("ligament", usual.resolve("org"), own.resolve("org"));
    String artifact = "ligament-" + Bundled.version();
    Path installed = own.resolve("org/ligament/ligament/" + Bundled.version());
    copy(Path.of("pom.xml"), installed.resolve(artifact + ".pom"));
    copy(Path.of("target", artifact + ".jar"), installed.resolve(artifact + ".jar"));
    return own;
  }

  private static void linkAllBut(String name, Path targets, Path links) throws IOException {
    Files.createDirectories(links);
    for (String entry : targets.toFile().list((parent, other) -> !other.equals(name))) {
      Files.createSymbolicLink(links.resolve(entry), targets.resolve(entry));
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    AtomicFiles.write(to, Files.readAllBytes(from));
  }
}
