package org.ligament.surface;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Bundled;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Json;
import org.ligament.common.Warning;
import org.ligament.surface.Quality.Figure;
import org.ligament.surface.form.Coding;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Multiplicative;
import org.ligament.surface.form.Polynomial;
import org.ligament.surface.form.Terms;

/** The stored format of a surface, which docs/refit-and-export.md describes. */
@Internal
public final class SurfaceJson {
  public static final int FORMAT = 1;

  private SurfaceJson() {}

  /** The whole surface, as {@link #read} takes it back. */
  public static ObjectNode write(Surface surface) {
    ObjectNode node = Json.object().put("format", FORMAT).put("name", surface.name());
    node.setAll(summary(surface));
    node.put("ligament", Bundled.version());
    ArrayNode warnings = node.putArray("warnings");
    surface
        .warnings()
        .forEach(w -> warnings.addObject().put("code", w.code()).put("message", w.message()));
    if (surface.form() instanceof Polynomial polynomial
        && Arrays.stream(polynomial.remainders()).anyMatch(r -> r != 0)) {
      Arrays.stream(polynomial.remainders()).forEach(node.putArray("coefficient_remainders")::add);
    }
    surface
        .error()
        .ifPresent(
            error -> {
              error
                  .weights()
                  .ifPresent(
                      rule -> node.put("weights", rule.text()).put("mean_weight", rule.mean()));
              ArrayNode rows = node.putArray("covariance_factor");
              Arrays.stream(error.factor())
                  .forEach(row -> Arrays.stream(row).forEach(rows.addArray()::add));
            });
    return node;
  }

  /** The surface's entry in {@code result.json}. */
  public static ObjectNode summary(Surface surface) {
    ObjectNode node = Json.object().put("version", surface.version());
    node.put("response", surface.response()).put("unit", surface.unit());
    surface.quality().ifPresent(quality -> putQuality(node, quality));
    Form form = surface.form();
    node.put("model", form instanceof Multiplicative ? Terms.MULTIPLICATIVE : "polynomial");
    node.put("transform", form.exponential() ? "log" : "none");
    ArrayNode factors = node.putArray("factors");
    for (int k = 0; k < surface.axes().size(); k++) {
      Axis axis = surface.axes().get(k);
      ObjectNode factor = factors.addObject().put("name", axis.name()).put("unit", axis.unit());
      factor.put("low", axis.low()).put("high", axis.high());
      if (form instanceof Multiplicative product) {
        Arrays.stream(product.knots(k))
            .forEach(factor.put("base", product.base(k)).putArray("knots")::add);
      } else {
        Coding coding = form.codings().get(k);
        factor.put("transform", coding.log() ? "log" : "none");
        factor.put("centre", coding.centre()).put("scale", coding.scale());
      }
    }
    node.set("coefficients", Json.numbers(surface.coefficients()));
    node.set("natural_coefficients", Json.numbers(surface.naturalCoefficients()));
    if (surface.quality().filter(quality -> quality.degreesOfFreedom() > 0).isPresent()) {
      ObjectNode errors = node.putObject("standard_errors");
      ObjectNode natural = node.putObject("natural_standard_errors");
      ObjectNode chances = node.putObject("p_values");
      for (Coefficient row : surface.coefficientTable()) {
        Json.putFinite(errors, row.term(), row.standardError());
        Json.putFinite(chances, row.term(), row.pValue());
      }
      surface
          .naturalCoefficientTable()
          .forEach(row -> Json.putFinite(natural, row.term(), row.standardError()));
    }
    node.put("source", surface.source());
    return surface.dataHash().isEmpty() ? node : node.put("data_sha256", surface.dataHash());
  }

