package org.ligament.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.ligament.cli.Main;
import org.ligament.common.AtomicFiles;
import org.ligament.common.Json;

/**
 * One run of the command line inside this process.
 *
 * @param status its exit status
 * @param out what it printed on standard output
 * @param err what it printed on standard error
 */
public record Cli(int status, String out, String err) {
  /** Runs a command; paths and numbers may stand as arguments. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that must exit with status 0. */
  public static Cli ok(Object... arguments) {
    Cli run = run(arguments);
    if (run.status != 0) {
      throw new AssertionError("exit " + run.status + "\n" + run.err);
    }
    return run;
  }

  /** Writes a study to {@code study.toml} in a folder. */
  public static Path study(Path folder, String text) {
    Path file = folder.resolve("study.toml");
    AtomicFiles.write(file, text);
    return file;
  }

  /** What {@code --json} printed. */
  public JsonNode json() {
    return Json.read("standard output", out, 1);
  }
}
