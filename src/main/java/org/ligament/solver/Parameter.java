package org.ligament.solver;

/**
 * A number that a solver takes.
 *
 * @param name its key under {@code [solver.inputs]}
 * @param unit such as {@code mm}, or empty for a pure number
 * @param required whether every run must give it
 */
public record Parameter(String name, String unit, boolean required) {
  public static Parameter required(String name, String unit) {
    return new Parameter(name, unit, true);
  }

  public static Parameter optional(String name, String unit) {
    return new Parameter(name, unit, false);
  }
}
