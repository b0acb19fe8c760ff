package org.ligament.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ligament.study.experiment.Response;
import org.ligament.study.runs.Run;
import org.ligament.study.runs.RunsResult;

/** Colours runs by one factor: a colour for each level, or for each fifth of many levels. */
final class FactorColours {
  private static final int MOST_COLOURS = 5;

  private final int factor;
  private final String name;
  private final String unit;
  private final double[] levels;

  /** Takes the candidate that correlates best with the first response; with none, one colour. */
  FactorColours(RunsResult result, Units units, IntStream candidates) {
    factor = strongest(result, candidates);
    name = factor < 0 ? "" : result.experiment().factors().get(factor).name();
    unit = units.of(name);
    levels =
        result.experiment().design().points().stream()
            .mapToDouble(point -> factor < 0 ? 0 : point[factor])
            .sorted()
            .distinct()
            .toArray();
  }

  private static int strongest(RunsResult result, IntStream candidates) {
    String response =
        result.experiment().responses().stream().map(Response::name).findFirst().orElse("");
    List<Run> valued =
        result.runs().stream().filter(run -> run.value(response).isPresent()).toList();
    return candidates
        .boxed()
        .max(
            Comparator.comparingDouble(
                k -> {
                  var line = new SimpleRegression();
                  valued.forEach(
                      run -> line.addData(run.point()[k], run.value(response).orElseThrow()));
                  return Double.isNaN(line.getRSquare()) ? 0 : line.getRSquare();
                }))
        .orElse(-1);
  }

  /** The number of a run's colour. */
  int band(Run run) {
    if (factor < 0) {
      return 0;
    }
    int found = Arrays.binarySearch(levels, run.point()[factor]);
    return bandOfRank(found >= 0 ? found : Math.min(-found - 1, levels.length - 1));
  }

  private int bandOfRank(int rank) {
    return rank * Math.min(levels.length, MOST_COLOURS) / levels.length;
  }

  String legend(int band) {
    if (factor < 0) {
      return "";
    }
    double[] own =
        IntStream.range(0, levels.length)
            .filter(rank -> bandOfRank(rank) == band)
            .mapToDouble(rank -> levels[rank])
            .toArray();
    String values =
        own.length == 1
            ? Labels.number(own[0])
            : Labels.number(own[0], 3) + " to " + Labels.number(own[own.length - 1], 3);
    return name + " = " + Labels.quantity(values, unit);
  }
}
