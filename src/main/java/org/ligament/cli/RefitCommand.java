package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Warning;
import org.ligament.study.Results;
import org.ligament.study.StudyRunner;
import org.ligament.study.runs.FolderLock;
import org.ligament.study.runs.Progress;
import org.ligament.study.surfaces.RefitResult;
import org.ligament.study.surfaces.StoredSurface;
import org.ligament.study.surfaces.SurfacesResult;
import org.ligament.surface.Surface;
import org.ligament.surface.history.Merge;
import org.ligament.surface.history.Recipe;
import org.ligament.surface.history.Refit;
import org.ligament.surface.history.SurfaceStore;
import org.ligament.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "refit",
    description = "Add results to a stored fit, as a new version, and say what changed.",
    footer = {"", "Example:", "  ligament refit fit-results/sagbend-batch1 doe/sagbend-batch2.csv"})
final class RefitCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(index = "0", paramLabel = "DIR", description = "The output folder of a fit or a run.")
  private Path folder;

  @Parameters(index = "1", paramLabel = "DATA", description = "The new results.")
  private Path data;

  @Option(
      names = "--keep",
      paramLabel = "old|new|both",
      description = "What to keep where results differ at one point. Default: stop.")
  private Merge.@Nullable Keep keep;

  @Option(
      names = "--surface",
      split = ",",
      paramLabel = "NAME",
      description = "Default: every fitted surface whose response the table has.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Use only the rows that meet it. Default: the fit's own.")
  private @Nullable String where;

  @Mixin private Outputs outputs;

  @Override
  public Integer call() {
    SurfaceStore store = new SurfaceStore(folder);
    List<String> chosen = store.select(names);
    Table table = Table.read(data);
    try (FolderLock unused = FolderLock.acquire(folder)) {
      List<Warning> warnings = new ArrayList<>();
      List<Refit> prepared =
          (names.isEmpty() ? served(store, chosen, table, warnings) : chosen)
              .stream()
                  .map(
                      name ->
                          Refit.prepare(
                              store,
                              name,
                              table,
                              Optional.ofNullable(where),
                              Optional.ofNullable(keep)))
                  .toList();
      Optional<StudyRunner> study =
          prepared.stream().anyMatch(refit -> refit.recipe().studyKey().isPresent())
              ? StudyRunner.ofFolder(folder, Progress.onStandardError(terminal.err()))
              : Optional.empty();
      List<Refit> refits = prepared.stream().map(refit -> refit.save(store)).toList();
      if (study.isPresent()) {
        refits.forEach(refit -> warnings.addAll(refit.fit().results().warnings()));
      }
      Results results = study.map(StudyRunner::rerun).orElseGet(() -> alone(refits, store));
      return outputs.publish(terminal, folder, results.with(new RefitResult(refits, warnings)));
    }
  }

  /** The fitted surfaces for which the table has results; if none is, all, so that they say why. */
  private List<String> served(
      SurfaceStore store, List<String> all, Table table, List<Warning> warnings) {
    List<Surface> fitted =
        all.stream()
            .map(store::newest)
            .filter(surface -> store.recipe(surface).isPresent())
            .toList();
    List<String> served = new ArrayList<>();
    for (Surface surface : fitted) {
      Optional<String> cause = whyNotServed(store.recipe(surface).orElseThrow(), table);
      if (cause.isEmpty()) {
        served.add(surface.name());
      } else {
        warnings.add(
            new Warning(
                "surface-not-refitted",
                surface.name() + " is unchanged, since " + cause.get() + "."));
      }
    }
    if (served.isEmpty()) {
      return fitted.isEmpty() ? all : fitted.stream().map(Surface::name).toList();
    }
    return served;
  }

  private Optional<String> whyNotServed(Recipe recipe, Table table) {
    if (table.find(recipe.response()).isEmpty()) {
      return Optional.of("the table has no column " + recipe.response());
    }
    return recipe
        .where()
        .filter(unused -> where == null && recipe.excludesAllOf(table))
        .map(condition -> "no row meets its condition " + condition);
  }

  private Results alone(List<Refit> refits, SurfaceStore store) {
    List<StoredSurface> stored =
        refits.stream().map(refit -> StoredSurface.of(refit.fit(), store, List.of())).toList();
    return Results.of(
        "Refit with " + data.getFileName(),
        List.of(data),
        List.of(new SurfacesResult(stored, List.of(), false)));
  }
}
