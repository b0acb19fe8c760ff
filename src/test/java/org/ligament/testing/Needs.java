package org.ligament.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Skips a test, with a message, where something outside the project is absent. */
public final class Needs {
  private Needs() {}

  /** A file of other people's reference data, which is kept beside the project. */
  public static Path sharedData(String name) {
    Path file = Path.of("..", "shared", "data", name).toAbsolutePath();
    assumeTrue(Files.exists(file), "reference data ../shared/data/" + name + " is absent");
    return file;
  }

  /** A program on the PATH. */
  public static void program(String name) {
    that(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
  }

  /** Something that .ci/run provides, so that its absence fails the test when CI=true. */
  public static void that(boolean present, String whatIsMissing) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, whatIsMissing);
    }
    assumeTrue(present, whatIsMissing);
  }
}
