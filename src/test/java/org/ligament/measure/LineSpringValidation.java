package org.ligament.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.curve.Criterion;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.Outcome;
import org.ligament.solver.linespring.LineSpringSolver;
import org.ligament.solver.linespring.NewmanRaju;
import org.ligament.solver.linespring.PipeCase;
import org.ligament.solver.linespring.SolidComparison;

/**
 * Validates the line-spring solver. The arguments choose among {@code elastic}, {@code solid},
 * {@code refinement} and {@code random}; without any, it runs them all.
 */
public final class LineSpringValidation {
  private static final int RANDOM_PIPES = 500;
  private static final LineSpringSolver SOLVER = new LineSpringSolver();

  private LineSpringValidation() {}

  public static void main(String[] arguments) {
    List<String> parts = List.of(arguments);
    if (parts.isEmpty() || parts.contains("elastic")) {
      elastic();
    }
    if (parts.isEmpty() || parts.contains("solid")) {
      solid(PipeCase.REFERENCE);
      solid(PipeCase.OTHERS);
    }
    if (parts.isEmpty() || parts.contains("refinement")) {
      refinement();
    }
    if (parts.isEmpty() || parts.contains("random")) {
      random();
    }
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static void header(String... cells) {
    System.out.println();
    row(cells);
    System.out.println("| --- ".repeat(cells.length) + "|");
  }

  static String signedPercent(double fraction) {
    return (fraction > 0 ? "+" : "") + Numbers.fixed(100 * fraction, 1) + " %";
  }

  private static void elastic() {
    header("a/c", "a/t = 0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
    for (double aspect : new double[] {0.05, 0.1, 0.2, 0.3}) {
      List<String> cells = new ArrayList<>(List.of(Numbers.exact(aspect)));
      for (int tenths = 1; tenths <= 6; tenths++) {
        cells.add(signedPercent(NewmanRaju.error(tenths / 10.0, aspect)));
      }
      row(cells.toArray(String[]::new));
    }
  }

  private static void solid(List<String> names) {
    header("Pipe", "Strain", "Solid CTOD, mm", "Line-spring CTOD, mm", "Error");
    List<SolidComparison> all =
        names.stream().flatMap(name -> SolidComparison.of(name).stream()).toList();
    for (SolidComparison one : all) {
      row(
          one.name(),
          Numbers.percent(one.strain()),
          Numbers.fixed(one.solid(), 3),
          Numbers.fixed(one.lineSpring(), 3),
          signedPercent(one.error()));
    }
    System.out.println(
        "\nMedian error "
            + Numbers.percent(SolidComparison.median(all))
            + ", worst "
            + Numbers.percent(SolidComparison.worst(all))
            + ".");
  }

  private static void refinement() {
    header(
        "Pipe, tearing with c2 = 1",
        "`max-load` strain",
        "Change",
        "`local-ctod` strain",
        "Change");
    for (String name :
        List.of(
            "D400_t20_a4_l175_n0.07_p0.25",
            "D300_t15_a4_l100_n0.07_p0.25",
            "D400_t20_a3_l50_n0.07_p0",
            "D400_t20_a5_l250_n0.07_p0",
            "D800_t20_a6_l80_n0.1_p0.6")) {
      CrackedPipe pipe = PipeCase.named(name).tearing(1);
      Outcome standard = SOLVER.solve(pipe);
      Outcome fine = SOLVER.withRefinement(2).solve(pipe);
      List<String> cells = new ArrayList<>(List.of(name));
      for (Criterion criterion : List.of(Criterion.maxLoad(), Criterion.localCtod())) {
        double strain = PipeCase.capacity(standard, criterion);
        cells.add(Numbers.rounded(strain, 3));
        cells.add(signedPercent(PipeCase.capacity(fine, criterion) / strain - 1));
      }
      row(cells.toArray(String[]::new));
    }
  }

  private static void random() {
    Random random = new Random(1);
    List<double[]> draws =
        IntStream.range(0, RANDOM_PIPES).mapToObj(pipe -> random.doubles(7).toArray()).toList();
    Map<String, Long> endings =
        draws.parallelStream()
            .map(LineSpringValidation::ending)
            .collect(Collectors.groupingBy(ending -> ending, TreeMap::new, Collectors.counting()));
    header("Ending", "Pipes");
    endings.forEach((ending, count) -> row(ending, count.toString()));
  }

  private static String ending(double[] u) {
    double wall = 12 + 18 * u[0];
    PipeCase pipe =
        new PipeCase(
            wall * (15 + 30 * u[1]),
            wall,
            wall * (0.05 + 0.45 * u[2]),
            20 + 280 * u[3],
            0.03 + 0.12 * u[4],
            0.8 * u[5]);
    Outcome outcome = SOLVER.solve(pipe.tearing(0.5 + u[6]));
    if (outcome instanceof Outcome.Solved run) {
      boolean peak = PipeCase.read(run, Criterion.maxLoad(), "strain").isPresent();
      return run.ending() + (peak ? ", with" : ", without") + " a maximum load";
    }
    return "failed: " + pipe + ", c2 = " + (0.5 + u[6]) + ": " + ((Outcome.Failed) outcome).cause();
  }
}
