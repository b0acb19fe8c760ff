package org.ligament.study.surfaces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ligament.common.Sha256;
import org.ligament.design.Factor;
import org.ligament.expression.Expression;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Response;
import org.ligament.study.toml.Section;
import org.ligament.surface.Fit;
import org.ligament.surface.FitOptions;
import org.ligament.surface.Observations;
import org.ligament.surface.PublishedSurfaces;
import org.ligament.surface.Surface;
import org.ligament.surface.form.Term;
import org.ligament.surface.form.Terms;
import org.ligament.surface.history.Recipe;
import org.ligament.table.Table;

/** Reads {@code [surfaces]}, and finds every mistake that can be found before solving. */
public final class SurfaceReader {
  private static final List<String> ORIGINS =
      List.of("data", "file", "published", "coefficients", "nominal");
  private static final int KEY_LENGTH = 12;

  private final List<String> studyFactors;
  private final List<String> responses;
  private final Optional<Experiment> experiment;
  private final Map<String, SurfacePlan> plans = new LinkedHashMap<>();
  private final Map<String, List<String>> signatures = new LinkedHashMap<>();

  /** The names are known even where mistakes elsewhere leave no experiment. */
  public SurfaceReader(
      Section root, List<String> factors, List<String> responses, Optional<Experiment> experiment) {
    this.studyFactors = factors;
    this.responses = responses;
    this.experiment = experiment;
    Section table = root.tableOrEmpty("surfaces");
    for (String name : table.keys()) {
      if (Expression.isBuiltIn(name) || responses.contains(name)) {
        table.problem(
            name,
            "a "
                + (responses.contains(name) ? "response" : "built-in function")
                + " has this name. Give the surface another.");
      }
      signatures.put(name, factors);
      table
          .attempt(name, () -> Surface.checkedName(name))
          .flatMap(unused -> table.table(name))
          .flatMap(entry -> plan(name, entry))
          .ifPresent(plan -> plans.put(name, plan));
    }
  }

  /** The arguments of each surface, by its name. */
  public Map<String, List<String>> signatures() {
    return signatures;
  }

  /** The stage that fits them. */
  public SurfaceStage stage() {
    return new SurfaceStage(plans, experiment);
  }

  private Optional<SurfacePlan> plan(String name, Section entry) {
    List<String> origins = ORIGINS.stream().filter(entry::has).toList();
    if (origins.size() > 1) {
      entry.problem("give only one of " + String.join(" and ", origins) + ".");
      entry.ignoreRest();
      return Optional.empty();
    }
    return switch (origins.isEmpty() ? "runs" : origins.get(0)) {
      case "runs" -> fromRuns(entry);
      case "data" -> fromData(name, entry);
      case "file" ->
          imported(
              name,
              entry.file("file").flatMap(file -> entry.attempt("file", () -> Surface.read(file))));
      case "published" ->
          imported(
              name, entry.choice("published", PublishedSurfaces.NAMES).map(Surface::published));
      default -> {
        signatures.put(name, entry.tableOrEmpty("factors").keys());
        yield imported(name, new TypedSurfaceReader(entry).read(name));
      }
    };
  }

  private Optional<SurfacePlan> imported(String name, Optional<Surface> surface) {
    surface.ifPresent(own -> signatures.put(name, own.parameters()));
    return surface.map(own -> new SurfacePlan.Imported(own.named(name)));
  }

