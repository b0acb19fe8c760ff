package org.ligament.reliability;

import static org.ligament.reliability.KnownProblem.alike;
import static org.ligament.reliability.KnownProblem.standard;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.ligament.reliability.distribution.Distribution;

/**
 * Problems that each defeat some method. Every pf is a closed form or an integral in one dimension,
 * evaluated here with Commons Math's special functions, which the product does not use for it.
 */
public final class HardProblems {
  private HardProblems() {}

  public static List<KnownProblem> all() {
    return Stream.of(regions(), unsmooth(), curved(), manyVariables())
        .flatMap(List::stream)
        .toList();
  }

  private static List<KnownProblem> regions() {
    return List.of(
        problem("two sides", 3, u -> 5.2 - Math.abs(u[0]), 2 * tail(5.2)),
        problem(
            "four lobes",
            2,
            u -> 12.5 - Math.abs(u[0] * u[1]),
            2 * mean(z -> tail(12.5 / Math.abs(z)))),
        problem(
            "modes in unlike units",
            4,
            u -> Math.min(1e-3 * (5.3 - u[0]), 1e6 * (5 + (u[1] + u[2]) / Math.sqrt(2))),
            either(tail(5.3), tail(5))),
        problem(
            "mode behind a cliff",
            2,
            u -> Math.min(5.5 - u[0], u[1] < -4.8 ? -1 : 9),
            either(tail(5.5), tail(4.8))),
        problem(
            "slope that turns away",
            2,
            u ->
                Math.min(
                    u[0] > 3.5 ? 4 - u[0] : 0.85 - 0.1 * u[0],
                    u[1] > 2 ? 0.5 - 0.1 * u[1] : 2.3 - u[1]),
            either(tail(4), tail(5))),
        problem(
            "island",
            2,
            u -> Math.max(Math.abs(u[0] - 3.5), Math.abs(u[1] + 3)) - 0.5,
            (tail(3) - tail(4)) * (tail(2.5) - tail(3.5))),
        problem("survival is rare", 3, u -> (u[0] + u[1] + u[2]) / Math.sqrt(3) - 4, 1 - tail(4)),
        problem("most fail", 2, u -> 0.5 - u[0] * u[0] - u[1] * u[1], Math.exp(-0.25)));
  }

  private static List<KnownProblem> unsmooth() {
    return List.of(
        problem(
            "corner of five",
            5,
            u -> 1.7 - Arrays.stream(u).min().orElseThrow(),
            Math.pow(tail(1.7), 5)),
        problem(
            "narrow wedge",
            2,
            u -> 4.5 - u[0] + 8 * Math.abs(u[1]),
            mean(z -> tail(4.5 + 8 * Math.abs(z)))),
        problem("pass or fail", 6, u -> sum(u) > 5 * Math.sqrt(6) ? -1 : 1, tail(5)),
        problem("staircase", 2, u -> 5 - Math.floor((u[0] + u[1]) / Math.sqrt(2)), tail(5)),
        problem("flat near the mean", 3, u -> Math.min(1, 5.1 - u[2]), tail(5.1)),
        problem(
            "ripples",
            2,
            u -> 4.8 - u[1] + 0.3 * Math.sin(12 * u[0]),
            mean(z -> tail(4.8 + 0.3 * Math.sin(12 * z)))));
  }

  private static List<KnownProblem> curved() {
    return List.of(
        problem("circle", 2, u -> 32 - squares(u, 0), Math.exp(-16)),
        problem("sphere of ten", 10, u -> 52 - squares(u, 0), Gamma.regularizedGammaQ(5, 26)),
        problem(
            "nearly a circle",
            2,
            u -> 5 - u[1] - 0.1 * u[0] * u[0],
            mean(z -> tail(5 - 0.1 * z * z))),
        problem("pf of 1e-15", 4, u -> 8 - sum(u) / 2, tail(8)),
        new KnownProblem(
            "corner of a cube",
            alike(4, Distribution.uniform(0, 1)),
            x -> sum(x) - 0.04,
            Math.pow(0.04, 4) / 24),
        new KnownProblem(
            "sum of exponentials",
            alike(10, Distribution.exponential(1, 0)),
            x -> 35 - sum(x),
            Gamma.regularizedGammaQ(10, 35)));
  }

  private static List<KnownProblem> manyVariables() {
    return List.of(
        problem("plane, 100", 100, u -> 5.2 - sum(u) / 10, tail(5.2)),
        problem("two planes, 100", 100, u -> 5 - Math.abs(sum(u)) / 10, 2 * tail(5)),
        problem("pass or fail, 100", 100, u -> sum(u) > 45 ? -1 : 1, tail(4.5)),
        problem("sphere, 100", 100, u -> 190 - squares(u, 0), Gamma.regularizedGammaQ(50, 95)),
        problem(
            "weakest of 100",
            100,
            u -> 5.8 - Arrays.stream(u).max().orElseThrow(),
            -Math.expm1(100 * Math.log1p(-tail(5.8)))),
        problem(
            "hidden mode, 100",
            100,
            u ->
                Math.min(
                    0.01 * (5 - (sum(u) - u[0] - u[1]) / Math.sqrt(98)),
                    100 * (5 + (u[0] + u[1]) / Math.sqrt(2))),
            either(tail(5), tail(5))),
        problem(
            "bowl, 100",
            100,
            u -> 0.1 * squares(u, 1) - 2 - u[0],
            mean(z -> new ChiSquaredDistribution(null, 99).cumulativeProbability(10 * (2 + z)))),
        problem(
            "dome in 5 of 100",
            100,
            u -> 6 - u[0] - 0.12 * squares(u, 95),
            mean(z -> z >= 6 ? 1 : Gamma.regularizedGammaQ(2.5, (6 - z) / 0.24))));
  }

  private static KnownProblem problem(String name, int size, LimitState g, double pf) {
    return new KnownProblem(name, standard(size), g, pf);
  }

  /** Φ(−z). */
  public static double tail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** The mean of a function of a standard normal variable, by the midpoint rule. */
  public static double mean(DoubleUnaryOperator function) {
    double step = 0.001;
    double sum = 0;
    for (double z = -10 + step / 2; z < 10; z += step) {
      sum += function.applyAsDouble(z) * Math.exp(-z * z / 2);
    }
    return sum * step / Math.sqrt(2 * Math.PI);
  }

  private static double either(double first, double second) {
    return first + second - first * second;
  }

  private static double sum(double[] u) {
    double sum = 0;
    for (double value : u) {
      sum += value;
    }
    return sum;
  }

  private static double squares(double[] u, int from) {
    double sum = 0;
    for (int i = from; i < u.length; i++) {
      sum += u[i] * u[i];
    }
    return sum;
  }
}
