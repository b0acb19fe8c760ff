package org.ligament.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ligament.common.Vectors;

/**
 * Finds one design point: the least |u| at which one limit state is zero, or at which all those of
 * a parallel system have failed.
 *
 * <p>This is sequential quadratic programming. Its first step is that of Hasofer-Lind and
 * Rackwitz-Fiessler (HL-RF); later steps learn the curvature by damped BFGS updates, which removes
 * the oscillation of that method. A line search on an exact penalty function shortens any step that
 * does not help or that lands where the limit state is undefined.
 */
final class LocalSearch {
  /** From this difference step on, the limit state is taken to be noisy. */
  static final double NOISY_STEP = 1e-3;

  private static final double TOLERANCE = 1e-4;
  private static final double NEAR_SURFACE = 0.05;
  private static final double LONGEST_STEP = 8;

  /** Beyond it, Φ(−β) underflows. */
  private static final double FARTHEST = 37;

  private static final int MOST_HALVINGS = 12;
  private static final double WIDEST_RETRY = 0.03;

  private final Space whole;
  private final List<Space> parts;
  private final Settings settings;
  private final int size;

  private double step;
  private double[] u;
  private double[] g;
  private double[][] gradients;
  private double[][] inverseHessian;
  private final double[] penalties;

  LocalSearch(Space space, List<LimitState> cutSet, Settings settings, double[] start) {
    this.whole = space.part(cutSet.size() == 1 ? cutSet.get(0) : LimitState.parallel(cutSet));
    this.parts = cutSet.stream().map(space::part).toList();
    this.settings = settings;
    size = space.size();
    step = settings.step();
    u = start;
    g = values(start);
    gradients = new double[0][];
    inverseHessian = identity();
    penalties = new double[parts.size()];
  }

  /** The design point, unless the search fails or comes to a place that is {@code known}. */
  Optional<DesignPoint> run(Predicate<double[]> known) {
    if (!differentiate()) {
      return Optional.empty();
    }
    for (int iteration = 0; ; iteration++) {
      double[] plain = direction(multipliers(g, null), null);
      if (isShort(plain, 0.5)) {
        return finish(plain);
      }
      boolean spent = iteration >= settings.iterations() || whole.evaluations() > settings.budget();
      boolean advanced = !spent && advance();
      if (!spent && !advanced && isShort(plain, 4)) {
        return finish(plain);
      }
      if (spent || !(advanced || retry()) || Vectors.norm(u) > FARTHEST || known.test(u)) {
        return Optional.empty();
      }
    }
  }

  /** Where a search that failed stood at its end, if that is close to the limit state. */
  Optional<double[]> endNearSurface() {
    boolean near = gradients.length > 0;
    for (int j = 0; j < gradients.length; j++) {
      near &= (g.length == 1 ? Math.abs(g[j]) : g[j]) < NEAR_SURFACE * Vectors.norm(gradients[j]);
    }
    return near && Vectors.norm(u) < FARTHEST ? Optional.of(u) : Optional.empty();
  }

  /**
   * Whether the HL-RF step is short enough to stop; under noise, shorter than so many difference
   * steps. Noise blurs the direction of a gradient far more than the distance to the surface.
   */
  private boolean isShort(double[] plain, double steps) {
    if (step < NOISY_STEP) {
      return Vectors.norm(plain) < TOLERANCE;
    }
    double along = Math.abs(Vectors.dot(plain, Vectors.unit(u)));
    return Vectors.norm(plain) < Math.min(0.6, steps * step)
        && along < Math.min(0.06, steps * step / 8);
  }

