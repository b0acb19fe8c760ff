package org.ligament.study.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.design.Design;
import org.ligament.design.Factor;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** A design that the user supplies as a table. */
final class UserDesign {
  private UserDesign() {}

  /**
   * Reads the points. A row that cannot be read is a mistake, since its run would be lost.
   *
   * @param units the factors with their units; with none, every column but {@code run} is a factor
   */
  static Design read(Path file, Map<String, String> units) {
    Table table = Table.read(file);
    List<String> names =
        units.isEmpty()
            ? table.names().stream()
                .filter(n -> !n.isEmpty() && !n.equalsIgnoreCase("run"))
                .toList()
            : List.copyOf(units.keySet());
    NumericRows rows = table.numbers(names);
    if (!rows.leftOut().isEmpty()) {
      throw new InputException(rows.leftOut());
    }
    if (rows.size() == 0 || names.isEmpty()) {
      throw new InputException(table.source(), 0, "a design needs a header and at least one row.");
    }
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String unit = rows.requireUnit(i, names.get(i), units.getOrDefault(names.get(i), ""));
      double[] levels = Arrays.stream(rows.column(i)).distinct().toArray();
      factors.add(Factor.levels(names.get(i), levels).withUnit(unit));
    }
    return Design.of(factors, IntStream.range(0, rows.size()).mapToObj(rows::row).toList());
  }
}
