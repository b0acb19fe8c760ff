package org.ligament.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;

/** A limit state as a function of standard normal variables. It counts its evaluations. */
final class Space {
  private final Variables variables;
  private final LimitState state;
  private final boolean flipped;
  private final boolean undefinedFails;
  private final LongAdder evaluations;

  Space(Variables variables, LimitState state) {
    this(variables, state, false, false, new LongAdder());
  }

  private Space(
      Variables variables,
      LimitState state,
      boolean flipped,
      boolean undefinedFails,
      LongAdder evaluations) {
    this.variables = variables;
    this.state = state;
    this.flipped = flipped;
    this.undefinedFails = undefinedFails;
    this.evaluations = evaluations;
  }

  /** Whether a value belongs to the event that is sampled. One that is undefined always does. */
  static boolean hits(double g) {
    return !(g > 0);
  }

  /** The same problem with safe and failed exchanged, for when survival is the rare event. */
  Space flipped() {
    return new Space(variables, state, !flipped, undefinedFails, evaluations);
  }

  /** The same problem, failing wherever the limit state has no value. */
  Space failingWhereUndefined() {
    return new Space(variables, state, flipped, true, evaluations);
  }

  /** One part of a system, which adds to the same count. */
  Space part(LimitState part) {
    return new Space(variables, part, flipped, undefinedFails, evaluations);
  }

  boolean isFlipped() {
    return flipped;
  }

  Variables variables() {
    return variables;
  }

  LimitState state() {
    return state;
  }

  int size() {
    return variables.size();
  }

  long evaluations() {
    return evaluations.sum();
  }

  double at(double[] u) {
    return at(List.of(u))[0];
  }

  /** The value at a sample, exactly where it was taken, so that a stored run is found again. */
  double at(FailurePoint sample) {
    double[] g = new double[1];
    evaluate(
        Arrays.stream(sample.values()).mapToObj(x -> new double[] {x}).toArray(double[][]::new),
        1,
        g);
    return g[0];
  }

  /** Evaluates points as one block, so that a costly limit state can solve them in parallel. */
  double[] at(List<double[]> points) {
    double[][] x = new double[size()][points.size()];
    for (int point = 0; point < points.size(); point++) {
      double[] values = variables.fromStandardNormal(points.get(point));
      for (int i = 0; i < values.length; i++) {
        x[i][point] = values[i];
      }
    }
    double[] g = new double[points.size()];
    evaluate(x, g.length, g);
    return g;
  }

  /** Evaluates a block that is already in the variables' own units. */
  void evaluate(double[][] x, int count, double[] g) {
    evaluations.add(count);
    state.at(x, count, g);
    for (int i = 0; i < x.length; i++) {
      for (int point = 0; variables.isDependent(i) && point < count; point++) {
        g[point] = Double.isNaN(x[i][point]) ? Double.NaN : g[point];
      }
    }
    for (int point = 0; undefinedFails && point < count; point++) {
      g[point] = Double.isNaN(g[point]) ? Double.NEGATIVE_INFINITY : g[point];
    }
    for (int point = 0; flipped && point < count; point++) {
      g[point] = g[point] == 0 ? Double.MIN_VALUE : -g[point];
    }
  }

  /** The variables' values at a point, for a message. */
  String describe(double[] u) {
    return variables.named(variables.fromStandardNormal(u)).entrySet().stream()
            .limit(12)
            .map(entry -> entry.getKey() + " = " + Numbers.rounded(entry.getValue(), 4))
            .collect(Collectors.joining(", "))
        + (size() > 12 ? ", ..." : "");
  }
}