  /** What a fit adds to its surface's entry. */
  public static ObjectNode diagnostics(Fit fit) {
    ObjectNode node = Json.object();
    node.set("options", fit.options().toJson());
    fit.choice().ifPresent(words -> node.put("choice", words).set("chosen", fit.model().toJson()));
    ArrayNode anova = node.putArray("anova");
    for (AnovaRow row : fit.anova()) {
      ObjectNode entry = anova.addObject().put("source", row.source());
      entry
          .put("degrees_of_freedom", row.degreesOfFreedom())
          .put("sum_of_squares", row.sumOfSquares());
      Json.putFinite(entry, "f", row.fRatio());
      Json.putFinite(entry, "p", row.pValue());
    }
    double largest = 0;
    for (int row = 0; row < fit.results().size(); row++) {
      largest = Math.max(largest, fit.leverage(row));
    }
    node.put("largest_leverage", largest);
    ArrayNode outliers = node.putArray("outliers");
    for (int row : fit.outliers()) {
      outliers
          .addObject()
          .put("result", fit.results().label(row))
          .put("studentised_residual", fit.studentisedResidual(row));
    }
    return node;
  }

  /** The options in a document that holds {@link #diagnostics}. */
  public static FitOptions options(JsonNode document) {
    return FitOptions.fromJson(document.path("options"));
  }

  public static Surface read(String source, String text) {
    return read(source, Json.read(source, text, FORMAT));
  }

  public static Surface read(String source, JsonNode node) {
    if (node.has("surfaces") && !node.has("factors")) {
      throw new InputException(
          source,
          0,
          "this is a result.json or an export of several surfaces."
              + " Name one surface's own file, such as DIR/surfaces/NAME.json, or export it alone.");
    }
    try {
      return surface(node);
    } catch (InputException e) {
      throw new InputException(source, 0, "not a sound surface: " + e.getMessage());
    }
  }

  private static Surface surface(JsonNode node) {
    List<Axis> axes = new ArrayList<>();
    for (JsonNode factor : node.path("factors")) {
      Axis axis =
          new Axis(
              factor.path("name").asText(),
              factor.path("unit").asText(),
              number(factor, "low"),
              number(factor, "high"));
      require(axis.low() <= axis.high(), "the window of " + axis.name() + " is empty");
      axes.add(axis);
    }
    List<String> names = axes.stream().map(Axis::name).toList();
    require(!axes.isEmpty(), "it has no \"factors\"");
    String name = node.path("name").asText();
    Names.check(name, names);
    List<String> labels =
        node.path("coefficients").propertyStream().map(Map.Entry::getKey).toList();
    Form form =
        oneOf(node, "model", "polynomial", Terms.MULTIPLICATIVE)
            ? multiplicative(node, names)
            : polynomial(node, names, labels);
    List<Warning> warnings =
        node.path("warnings")
            .valueStream()
            .map(w -> new Warning(w.path("code").asText(), w.path("message").asText()))
            .toList();
    Surface.Identity identity =
        new Surface.Identity(
            name,
            node.path("version").asInt(1),
            node.path("response").asText(name),
            node.path("unit").asText(),
            node.path("source").asText(),
            node.path("data_sha256").asText());
    return new Surface(
        identity, axes, form, error(node, labels.size(), names, identity.response()), warnings);
  }

  private static Polynomial polynomial(JsonNode node, List<String> names, List<String> labels) {
    List<Coding> codings = new ArrayList<>();
    for (JsonNode factor : node.path("factors")) {
      require(number(factor, "scale") != 0, "a factor's \"scale\" is zero");
      require(
          !oneOf(factor, "transform", "none", "log") || number(factor, "low") > 0,
          "a log factor must stay above zero");
      codings.add(
          new Coding(
              oneOf(factor, "transform", "none", "log"),
              number(factor, "centre"),
              number(factor, "scale")));
    }
    double[] values = coefficients(node, labels);
    Polynomial polynomial =
        Polynomial.of(
                names,
                codings,
                Terms.ofLabels(labels, names),
                oneOf(node, "transform", "none", "log"))
            .withCoefficients(values);
    double[] remainders = numbers(node.path("coefficient_remainders"));
    for (int k = 0; k < remainders.length; k++) {
      require(
          remainders.length == values.length && Math.abs(remainders[k]) <= Math.ulp(values[k]),
          "\"coefficient_remainders\" do not belong to these coefficients, and can be deleted");
    }
    return remainders.length == 0 ? polynomial : polynomial.plus(remainders);
  }

