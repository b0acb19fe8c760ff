package org.ligament.surface.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.common.TextColumns;
import org.ligament.surface.Axis;
import org.ligament.surface.ModelUncertainty;
import org.ligament.surface.Quality;
import org.ligament.surface.Surface;
import org.ligament.surface.WindowPoints;

/**
 * How one version of a surface differs from another. Coefficients are compared in natural units,
 * since coding by range moves with the window.
 */
public record Change(Surface before, Surface after) {
  private static final int COMPARED_POINTS = 2000;

  /** A number in both versions; NaN where a version lacks it. */
  public record Move(String name, double before, double after) {}

  public List<Move> coefficients() {
    Map<String, Double> old = before.naturalCoefficients();
    Map<String, Double> now = after.naturalCoefficients();
    Map<String, Double> terms = new LinkedHashMap<>(now);
    terms.putAll(old);
    return terms.keySet().stream()
        .map(
            term ->
                new Move(
                    term, old.getOrDefault(term, Double.NaN), now.getOrDefault(term, Double.NaN)))
        .toList();
  }

  /** The figures of quality, by their names in the stored format. */
  public List<Move> errors() {
    return List.of(
        figure("points", Quality::points),
        figure("r2", Quality::r2),
        figure("q2", Quality::q2),
        figure("residual_sd", Quality::residualSd),
        figure("loo_error", Quality::leaveOneOutError),
        figure("relative_loo_error", Quality::relativeLeaveOneOutError),
        figure("bias", q -> q.modelUncertainty().map(ModelUncertainty::bias).orElse(Double.NaN)),
        figure("cov", q -> q.modelUncertainty().map(ModelUncertainty::cov).orElse(Double.NaN)),
        figure(
            "predictive_cov",
            q -> q.predictiveUncertainty().map(ModelUncertainty::cov).orElse(Double.NaN)));
  }

  private Move figure(String name, ToDoubleFunction<Quality> value) {
    return new Move(
        name,
        before.quality().map(value::applyAsDouble).orElse(Double.NaN),
        after.quality().map(value::applyAsDouble).orElse(Double.NaN));
  }

  /** The largest change of value over the earlier window; NaN if the factors differ. */
  public double largestMove() {
    if (!before.parameters().equals(after.parameters())) {
      return Double.NaN;
    }
    return WindowPoints.grid(before.axes(), 3, COMPARED_POINTS).stream()
        .mapToDouble(point -> Math.abs(after.value(point) - before.value(point)))
        .max()
        .orElseThrow();
  }

  public ObjectNode json() {
    ObjectNode node =
        Json.object().put("from_version", before.version()).put("to_version", after.version());
    put(node.putObject("natural_coefficients"), coefficients());
    put(node.putObject("errors"), errors());
    ObjectNode window = node.putObject("window");
    before
        .axes()
        .forEach(
            a -> window.withObjectProperty(a.name()).putArray("before").add(a.low()).add(a.high()));
    after
        .axes()
        .forEach(
            a -> window.withObjectProperty(a.name()).putArray("after").add(a.low()).add(a.high()));
    Json.putFinite(node, "largest_move", largestMove());
    return node;
  }

  private static void put(ObjectNode node, List<Move> moves) {
    for (Move move : moves) {
      ObjectNode pair = node.putObject(move.name());
      Json.putFinite(pair, "before", move.before());
      Json.putFinite(pair, "after", move.after());
    }
  }

  /** The two versions side by side. */
  public List<String> lines() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "version " + before.version(), "version " + after.version()));
    for (Move move : errors()) {
      rows.add(List.of(move.name(), shown(move.before(), 6), shown(move.after(), 6)));
    }
    Map<String, String> windows = new LinkedHashMap<>();
    before.axes().forEach(axis -> windows.put(axis.name(), axis.window()));
    for (Axis axis : after.axes()) {
      rows.add(
          List.of(
              "window of " + axis.name(), windows.getOrDefault(axis.name(), "-"), axis.window()));
    }
    rows.add(
        List.of("coefficients in natural units:", "", "", "change, in earlier standard errors"));
    Map<String, Double> errors = new LinkedHashMap<>();
    before.naturalCoefficientTable().forEach(row -> errors.put(row.term(), row.standardError()));
    for (Move move : coefficients()) {
      double steps = (move.after() - move.before()) / errors.getOrDefault(move.name(), Double.NaN);
      boolean comparable = Double.isFinite(steps) && before.fittedOnLog() == after.fittedOnLog();
      rows.add(
          List.of(
              move.name(),
              shown(move.before(), 7),
              shown(move.after(), 7),
              comparable ? Numbers.fixed(steps, 1) : "-"));
    }
    List<String> lines = new ArrayList<>(TextColumns.align(rows));
    if (before.fittedOnLog() != after.fittedOnLog()) {
      lines.add(
          "  Only version "
              + (after.fittedOnLog() ? after : before).version()
              + " was fitted to the log of the response.");
    }
    double largest = largestMove();
    if (Double.isFinite(largest)) {
      lines.add(
          "  Within the earlier window the surface moved by up to "
              + Numbers.rounded(largest, 4)
              + ".");
    }
    return lines;
  }

  /** A number for a table, or a dash where there is none. */
  public static String shown(double value, int digits) {
    return Double.isFinite(value) ? Numbers.rounded(value, digits) : "-";
  }
}
