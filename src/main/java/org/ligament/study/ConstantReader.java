package org.ligament.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ligament.study.toml.Section;

/** Reads {@code [constants]}: numbers, or expressions in the constants above them. */
final class ConstantReader {
  private ConstantReader() {}

  /** A constant with a mistake is NaN, so that its uses are not reported as well. */
  static Map<String, Double> read(Section table) {
    Map<String, Double> constants = new LinkedHashMap<>();
    for (String name : table.keys()) {
      constants.put(name, table.number(name).orElse(Double.NaN));
    }
    return constants;
  }
}