  private static Multiplicative multiplicative(JsonNode node, List<String> names) {
    double[][] knots = new double[names.size()][];
    double[] base = new double[names.size()];
    for (int k = 0; k < base.length; k++) {
      JsonNode factor = node.path("factors").path(k);
      knots[k] = numbers(factor.path("knots"));
      base[k] = number(factor, "base");
      require(
          Arrays.equals(
                  knots[k], Arrays.stream(knots[k]).map(x -> x + 0.0).distinct().sorted().toArray())
              && Arrays.binarySearch(knots[k], base[k] + 0.0) >= 0,
          "the knots of " + names.get(k) + " must rise and include its base");
    }
    Multiplicative flat = Multiplicative.of(names, knots, base);
    double[] values = coefficients(node, flat.labels());
    require(
        values.length == node.path("coefficients").size()
            && Arrays.stream(values).allMatch(value -> value > 0),
        "there must be one positive coefficient for each knot");
    return flat.withCoefficients(values);
  }

  private static @Nullable FitError error(
      JsonNode node, int coefficients, List<String> factors, String response) {
    if (!node.has("covariance_factor")) {
      return null;
    }
    double[][] factor =
        node.path("covariance_factor")
            .valueStream()
            .map(SurfaceJson::numbers)
            .toArray(double[][]::new);
    require(
        factor.length == coefficients
            && Arrays.stream(factor)
                .allMatch(row -> row.length > 0 && row.length == factor[0].length),
        "\"covariance_factor\" must have a row for each coefficient");
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      if (node.has(key(figure)) || isCount(figure)) {
        figures.put(figure, number(node, key(figure)));
      }
    }
    Optional<WeightRule> weights =
        node.has("mean_weight")
            ? Optional.of(
                WeightRule.of(
                    node.path("weights").asText(), number(node, "mean_weight"), factors, response))
            : Optional.empty();
    return new FitError(new Quality(figures), factor, weights);
  }

  private static void putQuality(ObjectNode node, Quality quality) {
    for (Figure figure : Figure.values()) {
      if (isCount(figure)) {
        node.put(key(figure), (int) quality.get(figure));
      } else {
        Json.putFinite(node, key(figure), quality.get(figure));
      }
    }
  }

  private static boolean isCount(Figure figure) {
    return figure == Figure.POINTS || figure == Figure.DEGREES_OF_FREEDOM;
  }

  private static String key(Figure figure) {
    return figure.name().toLowerCase(Locale.ROOT);
  }

  /** Whether the field has the second of its two values; absent, it has the first. */
  private static boolean oneOf(JsonNode node, String field, String usual, String other) {
    String value = node.path(field).asText(usual);
    require(
        value.equals(usual) || value.equals(other),
        "\"" + field + "\" must be " + usual + " or " + other);
    return value.equals(other);
  }

  private static double[] coefficients(JsonNode node, List<String> labels) {
    return labels.stream().mapToDouble(label -> number(node.path("coefficients"), label)).toArray();
  }

  private static double number(JsonNode node, String field) {
    require(isFinite(node.path(field)), "\"" + field + "\" must be a finite number");
    return node.path(field).doubleValue();
  }

  private static double[] numbers(JsonNode list) {
    require(
        list.valueStream().allMatch(SurfaceJson::isFinite),
        "a list holds something other than numbers");
    return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
  }

  private static boolean isFinite(JsonNode value) {
    return value.isNumber() && Double.isFinite(value.doubleValue());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise + ".");
    }
  }
}
