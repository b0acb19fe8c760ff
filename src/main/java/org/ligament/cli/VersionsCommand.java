package org.ligament.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ligament.common.InputException;
import org.ligament.common.TextColumns;
import org.ligament.common.Warning;
import org.ligament.surface.Quality;
import org.ligament.surface.Surface;
import org.ligament.surface.history.Change;
import org.ligament.surface.history.SurfaceStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "versions",
    description = "List the stored versions of a folder's surfaces, or compare two.",
    footer = {"", "Example:", "  ligament versions fit-results/sagbend-batch1 --compare 1,2"})
final class VersionsCommand implements Runnable {
  private static final int HASH_SHOWN = 12;

  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The output folder of a fit or a run.")
  private Path folder;

  @Option(names = "--surface", split = ",", paramLabel = "NAME", description = "Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--compare",
      split = ",",
      paramLabel = "N",
      description = "Two versions to set side by side.")
  private List<Integer> compared = new ArrayList<>();

  @Override
  public void run() {
    if (!compared.isEmpty() && compared.size() != 2) {
      throw new InputException("--compare takes two versions, as in --compare 1,2.");
    }
    SurfaceStore store = new SurfaceStore(folder);
    List<String> lines = new ArrayList<>();
    for (String name : store.select(names)) {
      lines.add(name);
      lines.addAll(
          compared.isEmpty()
              ? list(store, name)
              : new Change(
                      store.version(name, compared.get(0)), store.version(name, compared.get(1)))
                  .lines());
    }
    terminal.print(lines);
  }

  private List<String> list(SurfaceStore store, String name) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("version", "results", "terms", "R²", "Q²", "data SHA-256", "source"));
    for (int number : store.numbers(name)) {
      try {
        rows.add(row(store.version(name, number)));
      } catch (InputException e) {
        terminal.warn(List.of(new Warning("version-damaged", String.valueOf(e.getMessage()))));
      }
    }
    return TextColumns.align(rows);
  }

  private static List<String> row(Surface version) {
    return List.of(
        String.valueOf(version.version()),
        version.quality().map(quality -> String.valueOf(quality.points())).orElse("-"),
        String.valueOf(version.coefficients().size()),
        Change.shown(version.quality().map(Quality::r2).orElse(Double.NaN), 6),
        Change.shown(version.quality().map(Quality::q2).orElse(Double.NaN), 6),
        version.dataHash().substring(0, Math.min(HASH_SHOWN, version.dataHash().length())),
        version.source());
  }
}
