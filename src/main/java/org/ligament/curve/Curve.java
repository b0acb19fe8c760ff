package org.ligament.curve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ligament.common.InputException;
import org.ligament.common.Spelling;

/** One run's history: named columns of finite numbers, a row for each step in the order solved. */
public final class Curve {
  /** Remote engineering strain, as a fraction. */
  public static final String STRAIN = "strain";

  /** Axial force in the whole pipe wall, N. */
  public static final String FORCE = "force_N";

  /** Crack-tip opening displacement, mm. */
  public static final String CTOD = "ctod_mm";

  /** Crack-mouth opening displacement, mm. */
  public static final String CMOD = "cmod_mm";

  /** Growth in depth by tearing, mm. */
  public static final String GROWTH = "growth_mm";

  /** J-integral, N/mm (equal to kJ/m²). */
  public static final String J = "j_N_per_mm";

  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final int size;

  /** Copies the columns, in the map's order. */
  public Curve(Map<String, double[]> columns) {
    size = columns.values().stream().findFirst().map(values -> values.length).orElse(0);
    if (size == 0) {
      throw new InputException("a curve needs at least one row.");
    }
    columns.forEach((name, values) -> this.columns.put(name, checked(name, values, size)));
  }

  private static double[] checked(String name, double[] values, int size) {
    if (values.length != size) {
      throw new InputException(
          "curve column " + name + " has " + values.length + " rows, not " + size + ".");
    }
    for (int row = 0; row < size; row++) {
      if (!Double.isFinite(values[row])) {
        throw new InputException(
            "curve column " + name + " is not a finite number in row " + (row + 1) + ".");
      }
    }
    return values.clone();
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  /** A copy of one column. */
  public double[] column(String name) {
    double[] values = columns.get(name);
    if (values == null) {
      throw new InputException(
          "the curve has no column \"" + name + "\"." + Spelling.hint(name, columns.keySet()));
    }
    return values.clone();
  }
}
