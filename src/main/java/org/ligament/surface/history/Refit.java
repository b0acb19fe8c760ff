package org.ligament.surface.history;

import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.surface.Fit;
import org.ligament.surface.Surface;
import org.ligament.table.Table;

/** A stored surface fitted again with more results. Nothing is written until {@link #save}. */
public record Refit(Surface before, Recipe recipe, Merge merge, Fit fit) {
  /** Merges the table's results with those of the newest version, and fits as that was fitted. */
  public static Refit prepare(
      SurfaceStore store,
      String name,
      Table table,
      Optional<String> where,
      Optional<Merge.Keep> keep) {
    Surface before = store.newest(name);
    Recipe recipe = store.recipe(before).orElseThrow(() -> notFittedHere(name));
    Merge merge =
        new Merge(store.observations(before, recipe), recipe.observeMore(table, where), keep);
    Fit fit = Fit.of(merge.all(), recipe.options());
    return new Refit(before, recipe, merge, fit.with(fit.surface().named(name)));
  }

  public static InputException notFittedHere(String name) {
    return new InputException(name + " was imported, not fitted here, so its results are unknown.");
  }

  /** Stores the new version, if anything was added, and returns this refit with it numbered. */
  public Refit save(SurfaceStore store) {
    if (recipe.studyKey().isPresent() && merge.added().size() > 0) {
      new AddedResults(store, before.name(), recipe).record(merge);
    }
    return new Refit(before, recipe, merge, store.save(fit, recipe));
  }

  public Change change() {
    return new Change(before, fit.surface());
  }

  /** How well the earlier version predicted the added results; empty if none was added. */
  public Optional<Forecast> forecast() {
    return Optional.of(merge.added())
        .filter(added -> added.size() > 0)
        .map(added -> Forecast.of(before, added));
  }
}
