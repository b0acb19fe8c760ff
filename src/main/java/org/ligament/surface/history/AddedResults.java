package org.ligament.surface.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ligament.common.AtomicFiles;
import org.ligament.common.InputException;
import org.ligament.common.Warning;
import org.ligament.surface.Observations;
import org.ligament.surface.PointKey;
import org.ligament.table.CsvWriter;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/**
 * The results that refits added to a study's surface, kept so that every later run takes them in
 * again. The file is named by the study's key: results for a 20 mm wall must not join runs for 15.
 */
public final class AddedResults {
  private static final String PREFIX = "added-";

  private final Path folder;
  private final Path file;
  private final Recipe recipe;

  /** {@code replaced} has the points at which the study's own results give way. */
  private record Content(Observations rows, Set<PointKey> replaced) {}

  public AddedResults(SurfaceStore store, String surface, Recipe recipe) {
    this.folder = store.history(surface);
    this.file = folder.resolve(PREFIX + recipe.studyKey().orElseThrow() + ".csv");
    this.recipe = recipe;
  }

  /** The study's own results, with the added ones, all weighted as the study now says. */
  public Observations joinedTo(Observations own) {
    return read()
        .map(
            added ->
                new Merge(
                        Merge.without(own, added.replaced()),
                        recipe.reweighted(added.rows()),
                        Optional.of(Merge.Keep.BOTH))
                    .all())
        .orElse(own);
  }

  /** Keeps what a merge took in. */
  public void record(Merge merge) {
    Optional<Content> earlier = read();
    Observations rows =
        earlier
            .map(old -> Merge.without(old.rows(), merge.replacedPoints()).plus(merge.added()))
            .orElseGet(merge::added);
    Set<PointKey> replaced = new HashSet<>(merge.replacedPoints());
    earlier.ifPresent(old -> replaced.addAll(old.replaced()));
    CsvWriter csv = ObservationFile.header(rows, "replaces");
    for (int row = 0; row < rows.size(); row++) {
      ObservationFile.cells(csv, rows, row)
          .number(replaced.contains(new PointKey(rows.point(row))) ? 1 : 0)
          .endRow();
    }
    AtomicFiles.write(file, csv.toString());
  }

  /** One for each set of results that was added while the study was different. */
  public List<Warning> warnings() {
    return SurfaceStore.list(folder).stream()
        .filter(name -> name.startsWith(PREFIX) && !folder.resolve(name).equals(file))
        .map(
            name ->
                new Warning(
                    "added-results-unused",
                    "The results in "
                        + folder.resolve(name)
                        + " were added for another solver, response, set of inputs or column of weights,"
                        + " and are left out. Refit with that file if they still hold;"
                        + " delete it to end this warning."))
        .toList();
  }

  private Optional<Content> read() {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    int flag = recipe.factors().size() + 2;
    NumericRows table = Table.read(file).numbersAt(IntStream.rangeClosed(0, flag).toArray());
    if (!table.leftOut().isEmpty()) {
      throw new InputException(table.leftOut());
    }
    Observations rows =
        ObservationFile.read(table, recipe)
            .withSource("added results")
            .withLabels(row -> "added result " + (row + 1));
    Set<PointKey> replaced = new HashSet<>();
    IntStream.range(0, rows.size())
        .filter(row -> table.value(row, flag) != 0)
        .forEach(row -> replaced.add(new PointKey(rows.point(row))));
    return Optional.of(new Content(rows, replaced));
  }
}
