package org.ligament.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ligament.testing.Shell;

@Tag("long")
class ManualIT {
  @Test
  void everyCommandAndStudyInTheManualWorks(@TempDir Path folder) throws Exception {
    Path project = Path.of("").toAbsolutePath();
    String classPath = Shell.JAR + File.pathSeparator + project.resolve("target/test-classes");
    Shell reader =
        Shell.ok(
            folder,
            Shell.JAVA,
            "-XX:+UseSerialGC",
            "-Djava.awt.headless=true",
            "-cp",
            classPath,
            ManualReader.class.getName(),
            project);
    assertThat(reader.out()).matches("[1-9]\\d+ commands\n");
  }
}
