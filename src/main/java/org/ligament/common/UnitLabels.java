package org.ligament.common;

import java.util.Locale;
import java.util.Set;

/** Compares units as people write them. Nothing is ever converted. */
@Internal
public final class UnitLabels {
  /** The unit of a pure number. */
  public static final String PURE = "-";

  private static final Set<String> RATIOS = Set.of("–", "1", "mm/mm", "m/m", "in/in");

  private UnitLabels() {}

  /** Whether both are stated, and they are not two spellings of one unit. */
  public static boolean differ(String first, String second) {
    return !first.isEmpty() && !second.isEmpty() && !plain(first).equals(plain(second));
  }

  private static String plain(String unit) {
    String text = unit.toLowerCase(Locale.ROOT).replaceAll("[\\s^*·]", "").replace('²', '2');
    return RATIOS.contains(text) ? PURE : text.replace("n/mm2", "mpa");
  }
}
