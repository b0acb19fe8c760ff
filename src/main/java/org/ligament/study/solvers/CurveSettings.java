package org.ligament.study.solvers;

import java.util.Optional;
import java.util.function.BiFunction;
import org.ligament.curve.io.CurveReader;
import org.ligament.curve.io.OutputFormat;
import org.ligament.curve.io.Quantity;
import org.ligament.study.toml.Section;

/** Reads how a solver's output becomes a curve: {@code output_format} and {@code columns}. */
final class CurveSettings {
  private CurveReader reader = CurveReader.standard();

  private CurveSettings() {}

  /** The reader that the {@code [solver]} table describes, leaving out what has a mistake. */
  static CurveReader read(Section solverTable) {
    CurveSettings settings = new CurveSettings();
    settings.apply(
        solverTable,
        "output_format",
        solverTable.choice("output_format", OutputFormat.labels()).map(OutputFormat::labelled),
        CurveReader::withFormat);
    Section columns = solverTable.tableOrEmpty("columns");
    for (Quantity quantity : Quantity.values()) {
      if (columns.isTable(quantity.label())) {
        settings.readInFull(columns.tableOrEmpty(quantity.label()), quantity);
      } else {
        settings.readSource(columns, quantity.label(), quantity);
      }
    }
    return settings.reader;
  }

  private void readInFull(Section entry, Quantity quantity) {
    readSource(entry, "from", quantity);
    apply(entry, "unit", entry.text("unit"), (old, unit) -> old.withUnit(quantity, unit));
    apply(entry, "factor", entry.number("factor"), (old, by) -> old.withFactor(quantity, by));
  }

  private void readSource(Section table, String key, Quantity quantity) {
    Optional<String> from =
        table.isText(key) ? table.text(key) : table.integer(key, 1, 999_999).map(String::valueOf);
    apply(table, key, from, (old, text) -> old.withColumn(quantity, text));
  }

  private <T> void apply(
      Section table,
      String key,
      Optional<T> value,
      BiFunction<CurveReader, T, CurveReader> change) {
    reader =
        value
            .flatMap(given -> table.attempt(key, () -> change.apply(reader, given)))
            .orElse(reader);
  }
}
