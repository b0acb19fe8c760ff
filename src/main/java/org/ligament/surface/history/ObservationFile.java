package org.ligament.surface.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ligament.surface.Observations;
import org.ligament.table.CsvWriter;
import org.ligament.table.NumericRows;

/** Results as they are stored: a column for each factor, the response, the weight, and any more. */
final class ObservationFile {
  private ObservationFile() {}

  static CsvWriter header(Observations results, String... more) {
    List<String> names = new ArrayList<>(results.factors());
    names.addAll(List.of(results.response(), "weight"));
    names.addAll(List.of(more));
    return new CsvWriter().row(names);
  }

  static CsvWriter cells(CsvWriter csv, Observations results, int row) {
    for (double value : results.point(row)) {
      csv.number(value);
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
