package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.common.UnitLabels;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.ResponseDistribution;

/** The reliability stage's lines for the terminal. */
final class ReliabilitySummary {
  private static final int MOST_NAMED = 4;

  private ReliabilitySummary() {}

  static List<String> lines(ReliabilityResult result) {
    List<String> lines = new ArrayList<>();
    if (result.study().limitState().isPresent()) {
      String target =
          result.study().targetPf().map(pf -> ", target " + Numbers.scientific(pf, 2)).orElse("");
      lines.add("Failure probability" + target);
      lines.addAll(probabilities(result));
      lines.addAll(causes(result));
    }
    if (!result.study().outputs().isEmpty()) {
      lines.addAll(lines.isEmpty() ? List.of("Distributions") : List.of("", "Distributions"));
      lines.addAll(distributions(result));
    }
    return lines;
  }

  private static List<String> probabilities(ReliabilityResult result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            result.study().sweptNames(),
            "method",
            "pf",
            "beta",
            "95 % interval",
            "with fit error",
            "target"));
    for (SweepPoint point : result.points()) {
      for (Entry entry : point.entries()) {
        rows.add(
            row(
                constants(point),
                entry.result().method().label(),
                entry.estimate().map(e -> probability(e.pf(), 3)).orElse(entry.status()),
                entry.estimate().map(e -> Numbers.fixed(e.beta(), 3)).orElse(""),
                entry.interval().map(i -> range(i, 3)).orElse(""),
                entry.fitInterval().map(i -> range(i, 2)).orElse(""),
                result
                    .study()
                    .targetPf()
                    .map(t -> point.standing(entry, t).name().toLowerCase(Locale.ROOT))
                    .orElse("")));
      }
    }
    return aligned(rows);
  }

  /** What drives the failure, where pf is highest. */
  private static List<String> causes(ReliabilityResult result) {
    SweepPoint worst = result.points().get(0);
    for (SweepPoint point : result.points()) {
      worst = pf(point) > pf(worst) ? point : worst;
    }
    List<String> lines = new ArrayList<>();
    Estimate best = worst.best().flatMap(Entry::estimate).orElse(null);
    if (best == null) {
      return lines;
    }
    String where = worst.at().isEmpty() ? ": " : " at " + worst.label() + ": ";
    lines.add("  Importance" + where + shares(best.importance()));
    if (!worst.trust().modes().isEmpty()) {
      lines.add("  Modes" + where + shares(worst.trust().modes()));
    }
    if (best.method() == Method.AUTO) {
      Double form = best.approximations().get("form");
      lines.add(
          "  Checked"
              + where
              + best.basis().label()
              + ", "
              + best.samples()
              + " samples"
              + (form == null ? "" : "; FORM gives " + probability(form, 3)));
    }
    return lines;
  }

  private static List<String> distributions(ReliabilityResult result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            result.study().sweptNames(),
            "output",
            "mean",
            "sd",
            "5 %",
            "median",
            "95 %",
            "driven by"));
    for (SweepPoint point : result.points()) {
      point
          .outputs()
          .forEach(
              (name, d) ->
                  rows.add(
                      row(
                          constants(point),
                          withUnit(name, result.study().unitOfOutput(name)),
                          figure(d.mean()),
                          figure(d.sd()),
                          figure(d.quantile(0.05)),
                          figure(d.quantile(0.5)),
                          figure(d.quantile(0.95)),
                          drivers(d))));
    }
    return aligned(rows);
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() || unit.equals(UnitLabels.PURE) ? name : name + " (" + unit + ")";
  }

  private static String drivers(ResponseDistribution distribution) {
    return distribution.influences().entrySet().stream()
        .filter(entry -> entry.getValue().varianceShare() >= 0.05)
        .limit(2)
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(", "));
  }

  private static String shares(Map<String, Double> shares) {
    return shares.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .filter(entry -> entry.getValue() >= 0.005)
        .limit(MOST_NAMED)
        .map(entry -> entry.getKey() + " " + Numbers.fixed(100 * entry.getValue(), 0) + " %")
        .collect(Collectors.joining(", "));
  }

  /** The rows without the columns that have only a heading. */
  private static List<String> aligned(List<List<String>> rows) {
    int[] used =
        IntStream.range(0, rows.get(0).size())
            .filter(k -> rows.stream().skip(1).anyMatch(row -> !row.get(k).isEmpty()))
            .toArray();
    return TextColumns.align(
        rows.stream().map(row -> Arrays.stream(used).mapToObj(row::get).toList()).toList());
  }

  private static List<String> row(List<String> first, String... rest) {
    List<String> row = new ArrayList<>(first);
    row.addAll(List.of(rest));
    return row;
  }

  private static List<String> constants(SweepPoint point) {
    return point.at().values().stream().map(value -> Numbers.rounded(value, 6)).toList();
  }

  private static double pf(SweepPoint point) {
    return point.best().flatMap(Entry::estimate).map(Estimate::pf).orElse(0.0);
  }

  private static String range(Interval interval, int digits) {
    if (interval.lower() == 0 && interval.upper() == 1) {
      return "";
    }
    String upper = probability(interval.upper(), digits);
    return interval.lower() == 0
        ? "below " + upper
        : probability(interval.lower(), digits) + " to " + upper;
  }

  /** Near 1, enough decimals to show the distance from it. */
  private static String probability(double p, int digits) {
    if (p < 0.1 || p == 1) {
      return p == 1 ? "1" : Numbers.scientific(p, digits);
    }
    return Numbers.fixed(p, digits + Math.max(0, (int) -Math.log10(1 - p)));
  }

  private static String figure(double value) {
    return Numbers.rounded(value, 4);
  }
}