  private Optional<DesignPoint> finish(double[] lastStep) {
    double[] point = Vectors.plus(u, 1, lastStep);
    List<HalfSpace> faces = new ArrayList<>();
    double[] multipliers = multipliers(g, null);
    double[] normal = new double[size];
    for (int j = 0; j < parts.size(); j++) {
      if (Vectors.norm(gradients[j]) > 0) {
        faces.add(new HalfSpace(u, g[j], gradients[j]));
      } else if (g[j] > 0) {
        return Optional.empty();
      }
      // At a corner this average gives dβ for an equal rise of all the limit states.
      double share = parts.size() == 1 ? 1 : multipliers[j] / Arrays.stream(multipliers).sum();
      Vectors.addTo(normal, share, gradients[j], size);
    }
    if (faces.isEmpty() || !(Vectors.norm(normal) > 0)) {
      return Optional.empty();
    }
    // A limit state that only touches zero has no failure region behind the point.
    double[] behind = Vectors.plus(point, -Math.max(5e-3, 2 * step), Vectors.unit(normal));
    if (parts.size() == 1 && !Space.hits(whole.at(behind))) {
      return Optional.empty();
    }
    return Optional.of(new DesignPoint(whole.variables(), point, normal, whole.state(), faces));
  }

  /** One step with its line search and update; false if no step helps. */
  private boolean advance() {
    double[] multipliers = multipliers(g, inverseHessian);
    double[] direction = direction(multipliers, inverseHessian);
    for (int j = 0; j < penalties.length; j++) {
      double needed = 1.5 * Math.abs(multipliers[j]);
      penalties[j] = Math.max(needed, (needed + Math.min(penalties[j], 10 * needed)) / 2);
    }
    double[] from = u;
    double[] fromValues = g;
    double[][] fromGradients = gradients;
    if (!(Vectors.norm(direction) > 0) || !searchLine(direction)) {
      return false;
    }
    if (!differentiate()) {
      u = from;
      g = fromValues;
      gradients = fromGradients;
      return false;
    }
    double[] moved = Vectors.plus(u, -1, from);
    double[] change = moved.clone();
    for (int j = 0; j < multipliers.length; j++) {
      double[] turn = Vectors.plus(gradients[j], -1, fromGradients[j]);
      Vectors.addTo(change, multipliers[j], turn, size);
    }
    // Over a long step the change of gradient says little about the curvature at its end.
    if (Vectors.norm(moved) < 1.5) {
      learn(moved, change);
    }
    return true;
  }

  private boolean searchLine(double[] direction) {
    double merit = merit(u, g);
    double descent = Vectors.dot(u, direction) - (merit - Vectors.dot(u, u) / 2);
    double length = Math.min(1, LONGEST_STEP / Vectors.norm(direction));
    int halvings = step < NOISY_STEP ? MOST_HALVINGS : MOST_HALVINGS / 2;
    for (int halving = 0; halving <= halvings; halving++, length /= 2) {
      double goal = merit + 1e-4 * length * Math.min(descent, 0);
      double[] trial = Vectors.plus(u, length, direction);
      double[] values = values(trial);
      if (!(merit(trial, values) < goal) && length == 1 && allFinite(values)) {
        // A good step along a curved surface leaves it: bend the step back before cutting it.
        double[] bent = values.clone();
        Arrays.setAll(bent, j -> bent[j] - Vectors.dot(gradients[j], direction));
        double[] corrected = direction(multipliers(bent, inverseHessian), inverseHessian);
        if (Vectors.distance(corrected, direction) < Vectors.norm(direction)) {
          trial = Vectors.plus(u, 1, corrected);
          values = values(trial);
        }
      }
      if (merit(trial, values) < goal) {
        u = trial;
        g = values;
        return true;
      }
    }
    return false;
  }

  /** After a failed step: forgets the curvature, and then widens the differences against noise. */
  private boolean retry() {
    double[][] fresh = identity();
    if (!Arrays.deepEquals(inverseHessian, fresh)) {
      inverseHessian = fresh;
      return true;
    }
    double widest = Math.max(WIDEST_RETRY, Math.min(1, 3 * settings.step()));
    if (step >= widest) {
      return false;
    }
    step = step < NOISY_STEP ? NOISY_STEP : widest;
    return differentiate();
  }

  private double merit(double[] point, double[] values) {
    double merit = Vectors.dot(point, point) / 2;
    for (int j = 0; j < values.length; j++) {
      merit += penalties[j] * (values.length == 1 ? Math.abs(values[j]) : Math.max(values[j], 0));
    }
    return allFinite(values) ? merit : Double.NaN;
  }

