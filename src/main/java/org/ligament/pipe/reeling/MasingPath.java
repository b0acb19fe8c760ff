package org.ligament.pipe.reeling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A point in a strain history, with the reversals that the steel still remembers.
 *
 * <p>By Masing's rule, stress after a reversal follows the first-loading curve magnified twice
 * (Ernst, Appendix 1). By Rice's analysis of reversed plasticity, so does CTOD (his Eqs. 11 to 16).
 * A branch that closes a loop goes on along the branch that the loop interrupted.
 */
final class MasingPath {
  /** The unstrained state. */
  static final MasingPath START = new MasingPath(List.of(0.0));

  /**
   * One branch's part in a quantity: {@code weight} times its first-loading value at {@code
   * strain}.
   */
  record Branch(double weight, double strain) {}

  /** The remembered reversals, then the present strain. */
  private final List<Double> strains;

  private MasingPath(List<Double> strains) {
    this.strains = strains;
  }

  double strain() {
    return strains.get(strains.size() - 1);
  }

  /** The point reached by straining straight from here. */
  MasingPath to(double strain) {
    double direction = Math.signum(strain - strain());
    if (direction == 0) {
      return this;
    }
    List<Double> next = new ArrayList<>(strains);
    double origin = next.size() > 1 ? next.get(next.size() - 2) : 0;
    if (direction * (strain() - origin) >= 0) {
      next.remove(next.size() - 1);
    }
    while (next.size() > 1 && direction * (strain - next.get(next.size() - 2)) >= 0) {
      next.subList(next.size() - 2, next.size()).clear();
    }
    // The branch from the first reversal meets the first-loading curve at the opposite strain.
    if (next.size() == 1 && direction * (strain + next.get(0)) >= 0) {
      next.clear();
    }
    next.add(strain);
    return new MasingPath(next);
  }

  List<Branch> branches() {
    List<Branch> branches = new ArrayList<>();
    branches.add(new Branch(Math.signum(strains.get(0)), Math.abs(strains.get(0))));
    for (int i = 1; i < strains.size(); i++) {
      double range = strains.get(i) - strains.get(i - 1);
      branches.add(new Branch(2 * Math.signum(range), Math.abs(range) / 2));
    }
    return branches;
  }

  /** The value here of a quantity that has this curve against strain on first loading. */
  double value(DoubleUnaryOperator firstLoading) {
    double sum = 0;
    for (Branch branch : branches()) {
      sum += branch.weight * firstLoading.applyAsDouble(branch.strain);
    }
    return sum;
  }
}
