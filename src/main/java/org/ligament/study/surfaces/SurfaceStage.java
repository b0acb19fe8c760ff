package org.ligament.study.surfaces;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.common.Words;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.runs.Run;
import org.ligament.surface.Fit;
import org.ligament.surface.Observations;
import org.ligament.surface.history.AddedResults;
import org.ligament.surface.history.Recipe;
import org.ligament.surface.history.SurfaceStore;

/** Fits or imports each surface of a study, and stores it as a version. */
public final class SurfaceStage {
  private final Map<String, SurfacePlan> plans;
  private final Optional<Experiment> experiment;

  SurfaceStage(Map<String, SurfacePlan> plans, Optional<Experiment> experiment) {
    this.plans = plans;
    this.experiment = experiment;
  }

  public boolean isEmpty() {
    return plans.isEmpty();
  }

  /** The response to whose runs the surface is fitted; empty if it comes from elsewhere. */
  public Optional<String> responseOfRuns(String surface) {
    return plans.get(surface) instanceof SurfacePlan.FromRuns plan
        ? Optional.of(plan.recipe().response())
        : Optional.empty();
  }

  /** The constants of {@link SurfacesResult#constants}, with values fit only to check a study. */
  public Map<String, Double> provisionalConstants() {
    Map<String, Double> constants = new LinkedHashMap<>();
    plans.forEach(
        (name, plan) -> {
          if (plan instanceof SurfacePlan.Imported imported) {
            constants.putAll(SurfacesResult.constantsOf(imported.surface()));
          } else {
            constants.put(name + SurfacesResult.BIAS, 1.0);
            constants.put(name + SurfacesResult.COV, 0.1);
          }
        });
    return constants;
  }

  /** Runs the stage on the design's runs, of which there may be none. */
  public SurfacesResult run(Path folder, List<Run> runs) {
    SurfaceStore store = new SurfaceStore(folder);
    List<StoredSurface> surfaces = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    plans.forEach(
        (name, plan) -> {
          try {
            surfaces.add(make(name, plan, store, runs));
          } catch (InputException | AnalysisException e) {
            failures.add("surface " + name + " could not be fitted: " + e.getMessage());
          }
        });
    return new SurfacesResult(surfaces, failures, false);
  }

  private StoredSurface make(String name, SurfacePlan plan, SurfaceStore store, List<Run> runs) {
    if (plan instanceof SurfacePlan.Imported imported) {
      return new StoredSurface(
          store.save(imported.surface()), Optional.empty(), store.versions(name), List.of());
    }
    if (plan instanceof SurfacePlan.FromData data) {
      return fit(name, data.recipe(), data.results(), store, List.of());
    }
    SurfacePlan.FromRuns fromRuns = (SurfacePlan.FromRuns) plan;
    Observations results = observe(fromRuns, runs);
    int missing = runs.size() - results.size();
    Warning leftOut =
        new Warning(
            "runs-left-out",
            Words.count(missing, "run")
                + " of "
                + runs.size()
                + " gave no "
                + results.response()
                + ", so the fit has no result to follow there. See runs.csv for each cause.");
    return fit(
        name, fromRuns.recipe(), results, store, missing == 0 ? List.of() : List.of(leftOut));
  }

  private Observations observe(SurfacePlan.FromRuns plan, List<Run> runs) {
    Recipe recipe = plan.recipe();
    List<Run> usable =
        runs.stream().filter(run -> run.value(recipe.response()).isPresent()).toList();
    if (usable.isEmpty()) {
      throw new AnalysisException("no run gave " + recipe.response() + ".");
    }
    Map<String, String> units = new HashMap<>(Map.of(recipe.response(), plan.unit()));
    experiment.orElseThrow().factors().forEach(factor -> units.put(factor.name(), factor.unit()));
    double[] values =
        usable.stream().mapToDouble(run -> run.value(recipe.response()).orElseThrow()).toArray();
    return recipe.weighted(
        Observations.of(
                recipe.response(),
                recipe.factors(),
                usable.stream().map(Run::point).toList(),
                values)
            .withUnits(units)
            .withSource(
                Words.count(usable.size(), "run")
                    + " of the "
                    + experiment.get().solverKind()
                    + " solver")
            .withLabels(row -> "run " + usable.get(row).number()));
  }

  private static StoredSurface fit(
      String name, Recipe recipe, Observations own, SurfaceStore store, List<Warning> found) {
    AddedResults added = new AddedResults(store, name, recipe);
    Fit fit = Fit.of(added.joinedTo(own), recipe.options().withBaseFrom(own));
    List<Warning> warnings = new ArrayList<>(found);
    warnings.addAll(added.warnings());
    return StoredSurface.of(
        store.save(fit.with(fit.surface().named(name)), recipe), store, warnings);
  }
}
