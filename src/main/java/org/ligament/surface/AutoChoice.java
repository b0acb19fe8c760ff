package org.ligament.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.surface.form.Coding;
import org.ligament.surface.form.Form;
import org.ligament.surface.form.Term;
import org.ligament.surface.form.Terms;
import org.ligament.surface.regression.GrowingFit;

/**
 * Chooses transforms and terms by leave-one-out error in the response itself: relative where all
 * results have one sign. First the logarithms are chosen, with whole families of terms. Then terms
 * up to the third degree are added one at a time, each only after those that divide it.
 */
final class AutoChoice {
  private static final int MOST_ROWS = 2000;
  private static final int MOST_TERMS = 120;
  private static final int RESULTS_PER_TERM = 3;
  private static final int HIGHEST_DEGREE = 3;
  private static final int MOST_CANDIDATES = 400;

  /** A family with fewer results to spare can meet them by luck, and be far off elsewhere. */
  private static final double MOST_TERMS_PER_RESULT = 0.8;

  /** Among many candidates one gains a little by chance, so each step must gain this much. */
  private static final double WORTHWHILE = 0.97;

  /** Errors this small, beside the results, are all alike: the simpler model is kept. */
  private static final double EXACT = 1e-10;

  private final Observations all;
  private final Observations results;
  private final FitOptions asked;
  private final List<Axis> axes;
  private final double[] weights;
  private final boolean relative;
  private final double floor;
  private final Model chosen;

  private record Model(Scales scales, List<Term> terms, GrowingFit fit, double error) {}

  AutoChoice(Observations all, FitOptions asked) {
    this(all, all.sample(MOST_ROWS), asked);
  }

  /** Compares on {@code results}, among the transforms that suit {@code all}. */
  private AutoChoice(Observations all, Observations results, FitOptions asked) {
    this.all = all;
    this.results = results;
    this.asked = asked;
    this.axes = all.axes();
    this.weights = results.relativeWeights();
    this.relative = Diagnostics.haveOneSign(all.values());
    this.floor =
        EXACT * (relative ? 1 : Arrays.stream(all.values()).map(Math::abs).max().orElseThrow());
    if (asked.logResponse().orElse(false)) {
      all.requirePositive(all.values(), all.response(), "a log transform");
    }
    for (String factor : asked.logFactors().orElse(List.of())) {
      all.requirePositive(all.factorValues(all.factors().indexOf(factor)), factor, "a log factor");
    }
    List<Model> finalists = new ArrayList<>();
    for (boolean log : asked.logResponse().map(List::of).orElse(List.of(false, true))) {
      if (!log || (relative && all.value(0) > 0)) {
        Model family = withBestLogFactors(log);
        finalists.addAll(List.of(grown(family(family.scales(), "linear")), family, grown(family)));
      }
    }
    chosen = best(finalists);
    if (Double.isInfinite(chosen.error())) {
      throw new InputException(
          "auto compares models by leaving out one result at a time, and these "
              + all.size()
              + " points are too few for that. Add runs, or name the terms.");
    }
  }

  /** The results on which models were compared. */
  Observations results() {
    return results;
  }

  boolean isExact() {
    return chosen.error() <= floor;
  }

  AutoChoice madeOn(Observations fewer) {
    return new AutoChoice(all, fewer, asked);
  }

  /** The weighted sum of a form's squared errors at these results, measured as in choosing. */
  double squaredErrors(Form form, Observations at) {
    double squares = 0;
    for (int row = 0; row < at.size(); row++) {
      double error = (form.value(at.point(row)) - at.value(row)) / (relative ? at.value(row) : 1);
      squares += at.weight(row) * error * error;
    }
    return squares;
  }

  FitOptions options() {
    return applied(asked);
  }

  /** Other options, with the chosen terms and transforms. */
  FitOptions applied(FitOptions other) {
    List<Term> terms = chosen.terms().stream().sorted().toList();
    String list =
        Terms.FAMILIES.stream()
            .filter(name -> Terms.family(name, axes.size()).equals(terms))
            .findFirst()
            .orElseGet(() -> Terms.write(terms, results.factors()));
    return other
        .withTerms(list)
        .withLogResponse(chosen.scales().log)
        .withLogFactors(chosen.scales().logFactors);
  }

  String explanation() {
    Model plain = family(new Scales(false, List.of()), "quadratic");
    return "auto chose "
        + options()
        + (Arrays.stream(weights).allMatch(weight -> weight == weights[0])
            ? ". Its"
            : ". Its weighted")
        + " leave-one-out error was "
        + inWords(chosen)
        + (Double.isFinite(plain.error())
            ? ", against " + inWords(plain) + " for a plain quadratic."
            : ".");
  }

  private String inWords(Model model) {
    double error = model.error() <= floor ? 0 : model.error();
    return relative ? Numbers.percent(error) : Numbers.rounded(error, 3);
  }

