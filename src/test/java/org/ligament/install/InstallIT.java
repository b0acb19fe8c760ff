package org.ligament.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.common.Bundled;
import org.ligament.testing.Shell;

class InstallIT {
  @TempDir Path folder;

  @Test
  @Tag("long")
  void theJarAloneWritesAStarterAndRunsIt() throws Exception {
    Files.copy(Shell.JAR, folder.resolve("ligament.jar"));
    Shell.ok(folder, Shell.JAVA, "-jar", "ligament.jar", "init", "s.toml");
    Shell run =
        Shell.ok(
            folder,
            Shell.JAVA,
            "-Duser.language=de",
            "-Duser.country=DE",
            "-jar",
            "ligament.jar",
            "run",
            "s.toml");
    assertThat(run.out()).contains("0 failed", "Failure probability");
    assertThat(run.err()).as("no progress bar off a terminal").doesNotContain("\r");
    assertThat(folder.resolve("fit-results/s/report.html")).isRegularFile();
  }

  /** The shell makes the accented names, since this process may itself be in an ASCII locale. */
  @Test
  void theZipsLauncherWorksWithSpacesAndAccentsInAnAsciiLocale() throws Exception {
    String script =
        """
        set -e
        export LC_ALL=C
        home=$(printf 'R\\303\\270r & s\\303\\270nn')
        trap 'cd "$start"; rm -rf "$home"' EXIT
        start=$PWD
        mkdir "$home" && cd "$home" && "$2" xf "$1"
        sh ligament-*/bin/ligament init "$home.toml" --kind command
        sh ligament-*/bin/ligament run "$PWD/$home.toml"
        ls "fit-results/$home" ligament-*/bin
        """;
    Path zip = Shell.JAR.resolveSibling("ligament.zip");
    Shell run =
        Shell.ok(folder, "sh", "-c", script, "sh", zip, Path.of(Shell.JAVA).resolveSibling("jar"));
    assertThat(run.out()).contains("Rør & sønn", "0 failed", "report.html", "ligament.cmd");
  }

  @Test
  @Tag("long")
  void theCheckoutsLauncherWorksFromAnotherFolderAndKeepsStandardOutputClean() throws Exception {
    assertThat(Shell.ok(folder, Path.of("ligament").toAbsolutePath(), "--version").out())
        .isEqualTo("Ligament " + Bundled.version() + "\n");
  }
}
