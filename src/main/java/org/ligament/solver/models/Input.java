package org.ligament.solver.models;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.ligament.common.Numbers;

/**
 * A number that a model takes.
 *
 * @param unit such as {@code mm}, or empty for a pure number
 * @param allowed the values at which the equations mean anything
 * @param requirement those values in words, to complete "it must be ..."
 * @param fallback its value where none is given
 */
record Input(
    String name,
    String unit,
    DoublePredicate allowed,
    String requirement,
    OptionalDouble fallback) {
  static Input of(String name, String unit, DoublePredicate allowed, String requirement) {
    return new Input(name, unit, allowed, requirement, OptionalDouble.empty());
  }

  static Input any(String name, String unit) {
    return of(name, unit, value -> true, "a finite number");
  }

  static Input positive(String name, String unit) {
    return of(name, unit, value -> value > 0, "above 0");
  }

  static Input atLeast(double least, String name, String unit) {
    return of(name, unit, value -> value >= least, Numbers.exact(least) + " or more");
  }

  Input withDefault(double value) {
    return new Input(name, unit, allowed, requirement, OptionalDouble.of(value));
  }

  boolean allows(double value) {
    return Double.isFinite(value) && allowed.test(value);
  }
}
