package org.ligament.study.runs;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Pauses HotSpot's optimising compiler. Over a thousand quick runs it takes more processor time
 * from the solvers than all of Ligament's own work, for code that mostly waits. The later stages
 * need it, so it cannot be switched off at start-up. On another JVM nothing happens.
 */
final class OptimiserPause {
  private static final String DIRECTIVE = "[{ match: \"*.*\", c2: { Exclude: true } }]";

  private OptimiserPause() {}

  static void during(Runnable work) {
    boolean paused = pause();
    try {
      work.run();
    } finally {
      if (paused) {
        command("compilerDirectivesRemove");
      }
    }
  }

  private static boolean pause() {
    try {
      Path file = Files.createTempFile("ligament", ".json");
      try {
        Files.writeString(file, DIRECTIVE);
        return command("compilerDirectivesAdd", file.toString());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean command(String name, String... arguments) {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              name,
              arguments.length == 0 ? new Object[0] : new Object[] {arguments},
              arguments.length == 0 ? new String[0] : new String[] {String[].class.getName()});
      return true;
    } catch (JMException | RuntimeException e) {
      return false;
    }
  }
}
