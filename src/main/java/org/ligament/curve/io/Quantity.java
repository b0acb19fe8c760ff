package org.ligament.curve.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    @SuppressWarnings(
        "ImmutableEnumChecker") // Map.copyOf is immutable, though its type cannot say so.
    private final Map<String, Double> sizes;

    private final String listed;

    Units(Map<String, Double> spellings) {
      Map<String, Double> all = new HashMap<>();
      spellings.forEach(
          (words, size) ->
              Arrays.stream(words.split(" ", -1)).forEach(word -> all.put(key(word), size)));
      sizes = Map.copyOf(all);
      listed =
          spellings.keySet().stream()
              .map(words -> words.split(" ", 2)[0])
              .sorted()
              .collect(Collectors.joining(", "));
    }

    /** Case counts only in a leading M, so that mN cannot pass for MN. */
    static String key(String unit) {
      String lower = unit.replace(" ", "").replace('µ', 'μ').toLowerCase(Locale.ROOT);
      return unit.startsWith("MN") || unit.startsWith("MJ") ? "M" + lower : lower;
    }
  }

  private static final Pattern SEPARATORS = Pattern.compile("[-_ ,/]");

  private final String column;
  private final Units units;
  private final Pattern usualNames;

  Quantity(String column, Units units, String... usualNames) {
    this.column = column;
    this.units = units;
    this.usualNames = Pattern.compile(String.join("|", usualNames));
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

  /** A unit's size in this quantity's own unit. */
  OptionalDouble size(String unit) {
    Double size = units.sizes.get(Units.key(unit));
    return size == null ? OptionalDouble.empty() : OptionalDouble.of(size);
  }

  double requireSize(String unit) {
    return size(unit)
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + unit
                        + "\" is not a unit of "
                        + label()
                        + ". Use one of "
                        + units.listed
                        + "."));
  }

  /** The unit that ends a name such as {@code force_kN} or {@code Strain %}, or empty. */
  String unitInName(String name) {
    for (int at = 1; at < name.length(); at++) {
      boolean boundary = "_ ,/".indexOf(name.charAt(at - 1)) >= 0 || name.charAt(at) == '%';
      String ending = name.substring(at);
      // A trailing 1 or hyphen numbers a column rather than giving its unit.
      if (boundary && !ending.equals("1") && !ending.equals("-") && size(ending).isPresent()) {
        return ending;
      }
    }
    return "";
  }

  /** Whether a column of this name, with or without a unit, is taken for it unasked. */
  boolean goesBy(String name) {
    String stem = name.substring(0, name.length() - unitInName(name).length());
    return usualNames
        .matcher(SEPARATORS.matcher(stem.toLowerCase(Locale.ROOT)).replaceAll(""))
        .matches();
  }
}
