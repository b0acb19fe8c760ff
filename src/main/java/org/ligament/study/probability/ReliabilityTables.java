package org.ligament.study.probability;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ligament.common.Numbers;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.table.ResultTable;

/** The reliability stage's CSV files. */
final class ReliabilityTables {
  static final String PROBABILITIES = "reliability.csv";
  static final String DISTRIBUTIONS = "distributions.csv";
  static final List<Double> QUANTILES =
      List.of(0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.999);

  private static final List<String> FIGURES =
      List.of(
          "pf",
          "beta",
          "cov",
          "pf_lower",
          "pf_upper",
          "fit_lower",
          "fit_upper",
          "share_outside_window");

  private static final Pattern TAKEN =
      Pattern.compile(
          String.join("|", FIGURES)
              + "|method|status|evaluations|output|samples|undefined|mean|sd|q0\\..*",
          Pattern.CASE_INSENSITIVE);

  private ReliabilityTables() {}

  static void write(ReliabilityResult result, Path folder) {
    if (result.study().limitState().isPresent()) {
      probabilities(result).write(folder.resolve(PROBABILITIES));
    }
    if (!result.study().outputs().isEmpty()) {
      distributions(result).write(folder.resolve(DISTRIBUTIONS));
    }
  }

  private static ResultTable probabilities(ReliabilityResult result) {
    ResultTable table =
        swept(result)
            .textColumn("method")
            .textColumn("status")
            .realColumns(FIGURES)
            .integerColumn("evaluations");
    for (SweepPoint point : result.points()) {
      for (Entry entry : point.entries()) {
        Optional<Estimate> estimate = entry.estimate();
        double[] figures =
            List.of(
                    estimate.map(Estimate::pf),
                    estimate.map(Estimate::beta),
                    estimate.map(e -> e.cov().orElse(Double.NaN)),
                    entry.interval().map(Interval::lower),
                    entry.interval().map(Interval::upper),
                    entry.fitInterval().map(Interval::lower),
                    entry.fitInterval().map(Interval::upper),
                    estimate.flatMap(e -> point.trust().shareOutside()))
                .stream()
                .mapToDouble(figure -> figure.orElse(Double.NaN))
                .toArray();
        table.add(
            constants(point),
            entry.result().method().label(),
            entry.status(),
            figures,
            entry.result().evaluations());
      }
    }
    return table;
  }

  private static ResultTable distributions(ReliabilityResult result) {
    ResultTable table =
        swept(result).textColumn("output").integerColumn("samples").integerColumn("undefined");
    table
        .realColumns(List.of("mean", "sd"))
        .realColumns(QUANTILES.stream().map(p -> "q" + Numbers.exact(p)).toList());
    for (SweepPoint point : result.points()) {
      point
          .outputs()
          .forEach(
              (name, d) ->
                  table.add(
                      constants(point),
                      name,
                      d.samples(),
                      d.undefined(),
                      d.mean(),
                      d.sd(),
                      QUANTILES.stream().mapToDouble(d::quantile).toArray()));
    }
    return table;
  }

  /** A constant that is called {@code beta}, say, as a column of figures is, gets a prefix. */
  private static ResultTable swept(ReliabilityResult result) {
    return new ResultTable()
        .realColumns(
            result.study().sweptNames().stream()
                .map(name -> TAKEN.matcher(name).matches() ? "at." + name : name)
                .toList());
  }

  private static double[] constants(SweepPoint point) {
    return point.at().values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
