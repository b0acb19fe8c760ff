package org.ligament.study.probability;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.reliability.DesignPoint;
import org.ligament.reliability.Estimate;
import org.ligament.reliability.Interval;
import org.ligament.reliability.Method;
import org.ligament.reliability.NoEstimate;
import org.ligament.reliability.ResponseDistribution;

/** The reliability stage's fields of {@code result.json}. */
final class ReliabilityJson {
  private static final int BINS = 40;
  private static final int CDF_STEPS = 100;

  private ReliabilityJson() {}

  static void addTo(ObjectNode root, ReliabilityResult result) {
    root.put("seed", result.study().seed());
    for (SweepPoint point : result.points()) {
      for (Entry entry : point.entries()) {
        ObjectNode node = element(root, "reliability", point);
        entry(node, entry, point.trust());
        result
            .study()
            .targetPf()
            .ifPresent(
                target ->
                    node.put("target_pf", target)
                        .put(
                            "target",
                            point.standing(entry, target).name().toLowerCase(Locale.ROOT)));
      }
      point
          .outputs()
          .forEach(
              (name, d) ->
                  distribution(
                      named(
                          element(root, "distributions", point),
                          name,
                          result.study().unitOfOutput(name)),
                      d));
      for (VariableSummary variable : point.variables()) {
        variable(element(root, "variables", point), variable);
      }
    }
  }

  private static ObjectNode element(ObjectNode root, String array, SweepPoint point) {
    return root.withArrayProperty(array).addObject().set("at", Json.numbers(point.at()));
  }

  private static ObjectNode named(ObjectNode node, String name, String unit) {
    node.put("name", name);
    return unit.isEmpty() ? node : node.put("unit", unit);
  }

  private static void entry(ObjectNode node, Entry entry, Trust trust) {
    node.put("method", entry.result().method().label()).put("status", entry.status());
    if (entry.result() instanceof NoEstimate none) {
      node.put("evaluations", none.evaluations()).put("message", none.message());
      entry.fitInterval().ifPresent(interval -> interval(node, "fit_interval", interval));
      none.bounds()
          .filter(b -> b.lower() > 0)
          .ifPresent(b -> node.put("pf_lower_bound", b.lower()));
      none.bounds()
          .filter(b -> b.upper() < 1)
          .ifPresent(b -> node.put("pf_upper_bound", b.upper()));
      return;
    }
    Estimate estimate = entry.result().estimate();
    node.put("pf", estimate.pf())
        .put("beta", estimate.beta())
        .put("evaluations", estimate.evaluations());
    estimate.cov().ifPresent(cov -> node.put("cov", cov).put("samples", estimate.samples()));
    estimate.interval().ifPresent(interval -> interval(node, "interval", interval));
    entry.fitInterval().ifPresent(interval -> interval(node, "fit_interval", interval));
    if (estimate.method() == Method.AUTO) {
      node.put("chosen_method", estimate.basis().label());
    }
    trust.shareOutside().ifPresent(share -> node.put("share_outside_window", share));
    if (!estimate.designPoints().isEmpty()) {
      node.set("design_point", Json.numbers(estimate.designPoints().get(0).values()));
    }
    node.set("importance", Json.numbers(estimate.importance()));
    if (estimate.designPoints().size() > 1) {
      ArrayNode all = node.putArray("design_points");
      for (DesignPoint point : estimate.designPoints()) {
        all.addObject().put("beta", point.beta()).set("point", Json.numbers(point.values()));
      }
    }
    unlessEmpty(node, "approximations", estimate.approximations());
    unlessEmpty(node, "sensitivity", entry.sensitivity().slopes());
    entry
        .sensitivity()
        .omitted()
        .forEach((name, why) -> node.withObjectProperty("sensitivity_omitted").put(name, why));
    unlessEmpty(node, "modes", trust.modes());
  }

  private static void distribution(ObjectNode node, ResponseDistribution distribution) {
    node.put("samples", distribution.samples()).put("undefined", distribution.undefined());
    Json.putFinite(node, "mean", distribution.mean());
    Json.putFinite(node, "sd", distribution.sd());
    ObjectNode quantiles = node.putObject("quantiles");
    ReliabilityTables.QUANTILES.forEach(
        p -> quantiles.put(Numbers.exact(p), distribution.quantile(p)));
    ObjectNode influence = node.putObject("influence");
    distribution
        .influences()
        .forEach(
            (name, own) ->
                influence
                    .putObject(name)
                    .put("variance_share", own.varianceShare())
                    .put("rank_correlation", own.rankCorrelation()));
    ArrayNode histogram = node.putArray("histogram");
    distribution
        .histogram(BINS)
        .forEach(bin -> histogram.addArray().add(bin.lower()).add(bin.upper()).add(bin.share()));
    ArrayNode cdf = node.putArray("cdf");
    for (int step = 0; step <= CDF_STEPS; step++) {
      double p = (double) step / CDF_STEPS;
      cdf.addArray().add(distribution.quantile(p)).add(p);
    }
  }

  private static void variable(ObjectNode node, VariableSummary variable) {
    named(node, variable.name(), variable.unit()).put("distribution", variable.family());
    variable.parameters().forEach(node.putObject("parameters")::put);
    variable.missed().ifPresent(share -> node.put("missed", share));
  }

  private static void interval(ObjectNode node, String field, Interval interval) {
    node.putArray(field).add(interval.lower()).add(interval.upper());
  }

  private static void unlessEmpty(ObjectNode node, String field, Map<String, Double> values) {
    if (!values.isEmpty()) {
      node.set(field, Json.numbers(values));
    }
  }
}