  private Optional<SurfacePlan> fromRuns(Section entry) {
    // Asked for here, so that a misspelling of one is recognised as that.
    ORIGINS.forEach(entry::text);
    if (responses.isEmpty() || studyFactors.isEmpty()) {
      entry.problem(
          "there are no runs to fit, since the study has no "
              + (responses.isEmpty() ? "[responses]" : "[factors]")
              + ". Give the surface data, a file, a published name or coefficients.");
      entry.ignoreRest();
      return Optional.empty();
    }
    entry.require("response");
    Optional<Response> response =
        entry
            .choice("response", responses)
            .flatMap(name -> experiment.flatMap(own -> own.response(name)));
    Map<String, Double> centres = new LinkedHashMap<>();
    experiment.ifPresent(
        own -> own.factors().forEach(factor -> centres.put(factor.name(), factor.centre())));
    Optional<FitOptions> options =
        FitOptionsReader.read(entry, studyFactors, centres).map(this::forVaryingFactors);
    Optional<String> weights = entry.text("weights");
    Optional<String> unit = entry.text("unit");
    if (response.isEmpty() || options.isEmpty()) {
      return Optional.empty();
    }
    Experiment runs = experiment.orElseThrow();
    Recipe recipe =
        new Recipe(
            response.get().name(),
            studyFactors,
            options.get(),
            weights,
            Optional.empty(),
            key(runs, response.get()));
    weights.ifPresent(unused -> entry.attempt("weights", recipe::weightFormula));
    return entry.attempt(
        "terms",
        () -> {
          Fit.checkDesign(studyFactors, runs.design().points(), options.get());
          return new SurfacePlan.FromRuns(recipe, unit.orElse(response.get().unit()));
        });
  }

  /** A factor with a single level stays an argument, but a family has no terms in it. */
  private FitOptions forVaryingFactors(FitOptions options) {
    List<Factor> factors = experiment.map(Experiment::factors).orElse(List.of());
    int[] fixed =
        IntStream.range(0, factors.size())
            .filter(k -> factors.get(k).low() == factors.get(k).high())
            .toArray();
    if (fixed.length == 0 || !Terms.FAMILIES.contains(options.termList())) {
      return options;
    }
    List<Term> terms =
        Terms.parse(options.termList(), studyFactors).stream()
            .filter(term -> IntStream.of(fixed).allMatch(k -> term.power(k) == 0))
            .toList();
    return options.withTerms(Terms.write(terms, studyFactors));
  }

  private Optional<SurfacePlan> fromData(String name, Section entry) {
    if (studyFactors.isEmpty()) {
      entry.require("factors");
    }
    String response = entry.text("response").orElse(name);
    List<String> factors = entry.texts("factors").orElse(studyFactors);
    signatures.put(name, factors);
    Optional<FitOptions> options = FitOptionsReader.read(entry, factors, Map.of());
    Optional<String> weights = entry.text("weights");
    Optional<String> where = entry.text("where");
    Map<String, String> units = new LinkedHashMap<>();
    experiment.ifPresent(
        own ->
            own.factors().stream()
                .filter(f -> !f.unit().isEmpty())
                .forEach(f -> units.put(f.name(), f.unit())));
    Section given = entry.tableOrEmpty("units");
    factors.forEach(factor -> given.text(factor).ifPresent(unit -> units.put(factor, unit)));
    entry.text("unit").ifPresent(unit -> units.put(response, unit));
    Optional<Table> table =
        entry.file("data").flatMap(file -> entry.attempt("data", () -> Table.read(file)));
    if (table.isEmpty() || options.isEmpty() || factors.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> weightColumn = weights.filter(text -> table.get().find(text).isPresent());
    Recipe recipe =
        new Recipe(
            response,
            factors,
            options.get(),
            weights,
            where,
            key(response, factors, entry.text("data"), where, weightColumn));
    Optional<Observations> results =
        entry.attempt("data", () -> recipe.observe(table.get()).withUnits(units));
    results.ifPresent(own -> entry.attempt("terms", () -> Fit.of(own, recipe.options())));
    return results.map(own -> new SurfacePlan.FromData(recipe, own));
  }

  /** Everything but the design, so that more levels keep the results that refits added. */
  private static Optional<String> key(Experiment runs, Response response) {
    Map<String, Object> inputs = new TreeMap<>(runs.inputs());
    runs.constantsUsed()
        .forEach(name -> inputs.put("constant " + name, runs.scope().constants().get(name)));
    return key(
        response.name(),
        response.description(),
        runs.factorNames(),
        runs.solver().fingerprint(),
        inputs);
  }

  private static Optional<String> key(Object... parts) {
    return Optional.of(Sha256.of(List.of(parts).toString()).substring(0, KEY_LENGTH));
  }
}
