package org.ligament.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.surface.FitOptions;
import picocli.CommandLine.Option;

/** The options that say how to fit. */
final class FitSettings {
  @Option(
      names = "--terms",
      paramLabel = "T",
      description =
          "linear, squares, interactions, quadratic (the default), cubic, multiplicative, auto, or a list such as 1,x,x^2,x*y.")
  private String terms = "quadratic";

  @Option(
      names = "--transform",
      paramLabel = "none|log",
      description = "Fit the response's natural logarithm.")
  private @Nullable String transform;

  @Option(
      names = "--log-factors",
      split = ",",
      paramLabel = "A",
      description = "Use these factors' logarithms.")
  private @Nullable List<String> logFactors;

  @Option(
      names = "--coding",
      paramLabel = "range|base",
      description = "From -1 to 1 over the range (the default), or x / base - 1.")
  private String coding = "range";

  @Option(
      names = "--base",
      split = ",",
      paramLabel = "A=VALUE",
      description = "The base point. Default: each factor's middle level.")
  private Map<String, Double> base = new LinkedHashMap<>();

  @Option(
      names = "--through-base",
      description = "Force the surface through the result at the base point.")
  private boolean throughBase;

  @Option(
      names = "--conservative",
      paramLabel = "SHARE",
      description = "Stay on the safe side of this share of the results, such as 0.95.")
  private @Nullable Double conservative;

  @Option(
      names = "--side",
      paramLabel = "below|above",
      description = "The safe side: below for a capacity (the default), above for a load.")
  private @Nullable String side;

  FitOptions options() {
    FitOptions options = FitOptions.terms(terms);
    options =
        transform == null
            ? options
            : options.withLogResponse(Choices.isSecond("--transform", transform, "none", "log"));
    options =
        logFactors == null
            ? options
            : options.withLogFactors(logFactors.stream().map(String::strip).toList());
    boolean byBase = Choices.isSecond("--coding", coding, "range", "base");
    options = byBase ? options.codedByBase() : options;
    options = throughBase ? options.throughBase() : options;
    if (!base.isEmpty()
        && !byBase
        && !throughBase
        && !options.termList().equals("multiplicative")) {
      throw new InputException(
          "--base has no effect without --coding base, --through-base or --terms multiplicative.");
    }
    if (conservative != null) {
      boolean above = side != null && Choices.isSecond("--side", side, "below", "above");
      options = above ? options.stayingAbove(conservative) : options.stayingBelow(conservative);
    } else if (side != null) {
      throw new InputException("--side needs --conservative.");
    }
    return options.withBase(base);
  }
}
