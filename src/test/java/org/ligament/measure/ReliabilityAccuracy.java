package org.ligament.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.HardProblems;
import org.ligament.reliability.KnownProblem;

/**
 * The error of {@code auto} with default settings, and how often its interval holds the truth.
 * Arguments: {@code public} (the default) or {@code hard}, then the number of seeds.
 */
public final class ReliabilityAccuracy {
  static final Path PUBLIC_PROBLEMS = Path.of("../shared/data/reliability-problems.json");

  private ReliabilityAccuracy() {}

  public static void main(String[] arguments) throws IOException {
    boolean hard = arguments.length > 0 && arguments[0].equals("hard");
    int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : hard ? 10 : 100;
    System.out.println(
        "| problem | variables | pf | method chosen | evaluations | mean error, % | worst error, % | covered of "
            + seeds
            + " |");
    System.out.println("| --- | ---: | ---: | --- | ---: | ---: | ---: | ---: |");
    for (KnownProblem problem : hard ? HardProblems.all() : KnownProblem.read(PUBLIC_PROBLEMS)) {
      List<Estimate> runs =
          IntStream.rangeClosed(1, seeds)
              .parallel()
              .mapToObj(
                  seed -> problem.reliability().withThreads(1).withSeed(seed).solve().estimate())
              .toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.4g | %s | %,.0f | %+.2f | %.1f | %d |%n",
          problem.name(),
          problem.variables().names().size(),
          problem.pf(),
          String.join(
              ", ", runs.stream().map(run -> run.basis().label()).distinct().sorted().toList()),
          1000
              * Math.rint(
                  runs.stream().mapToLong(Estimate::evaluations).average().orElseThrow() / 1000),
          100 * runs.stream().mapToDouble(problem::error).average().orElseThrow(),
          100 * runs.stream().mapToDouble(run -> Math.abs(problem.error(run))).max().orElseThrow(),
          runs.stream().filter(run -> run.interval().orElseThrow().contains(problem.pf())).count());
    }
  }
}
