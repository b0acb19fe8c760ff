package org.ligament.study.probability;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.reliability.distribution.Distribution;
import org.ligament.reliability.distribution.DistributionFit;

/** The distributions that a study can name, and the sets of parameters that define each. */
enum Family {
  NORMAL(false, "mean sd", "mean cov"),
  LOGNORMAL(false, "mean sd", "mean cov", "log_mean log_sd"),
  GUMBEL(false, "mean sd", "mean cov"),
  WEIBULL(true, "scale shape", "mean sd", "mean cov"),
  UNIFORM(false, "lower upper"),
  EXPONENTIAL(true, "rate", "mean"),
  GAMMA(true, "shape scale", "shape rate", "mean sd", "mean cov"),
  BETA(false, "alpha beta", "mean sd", "mean cov");

  /** Above it, a coefficient of variation is surely a percentage. */
  private static final double LARGEST_COV = 4;

  private final boolean located;
  private final String forms;

  Family(boolean located, String... forms) {
    this.located = located;
    this.forms = String.join(",", forms);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The sets of parameters, of which a variable gives exactly one. */
  List<List<String>> forms() {
    return Arrays.stream(forms.split(",")).map(form -> List.of(form.split(" "))).toList();
  }

  /** Every parameter, with those that any form may add. */
  List<String> parameters() {
    Stream<String> optional = Stream.of(located ? "location" : "lower", "lower", "upper");
    return Stream.concat(forms().stream().flatMap(List::stream), optional).distinct().toList();
  }

  /** The distribution, truncated at {@code lower} and {@code upper} if it has no such ends. */
  Distribution of(Map<String, Double> given) {
    if (this == UNIFORM) {
      return Distribution.uniform(value(given, "lower"), value(given, "upper"));
    }
    return this == BETA ? beta(given) : truncated(unbounded(given), given);
  }

  boolean isTruncation(String parameter) {
    return this != UNIFORM && this != BETA && List.of("lower", "upper").contains(parameter);
  }

  private static Distribution truncated(Distribution whole, Map<String, Double> given) {
    return given.containsKey("lower") || given.containsKey("upper")
        ? whole.truncated(
            given.getOrDefault("lower", Double.NEGATIVE_INFINITY),
            given.getOrDefault("upper", Double.POSITIVE_INFINITY))
        : whole;
  }

  DistributionFit fit(double[] data, double location) {
    return switch (this) {
      case NORMAL -> DistributionFit.normal(data);
      case LOGNORMAL -> DistributionFit.lognormal(data);
      case GUMBEL -> DistributionFit.gumbel(data);
      case WEIBULL -> DistributionFit.weibull(data, location);
      case EXPONENTIAL -> DistributionFit.exponential(data, location);
      case GAMMA -> DistributionFit.gamma(data, location);
      case UNIFORM, BETA ->
          throw new InputException(
              "data cannot tell the ends of a " + label() + " distribution; give its parameters.");
    };
  }

  private Distribution unbounded(Map<String, Double> given) {
    double location = given.getOrDefault("location", 0.0);
    if (given.containsKey("mean")) {
      return ofMoments(given, value(given, "mean"), location);
    }
    return switch (this) {
      case LOGNORMAL ->
          Distribution.lognormalOfLog(value(given, "log_mean"), value(given, "log_sd"));
      case WEIBULL -> Distribution.weibull(value(given, "scale"), value(given, "shape"), location);
      case GAMMA ->
          Distribution.gamma(
              value(given, "shape"),
              given.containsKey("rate") ? 1 / positive(given, "rate") : value(given, "scale"),
              location);
      default -> Distribution.exponential(value(given, "rate"), location);
    };
  }

  private Distribution ofMoments(Map<String, Double> given, double mean, double location) {
    double excess = mean - location;
    if (located && !(excess > 0)) {
      throw new InputException(
          "mean must be above " + text(location) + ", not " + text(mean) + ".");
    }
    if (this == EXPONENTIAL) {
      return Distribution.exponential(1 / excess, location);
    }
    double sd = sd(given);
    return switch (this) {
      case LOGNORMAL -> Distribution.lognormal(mean, sd);
      case GUMBEL -> Distribution.gumbel(mean, sd);
      case WEIBULL -> Distribution.weibullOfMoments(mean, sd, location);
      case GAMMA -> Distribution.gamma(excess * excess / (sd * sd), sd * sd / excess, location);
      default -> Distribution.normal(mean, sd);
    };
  }

  private static Distribution beta(Map<String, Double> given) {
    double lower = given.getOrDefault("lower", 0.0);
    double upper = given.getOrDefault("upper", 1.0);
    if (!given.containsKey("mean")) {
      return Distribution.beta(value(given, "alpha"), value(given, "beta"), lower, upper);
    }
    double mean = value(given, "mean");
    double total = (mean - lower) * (upper - mean) / Math.pow(sd(given), 2) - 1;
    if (!(total > 0)) {
      throw new InputException(
          "no distribution between "
              + text(lower)
              + " and "
              + text(upper)
              + " has this mean and sd.");
    }
    double share = (mean - lower) / (upper - lower);
    return Distribution.beta(total * share, total * (1 - share), lower, upper);
  }

  private static double sd(Map<String, Double> given) {
    if (!given.containsKey("cov")) {
      return positive(given, "sd");
    }
    double cov = positive(given, "cov");
    if (cov > LARGEST_COV) {
      throw new InputException(
          "cov is a fraction: write " + text(cov / 100) + " for " + text(cov) + " %, or give sd.");
    }
    if (value(given, "mean") == 0) {
      throw new InputException("cov says nothing about a variable whose mean is 0; give sd.");
    }
    return cov * Math.abs(value(given, "mean"));
  }

  private static double positive(Map<String, Double> given, String name) {
    double value = value(given, name);
    if (!(value > 0)) {
      throw new InputException(name + " must be above 0, not " + text(value) + ".");
    }
    return value;
  }

  private static double value(Map<String, Double> given, String name) {
    return Objects.requireNonNull(given.get(name));
  }

  private static String text(double value) {
    return Numbers.rounded(value, 6);
  }
}
