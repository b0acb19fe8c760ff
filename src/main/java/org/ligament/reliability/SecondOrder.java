package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ligament.common.Vectors;
import org.ligament.reliability.NoEstimate.Reason;
import org.ligament.reliability.distribution.StandardNormal;

/**
 * The paraboloid that fits the limit state at a design point. A curvature κ is positive where the
 * surface bends away from the origin.
 */
final class SecondOrder {
  /** Asymptotic formulas for the probability beyond a paraboloid. */
  enum Formula {
    BREITUNG("Breitung's", "beta"),
    HOHENBICHLER("Hohenbichler's", "phi(beta) / Phi(-beta)"),
    TVEDT("Tvedt's", "(beta + 1)");

    private final String owner;
    private final String factor;

    Formula(String owner, String factor) {
      this.owner = owner;
      this.factor = factor;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    String refusal() {
      return owner
          + " formula does not hold: the limit state curves too strongly. It needs 1 + "
          + factor
          + " * curvature clearly above 0, and a result between 0 and 1.";
    }
  }

  private static final int MOST_VARIABLES = 300;
  private static final double[] SMOOTH_STEPS = {2e-3, 0.1};
  private static final double[] NOISY_STEPS = {0.4};

  /**
   * As a factor 1 + βκ nears 0 the formulas grow without bound, though the probability does not.
   */
  private static final double LEAST_FACTOR = 0.05;

  private final Space space;
  private final double[] u;
  private final double[] outward;
  private final double beta;
  private final double[] curvatures;

  SecondOrder(Space whole, Settings settings, DesignPoint point) throws Refusal {
    space = whole.part(point.state());
    u = point.standardNormal();
    outward = Vectors.times(point.beta() < 0 ? -1 : 1, point.alpha());
    beta = Math.abs(point.beta());
    if (point.isCorner()) {
      throw notApplicable("the design point of a parallel system is a corner");
    }
    if (u.length > MOST_VARIABLES || (long) u.length * u.length > settings.budget()) {
      throw notApplicable("the curvatures of " + u.length + " variables cost too many evaluations");
    }
    curvatures = u.length == 1 ? new double[0] : curvatures(settings);
  }

  /** The probability beyond the paraboloid, or NaN where the formula does not hold. */
  double tail(Formula formula) {
    double plane = StandardNormal.cdf(-beta);
    double density = StandardNormal.density(beta);
    return switch (formula) {
      case BREITUNG -> plane * correction(beta);
      case HOHENBICHLER -> plane * correction(density / plane);
      case TVEDT -> {
        Complex product = Complex.ONE;
        for (double curvature : curvatures) {
          product = product.divide(new Complex(1 + beta * curvature, curvature).sqrt());
        }
        double first = correction(beta);
        double rest = first - correction(beta + 1) + (beta + 1) * (first - product.getReal());
        yield plane * first + (beta * plane - density) * rest;
      }
    };
  }

  /** Π (1 + factor · κ)^(−1/2). */
  private double correction(double factor) {
    double product = 1;
    for (double curvature : curvatures) {
      double term = 1 + factor * curvature;
      product *= term > LEAST_FACTOR ? 1 / Math.sqrt(term) : Double.NaN;
    }
    return product;
  }

  private double[] curvatures(Settings settings) throws Refusal {
    List<double[]> tangents = tangents();
    double centre = space.at(u);
    for (double step : settings.step() < LocalSearch.NOISY_STEP ? SMOOTH_STEPS : NOISY_STEPS) {
      double[] ends = space.at(bothSides(List.of(outward), step));
      double fall = (ends[1] - ends[0]) / (2 * step);
      double[] diagonal = bends(tangents, step, centre, fall);
      double[] wider = bends(tangents, 2 * step, centre, fall);
      // At a kink, or under noise, the apparent curvature depends on the step.
      boolean steady = true;
      for (int i = 0; i < wider.length; i++) {
        double scale = Math.max(beta, 1);
        steady &= scale * Math.abs(diagonal[i] - wider[i]) < 0.2 * (1 + scale * Math.abs(wider[i]));
      }
      if (steady) {
        return principal(tangents, diagonal, step, centre, fall);
      }
    }
    throw notApplicable("the limit state is kinked, noisy or undefined at the design point");
  }

  private double[] principal(
      List<double[]> tangents, double[] diagonal, double step, double centre, double fall)
      throws Refusal {
    double[][] matrix = new double[diagonal.length][diagonal.length];
    for (int i = 0; i < matrix.length; i++) {
      double[] tangent = tangents.get(i);
      List<double[]> sums =
          tangents.subList(0, i).stream().map(other -> Vectors.plus(tangent, 1, other)).toList();
      double[] mixed = bends(sums, step, centre, fall);
      matrix[i][i] = diagonal[i];
      for (int j = 0; j < i; j++) {
        matrix[i][j] = (mixed[j] - diagonal[i] - diagonal[j]) / 2;
        matrix[j][i] = matrix[i][j];
      }
      if (!Arrays.stream(mixed).allMatch(Double::isFinite)) {
        throw notApplicable("the limit state is undefined next to the design point");
      }
    }
    // Adding the identity keeps the iteration away from a matrix of pure rounding noise.
    double[] shifted =
        new EigenDecomposition(
                MatrixUtils.createRealMatrix(matrix)
                    .add(MatrixUtils.createRealIdentityMatrix(matrix.length)))
            .getRealEigenvalues();
    return Arrays.stream(shifted).map(value -> value - 1).toArray();
  }

  /** Second differences along each direction, over the rate at which g falls outward. */
  private double[] bends(List<double[]> directions, double step, double centre, double fall) {
    double[] g = directions.isEmpty() ? new double[0] : space.at(bothSides(directions, step));
    double[] bends = new double[directions.size()];
    Arrays.setAll(bends, i -> (g[2 * i] - 2 * centre + g[2 * i + 1]) / (step * step * fall));
    return bends;
  }

  private List<double[]> bothSides(List<double[]> directions, double step) {
    List<double[]> points = new ArrayList<>();
    for (double[] direction : directions) {
      points.add(Vectors.plus(u, step, direction));
      points.add(Vectors.plus(u, -step, direction));
    }
    return points;
  }

  /** An orthonormal basis of the tangent plane: the axes after a Householder reflection. */
  private List<double[]> tangents() {
    double[] mirror = outward.clone();
    mirror[0] += outward[0] < 0 ? -1 : 1;
    double[] unit = Vectors.unit(mirror);
    List<double[]> tangents = new ArrayList<>();
    for (int i = 1; i < u.length; i++) {
      tangents.add(Vectors.plus(Vectors.axis(u.length, i, 1), -2 * unit[i], unit));
    }
    return tangents;
  }

  private static Refusal notApplicable(String why) {
    return new Refusal(Reason.NOT_APPLICABLE, "SORM does not hold: " + why + ". Use \"auto\".");
  }
}
