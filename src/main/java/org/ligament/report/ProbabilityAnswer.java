package org.ligament.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.Numbers;
import org.ligament.common.Words;
import org.ligament.reliability.Estimate;
import org.ligament.study.probability.Entry;
import org.ligament.study.probability.ReliabilityResult;
import org.ligament.study.probability.SweepPoint;

/** The headline of a reliability analysis: the highest pf, and the best one at each swept point. */
final class ProbabilityAnswer {
  private static final String YES = "yes";

  private ProbabilityAnswer() {}

  /**
   * Nothing if no point has a pf.
   *
   * @param held constants to name beside the swept ones
   */
  static Optional<Block> headline(ReliabilityResult result, Map<String, Double> held, Units units) {
    return worst(result)
        .map(
            point -> {
              Map<String, Double> at = new LinkedHashMap<>(held);
              at.putAll(point.at());
              return headline(point, result, at.isEmpty() ? "" : " at " + units.values(at));
            });
  }

  static List<Block> details(ReliabilityResult result, Units units) {
    List<Block> blocks = new ArrayList<>();
    if (result.study().limitState().isEmpty()) {
      blocks.add(new Block.Heading("Outputs"));
      blocks.addAll(DistributionChapter.table(result, units));
    } else if (result.points().size() > 1 || worst(result).isEmpty()) {
      List<String> header = new ArrayList<>(units.labels(result.study().sweptNames()));
      header.addAll(
          List.of(
              "pf", "95 % interval", "with fit error", "β", "method", "extrapolated", "target"));
      blocks.add(new Block.Heading("Failure probability"));
      blocks.addAll(
          Block.Grid.of(
              header,
              result.points().size(),
              i -> row(result.points().get(i), result.study().targetPf()),
              "reliability.csv"));
    }
    return blocks;
  }

  /** The point of the sweep with the highest pf. */
  static Optional<SweepPoint> worst(ReliabilityResult result) {
    return result.points().stream()
        .filter(point -> point.best().isPresent())
        .max(Comparator.comparingDouble(ProbabilityAnswer::pf));
  }

  /** The best estimate of pf, or NaN. */
  static double pf(SweepPoint point) {
    return point.best().flatMap(Entry::estimate).map(Estimate::pf).orElse(Double.NaN);
  }

  private static Block headline(SweepPoint point, ReliabilityResult result, String where) {
    Entry best = point.best().orElseThrow();
    Optional<Double> target = result.study().targetPf();
    List<String> detail = new ArrayList<>();
    detail.add(
        best.interval()
            .map(interval -> "The 95 % interval of sampling is " + Labels.interval(interval) + ".")
            .orElse(
                "This is the "
                    + best.result().method().label().toUpperCase(Locale.ROOT)
                    + " approximation, which has no interval of its own."));
    best.fitInterval()
        .ifPresent(
            interval ->
                detail.add(
                    "With the error of the fitted surface it is "
                        + Labels.interval(interval)
                        + "."));
    if (result.points().size() > 1) {
      detail.add("It is the highest pf found in the sweep.");
    }
    extrapolated(point)
        .ifPresent(
            share ->
                detail.add(
                    "It rests on extrapolation"
                        + (share.equals(YES)
                            ? "."
                            : ": " + share + " of it lies outside a window.")));
    long unanswered = result.points().stream().filter(each -> each.best().isEmpty()).count();
    if (unanswered > 0) {
      detail.add("No pf was found at " + Words.count(unanswered, "other point") + ".");
    }
    // The verdict covers every point of the sweep, also one that has no pf.
    Optional<Entry.Standing> standing =
        target.flatMap(
            limit ->
                result.points().stream()
                    .map(each -> each.standing(quoted(each), limit))
                    .max(Comparator.naturalOrder()));
    standing.ifPresent(
        s ->
            detail.add(
                "The target of "
                    + Numbers.probability(target.orElseThrow())
                    + " is "
                    + words(s)
                    + "."));
    String tone =
        standing
            .map(
                s ->
                    switch (s) {
                      case MET -> "good";
                      case UNCERTAIN -> "warning";
                      case MISSED -> "bad";
                    })
            .orElse(extrapolated(point).isPresent() ? "warning" : "plain");
    return new Block.Headline(
        tone, "pf = " + Numbers.probability(pf(point)) + where, String.join(" ", detail));
  }

  /** Where a warning says that pf is extrapolated: how much of it, if that is known. */
  private static Optional<String> extrapolated(SweepPoint point) {
    return point.warnings().stream().anyMatch(WarningBlocks::extrapolatesPf)
        ? Optional.of(
            point
                .trust()
                .shareOutside()
                .map(share -> Numbers.fixed(100 * share, 0) + " %")
                .orElse(YES))
        : Optional.empty();
  }

  private static Entry quoted(SweepPoint point) {
    return point
        .best()
        .or(
            () ->
                point.entries().stream().filter(entry -> entry.interval().isPresent()).findFirst())
        .orElse(point.entries().get(0));
  }

  private static String words(Entry.Standing standing) {
    return switch (standing) {
      case MET -> "met";
      case UNCERTAIN -> "not shown to be met";
      case MISSED -> "missed";
    };
  }

  private static List<String> row(SweepPoint point, Optional<Double> target) {
    Entry entry = quoted(point);
    List<String> row = new ArrayList<>(point.at().values().stream().map(Labels::number).toList());
    row.add(entry.estimate().map(e -> Numbers.probability(e.pf())).orElse(entry.status()));
    row.add(entry.interval().map(Labels::interval).orElse(""));
    row.add(entry.fitInterval().map(Labels::interval).orElse(""));
    row.add(entry.estimate().map(e -> Numbers.fixed(e.beta(), 3)).orElse(""));
    row.add(entry.estimate().map(Estimate::basis).orElse(entry.result().method()).label());
    row.add(extrapolated(point).orElse(""));
    row.add(target.map(limit -> words(point.standing(entry, limit))).orElse(""));
    return row;
  }
}
