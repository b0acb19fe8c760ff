package org.ligament.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ligament.study.toml.Section;

/**
 * The table {@code [constants]}. An entry is a number, or {@code { value = 20, unit = "mm" }}.
 *
 * @param values NaN for a constant with a mistake, so that its uses are not reported as well
 * @param units of those that state one
 */
record Constants(Map<String, Double> values, Map<String, String> units) {
  static final String TABLE = "constants";
  private static final String VALUE = "value";

  static Constants read(Section table) {
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, String> units = new LinkedHashMap<>();
    for (String name : table.keys()) {
      if (table.isTable(name)) {
        Section entry = table.tableOrEmpty(name);
        entry.require(VALUE);
        values.put(name, entry.number(VALUE).orElse(Double.NaN));
        entry.text("unit").ifPresent(unit -> units.put(name, unit));
      } else {
        values.put(name, table.number(name).orElse(Double.NaN));
      }
    }
    return new Constants(values, units);
  }

  /** Whether {@code --set} gave the constant its value. */
  static boolean isFromOption(Section table, String name) {
    return table.isTable(name)
        ? table.tableOrEmpty(name).isFromOption(VALUE)
        : table.isFromOption(name);
  }
}