  /** Lagrange multipliers of the quadratic subproblem, by coordinate ascent on its dual. */
  private double[] multipliers(double[] values, double @Nullable [][] metric) {
    int count = values.length;
    double[][] coupling = new double[count][count];
    double[] excess = new double[count];
    for (int j = 0; j < count; j++) {
      double[] scaled = times(metric, gradients[j]);
      excess[j] = values[j] - Vectors.dot(scaled, u);
      Arrays.setAll(coupling[j], k -> Vectors.dot(scaled, gradients[k]));
    }
    double[] multipliers = new double[count];
    for (int sweep = 0; sweep < (count == 1 ? 1 : 2000); sweep++) {
      for (int j = 0; j < count; j++) {
        if (coupling[j][j] > 0) {
          multipliers[j] += (excess[j] - Vectors.dot(coupling[j], multipliers)) / coupling[j][j];
          multipliers[j] = count == 1 ? multipliers[j] : Math.max(0, multipliers[j]);
        }
      }
    }
    return multipliers;
  }

  private double[] direction(double[] multipliers, double @Nullable [][] metric) {
    double[] lagrangian = u.clone();
    for (int j = 0; j < multipliers.length; j++) {
      Vectors.addTo(lagrangian, multipliers[j], gradients[j], size);
    }
    return Vectors.times(-1, times(metric, lagrangian));
  }

  /** The BFGS update of the inverse Hessian, damped so that it stays positive definite. */
  private void learn(double[] moved, double[] change) {
    double squared = Vectors.dot(moved, moved);
    double curvature = Vectors.dot(moved, change);
    double[] y = change;
    if (curvature < 0.2 * squared) {
      double kept = 0.8 * squared / (squared - curvature);
      y = Vectors.plus(Vectors.times(kept, change), 1 - kept, moved);
    }
    double rho = 1 / Vectors.dot(moved, y);
    double[] hy = times(inverseHessian, y);
    double outer = rho * (1 + rho * Vectors.dot(y, hy));
    for (int i = 0; i < size && Double.isFinite(outer); i++) {
      Vectors.addTo(inverseHessian[i], outer * moved[i] - rho * hy[i], moved, size);
      Vectors.addTo(inverseHessian[i], -rho * moved[i], hy, size);
    }
  }

  /** Forward differences; central ones under noise, and one-sided next to an undefined point. */
  private boolean differentiate() {
    if (!allFinite(g)) {
      return false;
    }
    double[][] found = new double[parts.size()][size];
    boolean central = step >= NOISY_STEP;
    for (int j = 0; j < found.length; j++) {
      double[] ahead = parts.get(j).at(neighbours(step));
      double[] behind = central || !allFinite(ahead) ? parts.get(j).at(neighbours(-step)) : null;
      for (int i = 0; i < size; i++) {
        double forward = (ahead[i] - g[j]) / step;
        double backward = behind == null ? Double.NaN : (g[j] - behind[i]) / step;
        double oneSided = Double.isFinite(forward) ? forward : backward;
        found[j][i] = Double.isFinite(forward + backward) ? (forward + backward) / 2 : oneSided;
      }
    }
    boolean usable =
        Arrays.stream(found).allMatch(LocalSearch::allFinite)
            && Arrays.stream(found).anyMatch(gradient -> Vectors.norm(gradient) > 0);
    gradients = usable ? found : gradients;
    return usable;
  }

  private List<double[]> neighbours(double distance) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[] point = u.clone();
      point[i] += distance;
      points.add(point);
    }
    return points;
  }

  private double[] values(double[] point) {
    return parts.stream().mapToDouble(part -> part.at(point)).toArray();
  }

  private double[][] identity() {
    double[][] identity = new double[size][];
    Arrays.setAll(identity, i -> Vectors.axis(size, i, 1));
    return identity;
  }

  /** A matrix times a vector, where null stands for the identity. */
  private static double[] times(double @Nullable [][] matrix, double[] vector) {
    return matrix == null
        ? vector
        : Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  private static boolean allFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
