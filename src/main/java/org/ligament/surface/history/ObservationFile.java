package org.ligament.surface.history;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ligament.common.Sha256;
import org.ligament.surface.Observations;
import org.ligament.table.CsvWriter;
import org.ligament.table.NumericRows;

/** Results as they are stored: a column for each factor, the response, the weight, and any more. */
final class ObservationFile {
  private static final int ROWS_AT_ONCE = 256;

  private ObservationFile() {}

  /** Writes the results a part at a time, and returns the file's SHA-256. */
  static String write(Observations results, Path file) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      try (OutputStream out = Files.newOutputStream(file)) {
        CsvWriter csv = header(results);
        for (int row = 0; row < results.size(); row++) {
          cells(csv, results, row).endRow();
          if (row % ROWS_AT_ONCE == 0) {
            csv.drainTo(out);
          }
        }
        csv.drainTo(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
    return Sha256.of(file);
  }

  static CsvWriter header(Observations results, String... more) {
    List<String> names = new ArrayList<>(results.factors());
    names.addAll(List.of(results.response(), "weight"));
    names.addAll(List.of(more));
    return new CsvWriter().row(names);
  }

  static CsvWriter cells(CsvWriter csv, Observations results, int row) {
    for (int factor = 0; factor < results.factors().size(); factor++) {
      csv.number(results.level(row, factor));
    }
    return csv.number(results.value(row)).number(results.weight(row));
  }

  static Observations read(NumericRows rows, Recipe recipe) {
    int factors = recipe.factors().size();
    List<double[]> points =
        IntStream.range(0, rows.size())
            .mapToObj(row -> Arrays.copyOf(rows.row(row), factors))
            .toList();
    return Observations.of(recipe.response(), recipe.factors(), points, rows.column(factors))
        .withWeights(rows.column(factors + 1));
  }
}
