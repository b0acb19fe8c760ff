package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cost of driving a trivial solver: {@code ligament run}, from start-up to report, against
 * {@code xargs -P}. Arguments, if any, replace {@code ./ligament}.
 */
public final class RunOverhead {
  private static final int JOBS = 2;

  /** Reads its deck, and writes a curve of three rows. */
  private static final String SOLVER =
      "read x < deck\n"
          + "printf 'strain,force_N,ctod_mm\\n0,0,0\\n0.01,%s,1\\n0.02,0,2\\n' $x > out.csv\n";

  private static final String STUDY =
      """
      format = 1
      [factors]
      row = { levels = ROWS }
      column = { levels = COLUMNS }
      [solver]
      kind = "command"
      template = "deck"
      command = ["sh", "solver.sh"]
      output = "out.csv"
      timeout = 60
      inputs = { x = "(row - 1) * WIDTH + column" }
      [responses]
      y = { criterion = "ctod", at = 1, read = "force" }
      """;

  /** One run under xargs: its folder, its deck and its log. */
  private static final String WHOLE_RUN =
      "mkdir $0 && cd $0 && sed \"s/[$]{x}/$0/\" ../../deck > deck"
          + " && exec sh ../../solver.sh > log 2>&1";

  /** The launch alone, as one process, in a folder that is ready. */
  private static final String LAUNCH_ONLY = "cd $0 && . ../../solver.sh > log 2>&1";

  private RunOverhead() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> ligament =
        arguments.length > 0
            ? List.of(arguments)
            : List.of(Path.of("ligament").toAbsolutePath().toString());
    Path scratch = Files.createTempDirectory("ligament-overhead");
    try {
      // The first call may build the jar.
      measure(ligament, scratch, 4);
      System.out.println(
          "| runs | `ligament run`, s | ms a run | `xargs`, s | ratio"
              + " | `xargs` on ready decks, s | ratio |");
      System.out.println("| ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
      for (int[] size : new int[][] {{4, 3}, {1000, 3}, {10_000, 1}}) {
        double[][] times = new double[size[1]][];
        for (int repeat = 0; repeat < times.length; repeat++) {
          times[repeat] = measure(ligament, scratch, size[0]);
        }
        print(size[0], median(times, 0), median(times, 1), median(times, 2));
      }
    } finally {
      seconds(Path.of("."), List.of("rm", "-rf", scratch.toString()));
    }
  }

  private static void print(int runs, double own, double whole, double ready) {
    String row =
        runs < 100
            ? "| %d | %.2f | | | | | |%n"
            : "| %,d | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f |%n";
    System.out.printf(
        Locale.ROOT, row, runs, own, 1000 * own / runs, whole, own / whole, ready, own / ready);
  }

  private static double median(double[][] times, int column) {
    return Arrays.stream(times)
        .mapToDouble(row -> row[column])
        .sorted()
        .toArray()[times.length / 2];
  }

  /** The seconds of Ligament, of xargs doing whole runs, and of xargs only launching. */
  private static double[] measure(List<String> ligament, Path scratch, int runs)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "study");
    List<Integer> levels = upTo(runs);
    int width = Math.min(100, runs / 2);
    Files.writeString(folder.resolve("solver.sh"), SOLVER);
    Files.writeString(folder.resolve("deck"), "${x}\n");
    Files.writeString(
        folder.resolve("study.toml"),
        STUDY
            .replace("ROWS", upTo(runs / width).toString())
            .replace("COLUMNS", upTo(width).toString())
            .replace("WIDTH", "" + width));
    Files.write(folder.resolve("points"), levels.stream().map(String::valueOf).toList());
    Path whole = Files.createDirectory(folder.resolve("whole"));
    Path ready = Files.createDirectory(folder.resolve("ready"));
    for (int x : levels) {
      Files.writeString(Files.createDirectory(ready.resolve("" + x)).resolve("deck"), x + "\n");
    }
    List<String> run = new ArrayList<>(ligament);
    run.addAll(List.of("run", "study.toml", "--out", "out", "--jobs", "" + JOBS));
    double[] times = {
      seconds(folder, run), seconds(whole, xargs(WHOLE_RUN)), seconds(ready, xargs(LAUNCH_ONLY))
    };
    if (!Files.readString(folder.resolve("out/runs.csv")).endsWith("," + runs + ",ok\n")
        || !Files.readString(whole.resolve(runs + "/out.csv")).contains("," + runs + ",")) {
      throw new IllegalStateException("the last run has the wrong result");
    }
    return times;
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  private static List<String> xargs(String script) {
    return List.of("xargs", "-a", "../points", "-n", "1", "-P", "" + JOBS, "sh", "-c", script);
  }

  private static double seconds(Path folder, List<String> command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException(command + " exited with " + status);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
