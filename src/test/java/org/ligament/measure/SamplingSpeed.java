package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ligament.common.Json;
import org.ligament.testing.Shell;

/**
 * Plain Monte Carlo on Sandvik's tension example beside OpenTURNS and NumPy, each as a whole
 * process under GNU time. Ligament's time includes reading the study and drawing the report.
 */
public final class SamplingSpeed {
  private static final Path RESOURCES = Path.of("src/test/resources/org/ligament").toAbsolutePath();
  private static final double EXACT_PF = 2.138e-3;
  private static final int REPEATS = 3;

  /** A run that takes longer than this is not repeated. */
  private static final double STEADY_SECONDS = 8;

  private record Timing(String tool, long samples, double seconds, double cpu, double megabytes) {
    double rate() {
      return samples / seconds;
    }
  }

  private SamplingSpeed() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("ligament-sampling");
    try {
      List<Timing> timings = new ArrayList<>();
      timings.add(peer(folder, "OpenTURNS", 10_000_000));
      timings.add(peer(folder, "NumPy", 100_000_000));
      int cores = Runtime.getRuntime().availableProcessors();
      for (long samples = 1_000_000; samples <= 1_000_000_000; samples *= 10) {
        timings.add(own(folder, "Ligament", samples, cores));
      }
      timings.add(own(folder, "Ligament, `--jobs 1`", 100_000_000, 1));
      System.out.println(
          "| program | samples | seconds | CPU seconds | million a second | × OpenTURNS | × NumPy | peak memory, MB |");
      System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
      for (Timing t : timings) {
        System.out.printf(
            Locale.ROOT,
            "| %s | 1e%.0f | %.2f | %.2f | %.1f | %.1f | %.2f | %.0f |%n",
            t.tool(),
            Math.log10((double) t.samples()),
            t.seconds(),
            t.cpu(),
            t.rate() / 1e6,
            t.rate() / timings.get(0).rate(),
            t.rate() / timings.get(1).rate(),
            t.megabytes());
      }
    } finally {
      Shell.ok(Path.of("."), "rm", "-rf", folder);
    }
  }

  private static Timing peer(Path folder, String tool, long samples)
      throws IOException, InterruptedException {
    Path script = RESOURCES.resolve("measure/tension_peer.py");
    List<Object> command =
        List.of("/usr/bin/python3", script, tool.toLowerCase(Locale.ROOT), samples);
    return median(folder, tool, samples, command, Double::parseDouble);
  }

  private static Timing own(Path folder, String tool, long samples, int jobs)
      throws IOException, InterruptedException {
    List<Object> command =
        List.of(
            Path.of("ligament").toAbsolutePath(),
            "run",
            RESOURCES.resolve("study/probability/tension.toml"),
            "--out",
            "out",
            "--json",
            "--jobs",
            jobs,
            "--set",
            "reliability.methods=[\"monte-carlo\"]",
            "--set",
            "reliability.samples=" + samples);
    return median(
        folder,
        tool,
        samples,
        command,
        out -> Json.read("result", out, 1).at("/reliability/0/pf").doubleValue());
  }

  private static Timing median(
      Path folder, String tool, long samples, List<Object> command, ToDoubleFunction<String> pf)
      throws IOException, InterruptedException {
    List<Object> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-o", "time", "-f", "%e %U %S %M"));
    timed.addAll(command);
    List<Timing> timings = new ArrayList<>();
    while (timings.size() < REPEATS
        && (timings.isEmpty() || timings.get(0).seconds() < STEADY_SECONDS)) {
      double found = pf.applyAsDouble(Shell.ok(folder, timed.toArray()).out());
      if (Math.abs(found - EXACT_PF) > 4 * Math.sqrt(EXACT_PF / samples) + 0.002 * EXACT_PF) {
        throw new IllegalStateException(tool + " gives pf = " + found);
      }
      double[] used =
          Arrays.stream(Files.readString(folder.resolve("time")).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      timings.add(new Timing(tool, samples, used[0], used[1] + used[2], used[3] / 1024));
    }
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    return timings.get(timings.size() / 2);
  }
}
