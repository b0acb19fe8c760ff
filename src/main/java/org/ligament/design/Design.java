package org.ligament.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** A parameter matrix: one point for each run, in the factors' own units. Immutable. */
public final class Design {
  /** The most runs that a design may have. */
  public static final int MAX_RUNS = 100_000;

  static final int MAX_FACTORS = 100;

  private final List<Factor> factors;
  private final List<double[]> points;

  private Design(List<Factor> factors, List<double[]> points) {
    this.factors = List.copyOf(factors);
    this.points = points;
  }

  /** The user's own points, each with a value for every factor. */
  public static Design of(List<Factor> factors, List<double[]> points) {
    requireSize(factors, points.size());
    for (double[] point : points) {
      if (point.length != factors.size()) {
        throw new InputException("each point needs " + factors.size() + " values, one a factor.");
      }
    }
    return new Design(factors, points.stream().map(double[]::clone).toList());
  }

  /** Every combination of levels, the last factor changing fastest. A range gets three levels. */
  public static Design fullFactorial(List<Factor> factors) {
    return fullFactorial(factors, 3);
  }

  /** Every combination of levels, with {@code levelsInRange} for each factor that lists none. */
  public static Design fullFactorial(List<Factor> factors, int levelsInRange) {
    return new Design(factors, LevelDesigns.fullFactorial(factors, levelsInRange));
  }

  /** The base point, then each other level of each factor with the rest at their centres. */
  public static Design oneFactorAtATime(List<Factor> factors, int levelsInRange) {
    return new Design(factors, LevelDesigns.oneFactorAtATime(factors, levelsInRange));
  }

  /**
   * A two-level fraction in which no effect of p factors is aliased with one of fewer than {@code
   * resolution} - p.
   */
  public static Design fractionalFactorial(List<Factor> factors, int resolution) {
    return coded(factors, TwoLevelFraction.ofResolution(varying(factors), resolution));
  }

  /** The two-level fraction of highest resolution found in {@code runs}, a power of two. */
  public static Design fractionalFactorialIn(List<Factor> factors, int runs) {
    return coded(factors, TwoLevelFraction.inRuns(varying(factors), runs));
  }

  /**
   * A cube of resolution V, axial points and centre runs (Box and Wilson 1951). The axial points
   * lie at the factors' limits, so that no run leaves its range.
   *
   * @param rotatable whether to shrink the cube until the design is rotatable; otherwise the axial
   *     points are the centres of its faces
   */
  public static Design centralComposite(List<Factor> factors, boolean rotatable, int centreRuns) {
    return coded(
        factors, QuadraticDesigns.centralComposite(varying(factors), rotatable, centreRuns));
  }

  /** Three levels with no run at a corner (Box and Behnken 1960), for three factors or more. */
  public static Design boxBehnken(List<Factor> factors, int centreRuns) {
    return coded(factors, QuadraticDesigns.boxBehnken(varying(factors), centreRuns));
  }

  /** One run in each of {@code runs} equal slices of every factor, with the runs pushed apart. */
  public static Design latinHypercube(List<Factor> factors, int runs, long seed) {
    requireSize(factors, runs);
    return filling(factors, LatinHypercube.maximin(varying(factors), runs, seed));
  }

  /** The first points of Sobol's sequence, so a larger design holds every smaller one. */
  public static Design sobol(List<Factor> factors, int runs) {
    requireSize(factors, runs);
    var sequence = new SobolSequenceGenerator(varying(factors));
    return filling(factors, Stream.generate(sequence::nextVector).limit(runs).toList());
  }

  public List<Factor> factors() {
    return factors;
  }

  /** The number of runs. */
  public int size() {
    return points.size();
  }

  /** A copy of every point, each in the order of the factors. */
  public List<double[]> points() {
    return points.stream().map(double[]::clone).toList();
  }

  static void requireSize(List<Factor> factors, double runs) {
    if (factors.size() > MAX_FACTORS) {
      throw new InputException("a design may have at most " + MAX_FACTORS + " factors.");
    }
    requireRuns(runs);
  }

  static void requireRuns(double runs) {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InputException(
          "a design needs from 1 to "
              + MAX_RUNS
              + " runs, and this one has "
              + Numbers.rounded(runs, 9)
              + ".");
    }
  }

  private static int varying(List<Factor> factors) {
    requireSize(factors, 1);
    if (factors.isEmpty()) {
      throw new InputException("this design needs at least one factor.");
    }
    for (Factor factor : factors) {
      if (factor.low() == factor.high()) {
        throw new InputException(
            "factor " + factor.name() + " has one level; this design needs two, or a range.");
      }
    }
    return factors.size();
  }

  private static Design coded(List<Factor> factors, List<double[]> points) {
    for (int i = 0; i < factors.size(); i++) {
      Map<Double, Double> levels = new HashMap<>();
      for (double[] point : points) {
        point[i] = levels.computeIfAbsent(point[i], factors.get(i)::atCoded);
      }
    }
    return new Design(factors, points);
  }

  private static Design filling(List<Factor> factors, List<double[]> points) {
    points.forEach(point -> Arrays.setAll(point, i -> factors.get(i).atFraction(point[i])));
    return new Design(factors, points);
  }
}
