package org.ligament.measure;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.table.CsvWriter;
import org.ligament.testing.Shell;

/**
 * Times {@code ligament fit} beside statsmodels, each as a whole process on the same file, and
 * checks that they agree. Ligament has a heap of 512 MB, and also stores the fit and its report.
 */
public final class FitSpeed {
  private static final List<String> FACTORS =
      IntStream.rangeClosed(1, 10).mapToObj(k -> "x" + k).toList();
  private static final Path PEER =
      Path.of("src/test/resources/org/ligament/measure/statsmodels_fit.py").toAbsolutePath();

  private static final Path LAUNCHER = Path.of("ligament").toAbsolutePath();
  private static final Path JAR = Path.of("target/ligament.jar").toAbsolutePath();

  /** Beyond this, statsmodels needs several gigabytes for a quadratic. */
  private static final int MOST_ROWS_FOR_PEER = 100_000;

  private FitSpeed() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("ligament-fit");
    try {
      // The launcher builds its archive of classes on first use.
      Shell.ok(folder, LAUNCHER, "--version");
      System.out.println(
          "| rows | terms | statsmodels, s | launcher, s | ratio | `java -jar`, s | ratio |");
      System.out.println("| ---: | --- | ---: | ---: | ---: | ---: | ---: |");
      for (int rows : new int[] {100, 100_000, 300_000, 1_000_000}) {
        writeTable(folder.resolve("data.csv"), rows);
        for (String terms : List.of("linear", "quadratic")) {
          measure(folder, rows, terms);
        }
      }
    } finally {
      Shell.ok(Path.of("."), "rm", "-rf", folder);
    }
  }

  private static void measure(Path folder, int rows, String terms)
      throws IOException, InterruptedException {
    boolean compared = rows <= MOST_ROWS_FOR_PEER;
    double[] peer = new double[compared ? 5 : 1];
    double[] launcher = new double[peer.length];
    double[] jar = new double[peer.length];
    for (int repeat = 0; repeat < peer.length; repeat++) {
      long start = System.nanoTime();
      double q2 =
          compared
              ? Double.parseDouble(
                  Shell.ok(folder, "/usr/bin/python3", PEER, "data.csv", terms).out())
              : Double.NaN;
      peer[repeat] = compared ? (System.nanoTime() - start) / 1e9 : Double.NaN;
      launcher[repeat] = fit(folder, terms, q2, "env", "JAVA_OPTS=-Xmx512m", LAUNCHER);
      jar[repeat] = fit(folder, terms, q2, Shell.JAVA, "-Xmx512m", "-jar", JAR);
    }
    List<String> cells = new ArrayList<>(List.of(Integer.toString(rows), terms));
    DoubleStream.of(
            median(peer),
            median(launcher),
            median(launcher) / median(peer),
            median(jar),
            median(jar) / median(peer))
        .forEach(figure -> cells.add(Double.isNaN(figure) ? "" : Numbers.fixed(figure, 2)));
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** The seconds that one fit takes. Its Q² must be the peer's, where there is one. */
  private static double fit(Path folder, String terms, double expected, Object... program)
      throws IOException, InterruptedException {
    Shell.ok(folder, "rm", "-rf", "out");
    List<Object> line = new ArrayList<>(List.of(program));
    line.addAll(List.of("fit", "data.csv", "--response", "y", "--terms", terms));
    line.addAll(List.of("--factors", String.join(",", FACTORS), "--out", "out", "--json"));
    long start = System.nanoTime();
    String result = Shell.ok(folder, line.toArray()).out();
    double seconds = (System.nanoTime() - start) / 1e9;
    double q2 = Json.read("result", result, 1).at("/surfaces/y/q2").doubleValue();
    if (Math.abs(q2 - expected) > 1e-9) {
      throw new IllegalStateException("Q² is " + q2 + ", but statsmodels gives " + expected);
    }
    return seconds;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  /** A noisy quadratic at random points, to eight decimals. */
  private static void writeTable(Path file, int rows) throws IOException {
    Random random = new Random(1);
    List<String> header = new ArrayList<>(FACTORS);
    header.add("y");
    CsvWriter csv = new CsvWriter().row(header);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < rows; row++) {
        double[] x = random.doubles(FACTORS.size(), 1, 3).map(FitSpeed::rounded).toArray();
        Arrays.stream(x).forEach(csv::number);
        csv.number(
            rounded(
                Arrays.stream(x).sum() + x[0] * x[1] + x[2] * x[2] + 0.1 * random.nextGaussian()));
        out.write(csv.endRow().drain());
      }
    }
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e8) / 1e8;
  }
}
