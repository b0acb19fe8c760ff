package org.ligament.study.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.curve.io.Quantity;
import org.ligament.expression.Expression;
import org.ligament.expression.Scope;
import org.ligament.pipe.LocalCtodLimit;
import org.ligament.solver.Outcome;
import org.ligament.solver.Solver;
import org.ligament.study.toml.Section;

/** Reads a response that is a point on the curve. */
final class CriterionReader {
  private static final String AT = "at";

  /** The arguments of {@link LocalCtodLimit#require}. */
  private static final List<String> EQUATION_8 =
      List.of("ligament", "ctod_at_1mm", "yield_to_tensile");

  /** The solver results from which criteria take their limit where the study gives none. */
  private static final Map<String, String> LIMIT_OF_RUN =
      Map.of("local-ctod", Criterion.LOCAL_CTOD_LIMIT, "initiation", Criterion.INITIATION_CTOD);

  /** A criterion for each run's inputs. It may throw where they give a limit that is not valid. */
  private interface Choice extends Function<Map<String, Double>, Criterion> {}

  private CriterionReader() {}

  static Optional<Response> read(String name, Section entry, Solver solver, Set<String> inputs) {
    Optional<String> criterion = entry.choice("criterion", solver.criteria());
    if (criterion.isEmpty()) {
      entry.ignoreRest();
      return Optional.empty();
    }
    String word = criterion.get();
    Optional<String> column = column(entry, solver, word.equals("strain") ? "ctod" : "strain");
    Optional<Choice> choice =
        word.equals("local-ctod") && EQUATION_8.stream().anyMatch(entry::has)
            ? byEquation8(entry, inputs)
            : byLimit(entry, word, solver, inputs);
    if (column.isEmpty() || choice.isEmpty()) {
      return Optional.empty();
    }
    Optional<Quantity> quantity = Quantity.named(column.get());
    String description =
        (column.get().equals(Curve.STRAIN)
                ? ""
                : quantity.map(Quantity::label).orElse(column.get()) + " at ")
            + word
            + entry.expression(AT, inputs, Map.of()).map(at -> " = " + at).orElse("");
    return Optional.of(
        new Response(
            name,
            quantity.map(Quantity::unit).orElse(""),
            quantity.filter(known -> known.unit().isEmpty()).isPresent(),
            description,
            (run, given) -> reading(choice.get(), column.get(), run, given)));
  }

  /** Only a solver of the user's own may have columns that are not known beforehand. */
  private static Optional<String> column(Section entry, Solver solver, String usual) {
    String typed = entry.text("read").orElse(usual);
    Optional<String> standard = Quantity.named(typed).map(Quantity::column);
    if (standard.isEmpty() && !solver.takesAnyInput()) {
      List<String> known = Arrays.stream(Quantity.values()).map(Quantity::label).toList();
      entry.problem("read", "the curve has no \"" + typed + "\"." + Spelling.hint(typed, known));
      return Optional.empty();
    }
    return Optional.of(standard.orElse(typed));
  }

  private static Optional<Choice> byLimit(
      Section entry, String word, Solver solver, Set<String> inputs) {
    Optional<Expression> at = entry.expression(AT, inputs, Map.of());
    if (entry.has(AT)) {
      return at.flatMap(
          limit ->
              checked(
                  entry, AT, List.of(limit), given -> Criterion.named(word, value(limit, given))));
    }
    String result = LIMIT_OF_RUN.get(word);
    boolean supplied = result != null && solver.outputs().containsKey(result);
    if (supplied || word.equals("max-load") || word.equals("tangency")) {
      Criterion criterion = Criterion.named(word);
      return Optional.of(given -> criterion);
    }
    entry.problem(
        "criterion",
        "the criterion "
            + word
            + " needs its limit, as "
            + (word.equals("strain") ? "at = 0.01" : "at = 0.5 (mm)")
            + (word.equals("local-ctod") ? ", or else " + String.join(", ", EQUATION_8) : "")
            + ".");
    return Optional.empty();
  }

  private static Optional<Choice> byEquation8(Section entry, Set<String> inputs) {
    entry.require(EQUATION_8.toArray(String[]::new));
    List<Expression> terms =
        EQUATION_8.stream()
            .flatMap(key -> entry.expression(key, inputs, Map.of()).stream())
            .toList();
    if (entry.expression(AT, inputs, Map.of()).isPresent()) {
      entry.problem(AT, "give the limit or what its equation needs, not both.");
      return Optional.empty();
    }
    return terms.size() < EQUATION_8.size()
        ? Optional.empty()
        : checked(
            entry,
            "criterion",
            terms,
            given ->
                Criterion.localCtod(
                    LocalCtodLimit.require(
                        value(terms.get(0), given),
                        value(terms.get(1), given),
                        value(terms.get(2), given))));
  }

  /** A limit that is the same for every run is tried now, so that a mistake costs no solving. */
  private static Optional<Choice> checked(
      Section entry, String key, List<Expression> terms, Choice choice) {
    boolean fixed = terms.stream().allMatch(term -> term.names().isEmpty());
    return fixed
        ? entry.attempt(key, () -> choice.apply(Map.of())).map(same -> given -> same)
        : Optional.of(choice);
  }

  private static double value(Expression expression, Map<String, Double> inputs) {
    return expression.evaluate(Scope.of(inputs));
  }

  private static Reading reading(
      Choice choice, String column, Outcome.Solved run, Map<String, Double> inputs) {
    if (run.curve().isEmpty()) {
      return new Reading.Missing("the run gave no curve");
    }
    try {
      Finding finding = choice.apply(inputs).find(run.curve().get(), run.values());
      if (finding instanceof Finding.Reached point) {
        return new Reading.Value(point.value(column), Optional.of(point));
      }
      Finding.NotReached missed = (Finding.NotReached) finding;
      return new Reading.Missing(
          missed.reason(),
          column.equals(Curve.STRAIN) ? missed.strainSurvived() : OptionalDouble.empty());
    } catch (InputException e) {
      return new Reading.Missing(String.valueOf(e.getMessage()));
    }
  }
}
