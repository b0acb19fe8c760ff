package org.ligament.solver.linespring;

import java.util.Arrays;

/**
 * Newton's method for one step. The shell is condensed onto the flaw's control points, where the
 * unsymmetric line-springs, the end's movement and the {@link Control} join it in one small system.
 */
final class Equilibrium {
  /** The relative size of a correction that is no longer worth making. */
  private static final double TOLERANCE = 1e-5;

  /** Below this error the last factors serve, for as long as each iteration cuts it by the next. */
  private static final double NEAR = 5e-3;

  private static final double GOOD_PROGRESS = 0.25;

  /** A correction overshoots if the residual then opposes it by this share of its first push. */
  private static final double OVERSHOOT = 0.6;

  private static final double LEAST_SHARE = 0.25;
  private static final double DIVERGED = 10;
  private static final int MAX_ITERATIONS = 25;

  private final PipeModel model;
  private final int[] supports;
  private final int[] loadedEnd;
  private final boolean[] held;

  /** The first equation of the condensed system, and how many it has besides the control. */
  private final int first;

  private final int size;
  private final DenseLu condensed;

  /** The residual's derivative by the end's movement, condensed. */
  private final double[] pull;

  private final double[] correction;
  private final double[] reduced;

  Equilibrium(PipeModel model) {
    this.model = model;
    supports = model.mesh.supports();
    loadedEnd = model.mesh.loadedEnd();
    held = new boolean[model.movements.length];
    Arrays.stream(supports).forEach(equation -> held[equation] = true);
    Arrays.stream(loadedEnd).forEach(equation -> held[equation] = true);
    first = 3 * model.mesh.firstFlawPoint();
    size = held.length - first;
    condensed = new DenseLu(size + 1);
    pull = new double[held.length];
    correction = new double[held.length];
    reduced = new double[size + 1];
  }

  /** Iterates from the model's present movements, and says whether it reached equilibrium. */
  boolean solve(Control control) {
    boolean renew = true;
    double lastError = Double.POSITIVE_INFINITY;
    model.assemble(true);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (renew) {
        factorise(control);
      }
      double gap = control.gap(model.endMovement(), model.centre.opening(model.movements));
      findCorrection(gap);
      double error = error();
      if (error < TOLERANCE) {
        return true;
      }
      if (!(error < DIVERGED)) {
        return false;
      }
      renew = error > NEAR || (!renew && error > GOOD_PROGRESS * lastError);
      lastError = error;
      correct(renew, Math.abs(gap) <= 1e-9 * Math.abs(control.target()));
    }
    return false;
  }

  /**
   * Makes the correction, and takes part of it back if it overshoots. Without that, points that
   * switch between yielding and unloading can keep Newton's method in a cycle.
   */
  private void correct(boolean withTangent, boolean mayShorten) {
    double push = -work();
    move(1);
    model.assemble(withTangent);
    double resistance = work();
    if (mayShorten && push > 0 && !(resistance < OVERSHOOT * push)) {
      double share = push / (push + resistance);
      move((share > LEAST_SHARE ? share : LEAST_SHARE) - 1);
      model.assemble(withTangent);
    }
  }

  private void move(double share) {
    for (int equation = 0; equation < correction.length; equation++) {
      model.movements[equation] += share * correction[equation];
    }
  }

  /** The work of the residual on the correction. */
  private double work() {
    double sum = 0;
    for (int equation = 0; equation < correction.length; equation++) {
      sum += held[equation] ? 0 : model.residual[equation] * correction[equation];
    }
    return sum;
  }

  private void factorise(Control control) {
    BlockSkyline shell = model.shellTangent;
    Arrays.fill(pull, 0);
    for (int equation : loadedEnd) {
      shell.hold(equation, pull);
    }
    for (int equation : supports) {
      // A support does not move, so its column is of no use.
      shell.hold(equation, correction);
    }
    clearHeld(pull);
    shell.factorise();
    shell.condense(pull);
    double[][] rows = condensed.rows;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = shell.get(first + i, first + j);
      }
      rows[i][size] = pull[first + i];
    }
    model.addSpringTangent(rows);
    Arrays.fill(rows[size], 0);
    model.centre.addOpeningGradient(control.openingWeight(), rows[size], first);
    rows[size][size] = control.endWeight();
    for (int i = 0; i < size; i++) {
      if (held[first + i]) {
        for (int j = 0; j <= size; j++) {
          rows[i][j] = 0;
          rows[j][i] = 0;
        }
        rows[i][i] = 1;
      }
    }
    condensed.factorise();
  }

  private void clearHeld(double[] load) {
    for (int equation = 0; equation < load.length; equation++) {
      if (held[equation]) {
        load[equation] = 0;
      }
    }
  }

  /** Solves for the correction that also closes a gap in the control's equation. */
  private void findCorrection(double gap) {
    Arrays.setAll(correction, equation -> held[equation] ? 0 : -model.residual[equation]);
    model.shellTangent.condense(correction);
    System.arraycopy(correction, first, reduced, 0, size);
    reduced[size] = gap;
    condensed.solve(reduced);
    double endChange = reduced[size];
    for (int equation = 0; equation < first; equation++) {
      correction[equation] -= endChange * pull[equation];
    }
    System.arraycopy(reduced, 0, correction, first, size);
    model.shellTangent.expand(correction);
    for (int equation : loadedEnd) {
      correction[equation] = endChange;
    }
  }

  /** The correction's relative size: in energy, in the end's movement and in the flaw's opening. */
  private double error() {
    double work = 0;
    for (int equation = 0; equation < correction.length; equation++) {
      work += held[equation] ? 0 : Math.abs(model.residual[equation] * correction[equation]);
    }
    double end = Math.abs(model.endMovement()) + 1e-3 * model.mesh.length();
    double opening = Math.abs(model.centre.opening(model.movements)) + 1e-5 * model.mesh.radius();
    return Math.sqrt(work / (end * model.referenceForce()))
        + Math.abs(correction[loadedEnd[0]]) / end
        + 0.1 * Math.abs(model.centre.opening(correction)) / opening;
  }
}
