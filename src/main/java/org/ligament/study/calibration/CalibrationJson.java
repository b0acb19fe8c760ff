package org.ligament.study.calibration;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.ligament.calibration.Calibrated;
import org.ligament.common.Json;
import org.ligament.reliability.Estimate;

/** A calibration's part of {@code result.json}. */
final class CalibrationJson {
  private CalibrationJson() {}

  static ObjectNode of(CalibrationTable table) {
    CalibrationPlan plan = table.plan();
    ObjectNode node = Json.object();
    node.put("goal", plan.goal().name().toLowerCase(Locale.ROOT));
    node.put("method", plan.method().label());
    ArrayNode points = node.putArray("points");
    for (CalibrationRow row : table.rows()) {
      ObjectNode point = points.addObject();
      point.set("at", Json.numbers(row.at()));
      point.put("target_pf", row.targetPf());
      point.put("status", row.status());
      row.refusal().ifPresent(none -> point.put("message", none.message()));
      row.calibrated().ifPresent(found -> addValues(point, plan, found));
      row.warningCodes().forEach(point.putArray("warnings")::add);
    }
    return node;
  }

  private static void addValues(ObjectNode point, CalibrationPlan plan, Calibrated found) {
    point.set("values", Json.numbers(found.values()));
    found.standardError().ifPresent(error -> point.put("standard_error", error));
    if (plan.goal() == CalibrationPlan.Goal.EXACT) {
      addEstimate(point, found.estimates().get(0));
      return;
    }
    ArrayNode cases = point.putArray("cases");
    for (int i = 0; i < plan.cases().size(); i++) {
      ObjectNode designCase = cases.addObject();
      designCase.set("at", Json.numbers(plan.cases().get(i).constants()));
      designCase.put("weight", plan.cases().get(i).weight());
      addEstimate(designCase, found.estimates().get(i));
    }
  }

  private static void addEstimate(ObjectNode node, Estimate estimate) {
    node.put("pf", estimate.pf());
    Json.putFinite(node, "beta", estimate.beta());
    estimate.cov().ifPresent(cov -> Json.putFinite(node, "cov", cov));
  }
}
