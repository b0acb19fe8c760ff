package org.ligament.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * A program that was run as a separate process, to its end.
 *
 * @param out its standard output
 * @param err its standard error
 */
public record Shell(int status, String out, String err) {
  /** The self-contained jar that the build made. */
  public static final Path JAR = Path.of("target", "ligament.jar").toAbsolutePath();

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final int MOST_MINUTES = 10;

  /** Runs a command in a folder, and requires exit status 0. */
  public static Shell ok(Path folder, Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
      Shell result =
          new Shell(ended ? process.exitValue() : -1, Files.readString(out), Files.readString(err));
      if (result.status != 0) {
        throw new AssertionError(Arrays.toString(command) + " gave " + result);
      }
      return result;
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
