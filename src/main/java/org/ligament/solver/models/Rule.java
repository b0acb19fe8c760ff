package org.ligament.solver.models;

import java.util.List;
import java.util.function.Predicate;

/**
 * A relation between inputs without which the equations mean nothing. It binds every output that
 * takes all of them.
 *
 * @param inputs those that it reads, starting with the one to correct
 * @param requirement what that one needs, to complete "it must be ..."
 */
record Rule(List<Input> inputs, Predicate<Values> holds, String requirement) {
  /** That one input stays below a multiple of another. */
  static Rule below(Input input, double multiple, Input other, String requirement) {
    return new Rule(
        List.of(input, other), at -> at.get(input) < multiple * at.get(other), requirement);
  }
}
