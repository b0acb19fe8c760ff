package org.ligament.surface;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Json;
import org.ligament.common.Numbers;
import org.ligament.common.Spelling;
import org.ligament.surface.form.Terms;

/** Which model to fit, and how. Each method gives a changed copy. */
public final class FitOptions {
  private String terms = "quadratic";
  private Optional<Boolean> logResponse = Optional.empty();
  private Optional<List<String>> logFactors = Optional.empty();
  private boolean codedByBase;
  private Map<String, Double> base = Map.of();
  private boolean throughBase;
  private double conservativeShare;
  private boolean staysAbove;

  private FitOptions() {}

  /**
   * A plain least-squares fit, coded by range.
   *
   * @param terms {@code linear}, {@code squares}, {@code interactions}, {@code quadratic}, {@code
   *     cubic}, {@code multiplicative}, {@code auto}, or a list such as {@code 1,x,x^2,x*y}
   */
  public static FitOptions terms(String terms) {
    return new FitOptions().withTerms(terms);
  }

  public FitOptions withTerms(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    boolean named =
        Terms.FAMILIES.contains(word)
            || word.equals(Terms.AUTO)
            || word.equals(Terms.MULTIPLICATIVE);
    return with(copy -> copy.terms = named ? word : text.strip());
  }

  /** Fits the response's natural logarithm, or not. Unless told, only {@code auto} may. */
  public FitOptions withLogResponse(boolean log) {
    return with(copy -> copy.logResponse = Optional.of(log));
  }

  /** Takes the logarithm of just these factors. Unless told, only {@code auto} takes any. */
  public FitOptions withLogFactors(List<String> factors) {
    return with(copy -> copy.logFactors = Optional.of(List.copyOf(factors)));
  }

  /** Sets the base point. A factor that is not named has its base at its middle level. */
  public FitOptions withBase(Map<String, Double> point) {
    return with(copy -> copy.base = new LinkedHashMap<>(point));
  }

  /** Codes each factor as x / base - 1, in place of -1 to 1 over its range. */
  public FitOptions codedByBase() {
    return with(copy -> copy.codedByBase = true);
  }

  /** Forces the surface through the result at the base point. */
  public FitOptions throughBase() {
    return with(copy -> copy.throughBase = true);
  }

  /** Lowers the fit until it is at or below this share of the results, as suits a capacity. */
  public FitOptions stayingBelow(double share) {
    return conservative(share, false);
  }

  /** Raises the fit until it is at or above this share of the results, as suits a load. */
  public FitOptions stayingAbove(double share) {
    return conservative(share, true);
  }

  private FitOptions conservative(double share, boolean above) {
    if (!(share > 0 && share <= 1)) {
      throw new InputException(
          "the conservative share must be a fraction above 0 and up to 1, such as 0.95, not "
              + Numbers.exact(share)
              + ".");
    }
    return with(copy -> copy.conservativeShare = share).with(copy -> copy.staysAbove = above);
  }

  /** The terms as they were asked for. */
  public String termList() {
    return terms;
  }

  Optional<Boolean> logResponse() {
    return logResponse;
  }

  Optional<List<String>> logFactors() {
    return logFactors;
  }

  boolean takesLogOf(String factor) {
    return logFactors.orElse(List.of()).contains(factor);
  }

  boolean isCodedByBase() {
    return codedByBase;
  }

  Map<String, Double> base() {
    return base;
  }

  boolean isThroughBase() {
    return throughBase;
  }

  /** Zero for a fit that is not conservative. */
  double conservativeShare() {
    return conservativeShare;
  }

  boolean staysAbove() {
    return staysAbove;
  }

  boolean isAuto() {
    return terms.equals(Terms.AUTO);
  }

  boolean isMultiplicative() {
    return terms.equals(Terms.MULTIPLICATIVE);
  }

  /** These options with the base point that these results give, which later ones then keep. */
  @Internal
  public FitOptions withBaseFrom(Observations results) {
    return BasePoint.fixedIn(this, results);
  }

  /** Refuses what cannot suit these factors, whatever the results. */
  @Internal
  public void check(List<String> factors) {
    List<String> named = new ArrayList<>(logFactors.orElse(List.of()));
    named.addAll(base.keySet());
    for (String name : named) {
      if (!factors.contains(name)) {
        throw new InputException(
            "\"" + name + "\" is not a factor." + Spelling.hint(name, factors));
      }
    }
    if (throughBase && conservativeShare > 0) {
      throw new InputException(
          "a fit cannot both be conservative and pass through its base point.");
    }
    if (isMultiplicative() && !logFactors.orElse(List.of()).isEmpty()) {
      throw new InputException("the multiplicative model takes no log factors.");
    }
    if (!base.values().stream().allMatch(Double::isFinite)) {
      throw new InputException("the base point must be finite.");
    }
    if (!isAuto() && !isMultiplicative()) {
      Terms.parse(terms, factors);
    }
  }

  /** The model in words: {@code quadratic, log of the response, through the base point}. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(terms.contains(",") ? "terms " + terms : terms));
    logResponse.filter(log -> log).ifPresent(log -> parts.add("log of the response"));
    logFactors
        .filter(all -> !all.isEmpty())
        .ifPresent(all -> parts.add("log of " + String.join(" and ", all)));
    if (throughBase) {
      parts.add("through the base point");
    }
    if (conservativeShare > 0) {
      parts.add(
          (staysAbove ? "above " : "below ")
              + Numbers.percent(conservativeShare)
              + " of the results");
    }
    return String.join(", ", parts);
  }

  ObjectNode toJson() {
    ObjectNode node = Json.object().put("terms", terms);
    logResponse.ifPresent(log -> node.put("transform", log ? "log" : "none"));
    logFactors.ifPresent(all -> all.forEach(node.putArray("log_factors")::add));
    node.put("coding", codedByBase ? "base" : "range");
    if (!base.isEmpty()) {
      node.set("base", Json.numbers(base));
    }
    if (throughBase) {
      node.put("through_base", true);
    }
    if (conservativeShare > 0) {
      node.put("conservative", conservativeShare).put("side", staysAbove ? "above" : "below");
    }
    return node;
  }

  static FitOptions fromJson(JsonNode node) {
    FitOptions options = terms(node.path("terms").asText());
    if (node.has("transform")) {
      options.logResponse = Optional.of(node.path("transform").asText().equals("log"));
    }
    if (node.has("log_factors")) {
      options.logFactors =
          Optional.of(node.path("log_factors").valueStream().map(JsonNode::asText).toList());
    }
    options.codedByBase = node.path("coding").asText().equals("base");
    Map<String, Double> point = new LinkedHashMap<>();
    node.path("base").forEachEntry((name, value) -> point.put(name, value.asDouble()));
    options.base = point;
    options.throughBase = node.path("through_base").asBoolean();
    return node.has("conservative")
        ? options.conservative(
            node.path("conservative").asDouble(), node.path("side").asText().equals("above"))
        : options;
  }

  private FitOptions with(Consumer<FitOptions> change) {
    FitOptions copy = new FitOptions();
    copy.terms = terms;
    copy.logResponse = logResponse;
    copy.logFactors = logFactors;
    copy.codedByBase = codedByBase;
    copy.base = base;
    copy.throughBase = throughBase;
    copy.conservativeShare = conservativeShare;
    copy.staysAbove = staysAbove;
    change.accept(copy);
    return copy;
  }
}
