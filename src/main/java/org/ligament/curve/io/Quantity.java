package org.ligament.curve.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ligament.common.InputException;
import org.ligament.curve.Curve;

/** What a curve's standard columns hold: their usual names in files, and their units. */
public enum Quantity {
  STRAIN(
      Curve.STRAIN,
      Units.STRAIN,
      "strain",
      "nominalstrain",
      "globalstrain",
      "remotestrain",
      "axialstrain"),
  FORCE(Curve.FORCE, Units.FORCE, "force", "load", "axialforce"),
  CTOD(Curve.CTOD, Units.LENGTH, "ctod"),
  CMOD(Curve.CMOD, Units.LENGTH, "cmod"),
  GROWTH(Curve.GROWTH, Units.LENGTH, "growth", "crackgrowth", "deltaa", "da", "δa"),
  J(Curve.J, Units.J, "j", "jintegral");

  /** Each unit's spellings, and its size in mm, N and fractions. */
  private enum Units {
    STRAIN(
        Map.of(
            "fraction - 1 mm/mm m/m in/in", 1.0,
            "percent % pct", 0.01,
            "microstrain μm/m um/m με", 1e-6)),
    FORCE(Map.of("N", 1.0, "kN", 1e3, "MN", 1e6, "lbf", 4.4482216152605, "kip", 4448.2216152605)),
    LENGTH(Map.of("mm", 1.0, "m", 1e3, "um μm", 1e-3, "in inch", 25.4)),
    J(Map.of("N/mm kJ/m2 kJ/m² kJ/m^2 N_per_mm", 1.0, "N/m J/m2 J/m² J/m^2", 1e-3, "MJ/m2", 1e3));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable, though its type cannot say so.
    private final Map<String, Double> sizes;

    Units(Map<String, Double> sizes) {
      this.sizes = sizes;
    }
  }

  private final String column;
  private final Units units;
  private final String usualNames;

  Quantity(String column, Units units, String... usualNames) {
    this.column = column;
    this.units = units;
    this.usualNames = String.join("|", usualNames);
  }

  /** Its column in a {@link Curve}, such as {@code force_N}. */
  public String column() {
    return column;
  }

  /** Its unit in a {@link Curve}; empty for strain. */
  public String unit() {
    return switch (units) {
      case STRAIN -> "";
      case FORCE -> "N";
      case LENGTH -> "mm";
      case J -> "N/mm";
    };
  }

  /** The name that studies and the command line use, such as {@code force}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The quantity with this label or this column. */
  public static Optional<Quantity> named(String name) {
    return Arrays.stream(values())
        .filter(quantity -> quantity.label().equals(name) || quantity.column.equals(name))
        .findFirst();
  }

  /** A unit's size in this quantity's own unit. Case counts only where mN could pass for MN. */
  OptionalDouble size(String unit) {
    String typed = unit.replace(" ", "").replace('µ', 'μ');
    return units.sizes.entrySet().stream()
        .filter(
            entry ->
                Arrays.stream(entry.getKey().split(" ", -1))
                    .anyMatch(
                        spelling ->
                            spelling.startsWith("M")
                                ? spelling.equals(typed)
                                : spelling.equalsIgnoreCase(typed)))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  double requireSize(String unit) {
    List<String> known =
        units.sizes.keySet().stream().map(all -> all.split(" ", 2)[0]).sorted().toList();
    return size(unit)
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + unit
                        + "\" is not a unit of "
                        + label()
                        + ". Use one of "
                        + String.join(", ", known)
                        + "."));
  }

  /** The unit that ends a name such as {@code force_kN} or {@code Strain %}, or empty. */
  String unitInName(String name) {
    for (int at = 1; at < name.length(); at++) {
      boolean boundary = "_ ,/".indexOf(name.charAt(at - 1)) >= 0 || name.charAt(at) == '%';
      String ending = name.substring(at);
      // A trailing 1 or hyphen numbers a column rather than giving its unit.
      if (boundary && !ending.matches("[-1]") && size(ending).isPresent()) {
        return ending;
      }
    }
    return "";
  }

  /** Whether a column of this name, with or without a unit, is taken for it unasked. */
  boolean goesBy(String name) {
    String stem = name.substring(0, name.length() - unitInName(name).length());
    return stem.toLowerCase(Locale.ROOT).replaceAll("[-_ ,/]", "").matches(usualNames);
  }
}
