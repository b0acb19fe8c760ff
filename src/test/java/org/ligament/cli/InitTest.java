package org.ligament.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ligament.testing.Cli;

class InitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.ligament.study.Starters#kinds")
  void everyStarterIsValidWhereItIsWritten(String kind) {
    Path study = folder.resolve("my study.toml");
    Cli.ok("init", study, "--kind", kind);
    assertThat(Cli.ok("check", study).out()).contains("is valid");
    assertThat(study).content().contains("# ").doesNotContain("\"../");
  }

  @Test
  void replacesNothing() {
    Path study = Cli.study(folder, "mine");
    assertThat(Cli.run("init", study).status()).isEqualTo(2);
    assertThat(study).hasContent("mine");
  }
}