  private Model withBestLogFactors(boolean log) {
    Model best = bestFamily(new Scales(log, asked.logFactors().orElse(List.of())));
    if (asked.logFactors().isPresent()) {
      return best;
    }
    List<String> positive = axes.stream().filter(axis -> axis.low() > 0).map(Axis::name).toList();
    for (String factor : positive) {
      List<String> logged = new ArrayList<>(best.scales().logFactors);
      logged.add(factor);
      best = ifWorthwhile(bestFamily(new Scales(log, logged)), best);
    }
    // A power law shows only once every factor is logged.
    return ifWorthwhile(bestFamily(new Scales(log, positive)), best);
  }

  private Model bestFamily(Scales scales) {
    Model linear = family(scales, "linear");
    Model squares = extended(linear, "squares");
    Stream<Model> larger =
        Stream.of(squares, extended(linear, "interactions"), extended(squares, "quadratic"))
            .filter(
                model ->
                    model.terms().size() <= MOST_TERMS_PER_RESULT * results.size()
                        || model.error() <= floor);
    return best(Stream.concat(Stream.of(linear), larger).toList());
  }

  private Model family(Scales scales, String name) {
    GrowingFit empty = GrowingFit.empty(scales.targets, weights);
    return extended(new Model(scales, List.of(), empty, Double.POSITIVE_INFINITY), name);
  }

  /** With those terms of the family that can be estimated; unchanged if the family is too large. */
  private Model extended(Model model, String family) {
    List<Term> terms = Terms.family(family, axes.size());
    Model extended = model;
    for (Term term : terms.size() <= MOST_TERMS ? terms : List.<Term>of()) {
      extended = admits(extended, term) ? with(extended, term).orElse(extended) : extended;
    }
    return extended;
  }

  private Model grown(Model start) {
    Model model = start;
    while (model.terms().size() < Math.min(MOST_TERMS, results.size() / RESULTS_PER_TERM)) {
      Model current = model;
      Optional<Model> next =
          current.terms().stream()
              .filter(term -> term.degree() < HIGHEST_DEGREE)
              .flatMap(term -> IntStream.range(0, axes.size()).mapToObj(term::times))
              .distinct()
              .filter(term -> admits(current, term))
              .limit(MOST_CANDIDATES)
              .flatMap(term -> with(current, term).stream())
              .min(Comparator.comparingDouble(Model::error));
      if (next.isEmpty() || !(next.get().error() < WORTHWHILE * current.error())) {
        break;
      }
      model = next.get();
    }
    return model;
  }

  private static boolean admits(Model model, Term term) {
    return !model.terms().contains(term)
        && Arrays.stream(term.distinctFactors())
            .allMatch(factor -> model.terms().contains(term.over(factor)));
  }

  private Optional<Model> with(Model model, Term term) {
    double[] column = new double[results.size()];
    Arrays.setAll(column, row -> term.value(model.scales().coded[row]));
    List<Term> terms = new ArrayList<>(model.terms());
    terms.add(term);
    return model
        .fit()
        .with(column)
        .map(fit -> new Model(model.scales(), terms, fit, error(fit, model.scales().log)));
  }

  private double error(GrowingFit fit, boolean log) {
    double squares = 0;
    for (int row = 0; row < weights.length; row++) {
      double residual = fit.leaveOneOutResidual(row);
      double error = log ? Math.expm1(-residual) : residual / (relative ? results.value(row) : 1);
      squares += weights[row] * error * error;
    }
    return Double.isNaN(squares)
        ? Double.POSITIVE_INFINITY
        : Math.max(floor, Math.sqrt(squares / weights.length));
  }

  private static Model ifWorthwhile(Model candidate, Model incumbent) {
    boolean simpler =
        candidate.terms().size() < incumbent.terms().size()
            && candidate.error() <= incumbent.error();
    return simpler || candidate.error() < WORTHWHILE * incumbent.error() ? candidate : incumbent;
  }

  private static Model best(List<Model> models) {
    return models.stream()
        .min(
            Comparator.comparingDouble(Model::error)
                .thenComparingInt(model -> model.terms().size()))
        .orElseThrow();
  }

  /** One choice of logarithms, with the points and targets that it gives. */
  private final class Scales {
    final boolean log;
    final List<String> logFactors;
    final double[] targets;
    final double[][] coded;

    Scales(boolean log, List<String> logFactors) {
      this.log = log;
      this.logFactors = logFactors;
      this.targets = results.target(log);
      this.coded = new double[results.size()][axes.size()];
      for (int k = 0; k < axes.size(); k++) {
        Axis axis = axes.get(k);
        Coding coding = Coding.byRange(logFactors.contains(axis.name()), axis.low(), axis.high());
        for (int row = 0; row < coded.length; row++) {
          coded[row][k] = coding.coded(results.factorValues(k)[row]);
        }
      }
    }
  }
}
