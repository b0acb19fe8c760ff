package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.study.Results;
import org.ligament.study.runs.FolderLock;
import org.ligament.study.surfaces.StoredSurface;
import org.ligament.study.surfaces.SurfacesResult;
import org.ligament.surface.Fit;
import org.ligament.surface.Observations;
import org.ligament.surface.history.Recipe;
import org.ligament.surface.history.SurfaceStore;
import org.ligament.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit a response surface to a table of results.",
    footer = {
      "",
      "Example:",
      "  ligament fit doe/collapse-pressure.csv --response pressure_ratio \\",
      "      --factors d_over_t,ovality --where \"case <= 30\""
    })
final class FitCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DATA", description = "The results: CSV, TSV, text or xlsx.")
  private Path data;

  @Option(
      names = "--response",
      required = true,
      split = ",",
      paramLabel = "Y",
      description = "The column to fit, which names the surface. Several give a surface each.")
  private List<String> responses;

  @Option(
      names = "--factors",
      required = true,
      split = ",",
      paramLabel = "A",
      description = "The columns that it depends on, in the order of its arguments.")
  private List<String> factors;

  @Mixin private FitSettings settings;

  @Option(
      names = "--weights",
      paramLabel = "W",
      description = "A column of weights, or an expression in the factors and the response.")
  private @Nullable String weights;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Use only the rows that meet it.")
  private @Nullable String where;

  @Option(
      names = "--unit",
      split = ",",
      paramLabel = "NAME=UNIT",
      description = "Units that the table does not state.")
  private Map<String, String> units = new LinkedHashMap<>();

  @Mixin private OutputFolder output;
  @Mixin private Outputs outputs;

  @Override
  public Integer call() {
    Path folder = output.of(data);
    List<Observed> observed = observe();
    // The file is hashed on another core while it is fitted.
    ForkJoinTask<Results> heading =
        ForkJoinTask.adapt(
                () -> Results.of("Fit of " + data.getFileName(), List.of(data), List.of()))
            .fork();
    List<Fit> fits = new ArrayList<>();
    for (Observed one : observed) {
      fits.add(Fit.of(one.results(), one.recipe().options()));
    }
    try (FolderLock unused = FolderLock.acquire(folder)) {
      Outputs.withdraw(folder);
      SurfaceStore store = new SurfaceStore(folder);
      List<StoredSurface> stored = new ArrayList<>();
      for (int k = 0; k < fits.size(); k++) {
        Fit saved = store.save(fits.get(k), observed.get(k).recipe());
        stored.add(StoredSurface.of(saved, store, List.of()));
      }
      SurfacesResult result = new SurfacesResult(stored, List.of(), true);
      return outputs.publish(terminal, folder, heading.join().with(result));
    }
  }

  private record Observed(Recipe recipe, Observations results) {}

  /** Apart from the fitting, so that a large file's text is freed first. */
  private List<Observed> observe() {
    List<String> factorNames = factors.stream().map(String::strip).toList();
    List<String> responseNames = responses.stream().map(String::strip).distinct().toList();
    List<String> names = new ArrayList<>(factorNames);
    names.addAll(responseNames);
    for (String name : units.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "--unit names \"" + name + "\", which is not fitted." + Spelling.hint(name, names));
      }
    }
    Table table = Table.read(data);
    List<Observed> observed = new ArrayList<>();
    for (String response : responseNames) {
      Recipe recipe =
          new Recipe(
              response,
              factorNames,
              settings.options(),
              Optional.ofNullable(weights),
              Optional.ofNullable(where),
              Optional.empty());
      observed.add(new Observed(recipe, recipe.observe(table).withUnits(units)));
    }
    return observed;
  }
}
