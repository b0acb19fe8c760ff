package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;
import org.ligament.surface.Axis;
import org.ligament.surface.Fit;
import org.ligament.surface.Surface;
import org.ligament.surface.history.Recipe;
import org.ligament.surface.history.Refit;
import org.ligament.surface.history.SurfaceStore;
import org.ligament.table.NumberText;
import org.ligament.table.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "suggest",
    description = "Suggest the runs that would most improve a fit (D-optimal), as CSV.",
    footer = {
      "",
      "Example:",
      "  ligament suggest fit-results/sagbend-batch1 --runs 6 --range yield=0.85:1.15"
    })
final class SuggestCommand implements Runnable {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The output folder of a fit or a run.")
  private Path folder;

  @Option(names = "--runs", paramLabel = "N", description = "How many. Default: 5.")
  private int runs = 5;

  @Option(
      names = "--surface",
      paramLabel = "NAME",
      description = "Needed where the folder has several.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--range",
      split = ",",
      paramLabel = "A=LOW:HIGH",
      description = "Where the runs may lie. Default: the surface's window.")
  private Map<String, String> ranges = new LinkedHashMap<>();

  @Override
  public void run() {
    SurfaceStore store = new SurfaceStore(folder);
    List<String> chosen = store.select(names);
    if (chosen.size() > 1) {
      throw new InputException(
          "choose one surface with --surface: " + String.join(", ", chosen) + ".");
    }
    Surface surface = store.newest(chosen.get(0));
    for (String name : ranges.keySet()) {
      if (!surface.parameters().contains(name)) {
        throw new InputException(
            "--range: \""
                + name
                + "\" is not a factor."
                + Spelling.hint(name, surface.parameters()));
      }
    }
    Recipe recipe = store.recipe(surface).orElseThrow(() -> Refit.notFittedHere(surface.name()));
    Fit fit = Fit.of(store.observations(surface, recipe), recipe.options());
    ResultTable table = new ResultTable().realColumns(surface.parameters());
    fit.suggestRuns(runs, surface.axes().stream().map(this::range).toList()).forEach(table::add);
    terminal.out().print(table.toCsv());
    terminal.out().flush();
  }

  private Axis range(Axis window) {
    String typed = ranges.get(window.name());
    if (typed == null) {
      return window;
    }
    String[] ends = typed.split(":", -1);
    if (ends.length != 2 || !(NumberText.parse(ends[0]) <= NumberText.parse(ends[1]))) {
      throw new InputException(
          "write --range as " + window.name() + "=LOW:HIGH, not \"" + typed + "\".");
    }
    return new Axis(
        window.name(), window.unit(), NumberText.parse(ends[0]), NumberText.parse(ends[1]));
  }
}
