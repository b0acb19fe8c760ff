package org.ligament.study.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ligament.cli.Main;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Json;
import org.ligament.study.Results;
import org.ligament.study.Study;
import org.ligament.study.StudyRunner;
import org.ligament.table.TextFiles;
import org.ligament.testing.Cli;

/** A study whose solver is a shell script that gives y = 10 x and notes each launch. */
final class ShellStudy {
  static final String CURVE =
      "printf 'strain,force_N,ctod_mm\\n0,0,0\\n0.01,%s,1\\n0.02,1,2\\n' $(($x * 10)) > curve.csv";

  final Path home;
  final Path out;
  final Path file;

  /** Writes the study, with x at 1, 2 and 3. */
  ShellStudy(Path home) {
    this.home = home;
    this.out = home.resolve("my 5%j results");
    this.file =
        Cli.study(
            home,
            """
            format = 1
            [factors]
            x = { levels = [1, 2, 3] }
            [solver]
            kind = "command"
            template = "job.sh"
            command = ["sh", "job.sh"]
            output = "curve.csv"
            [responses]
            y = { criterion = "ctod", at = 1, read = "force" }
            """);
    script(CURVE);
  }

  /** Replaces the solver, which finds its input in $x and the study's folder in $home. */
  void script(String lines) {
    AtomicFiles.write(
        home.resolve("job.sh"),
        "x=${x}; home='" + home + "'\necho $x >> \"$home/launches\"\n" + lines + "\n");
  }

  List<String> arguments(String command, String... settings) {
    List<String> line = new ArrayList<>(List.of(command, file.toString(), "--out", out.toString()));
    Arrays.stream(settings).forEach(setting -> line.add("--set=" + setting));
    return line;
  }

  Cli run(String... settings) {
    return run(file, out, settings);
  }

  /**
   * As {@code ligament run} but for the report, whose charts would take most of these tests' time.
   */
  static Cli run(Path file, Path out, String... settings) {
    StringWriter err = new StringWriter();
    try (FolderLock unused = FolderLock.acquire(out)) {
      Progress progress = new Progress(new PrintWriter(err), false);
      Results results =
          new StudyRunner(Study.read(file, List.of(settings)), out, OptionalInt.empty(), progress)
              .run();
      AtomicFiles.write(out.resolve(Results.FILE), results.json());
      results.warnings().forEach(w -> err.append("[" + w.code() + "]: " + w.message() + "\n"));
      return new Cli(
          results.failures().isEmpty() ? 0 : 1,
          String.join("\n", results.summary()),
          err.toString());
    } catch (InputException e) {
      return new Cli(2, "", e.getMessage());
    }
  }

  Cli design(String... settings) {
    return Cli.ok(arguments("design", settings).toArray());
  }

  /** Starts {@code ligament run} in a process of its own. */
  Process start(String... settings) throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(arguments("run", settings));
    return new ProcessBuilder(line)
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("driver.log").toFile())
        .start();
  }

  /** The last command's counts, as solved, reused and failed. */
  List<Integer> counts() {
    JsonNode runs = Json.read("result.json", read("result.json"), 1).path("runs");
    return Stream.of("solved", "reused", "failed").map(key -> runs.path(key).intValue()).toList();
  }

  /** The x of every launch so far. */
  List<String> launches() {
    Path log = home.resolve("launches");
    return Files.exists(log) ? read(log.toString()).lines().toList() : List.of();
  }

  /** A file of the output folder. */
  String read(String name) {
    return TextFiles.read(out.resolve(name), 1 << 24);
  }

  static void await(BooleanSupplier condition) {
    Instant deadline = Instant.now().plusSeconds(120);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the wait").isBefore(deadline);
      LockSupport.parkNanos(5_000_000);
    }
  }
}
