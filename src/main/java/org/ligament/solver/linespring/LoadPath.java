package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.List;
import org.ligament.pipe.CrackedPipe;

/**
 * Follows a pipe's equilibrium: pressure with the end held, then arc-length steps in the plane of
 * the end's movement and the flaw's opening, each relative to its present size.
 */
final class LoadPath {
  private static final int MAX_CUTS = 8;
  private static final int PRESSURE_STEPS = 4;

  private final CrackedPipe pipe;
  private final PipeModel model;
  private final Equilibrium equilibrium;
  private final StepSize size;
  private final List<Step> steps = new ArrayList<>();

  /** The movements at the last three steps. */
  private final double[] last;

  private final double[] previous;
  private final double[] earlier;

  LoadPath(CrackedPipe pipe, PipeModel model, double fineness) {
    this.pipe = pipe;
    this.model = model;
    equilibrium = new Equilibrium(model);
    size = new StepSize(pipe, model.mesh.length(), fineness);
    last = new double[model.movements.length];
    previous = new double[last.length];
    earlier = new double[last.length];
  }

  /** The steps so far; the first is the pipe under pressure alone. */
  List<Step> steps() {
    return steps;
  }

  /** Applies the pressure, and says whether the pipe carries it. */
  boolean pressurise() {
    double hoopStress = pipe.hoopRatio() * pipe.material().proofStress();
    int count = hoopStress < 0.7 * pipe.material().flowStress(0) ? 1 : PRESSURE_STEPS;
    for (int step = 1; step <= count; step++) {
      model.setPressure(pipe.pressure() * step / count);
      if (!equilibrium.solve(Control.endMovement(model.pressureStrain() * model.mesh.length()))) {
        return false;
      }
      steps.clear();
      if (!accept()) {
        return false;
      }
    }
    return true;
  }

  /** Takes one more step, shortening it as needed, and says whether it found equilibrium. */
  boolean advance() {
    double share = 1;
    for (int cut = 0; cut <= MAX_CUTS; cut++) {
      Control control = steps.size() == 1 ? start(share) : predict(share * size.ratio(steps));
      if (equilibrium.solve(control) && accept()) {
        return true;
      }
      share /= 3;
    }
    return false;
  }

  private Control start(double share) {
    System.arraycopy(last, 0, model.movements, 0, last.length);
    return Control.endMovement(steps.get(0).endMovement() + share * size.first());
  }

  /** Moves the model on along a parabola through the last steps, and gives the line across it. */
  private Control predict(double ratio) {
    Step to = steps.get(steps.size() - 1);
    Step from = steps.get(steps.size() - 2);
    double endScale = to.endMovement();
    double openingScale = Math.abs(to.opening()) + 0.01 * pipe.thickness();
    double endChange = (to.endMovement() - from.endMovement()) / endScale;
    double openingChange = (to.opening() - from.opening()) / openingScale;
    double stepBefore = 1;
    double bend = 0;
    if (steps.size() > 2) {
      Step first = steps.get(steps.size() - 3);
      stepBefore =
          Math.hypot(
                  (from.endMovement() - first.endMovement()) / endScale,
                  (from.opening() - first.opening()) / openingScale)
              / Math.hypot(endChange, openingChange);
      bend = ratio * (1 + ratio) / (1 + stepBefore);
    }
    for (int i = 0; i < last.length; i++) {
      double step = last[i] - previous[i];
      model.movements[i] =
          last[i] + ratio * step + bend * (step - (previous[i] - earlier[i]) / stepBefore);
    }
    double endWeight = endChange / endScale;
    double openingWeight = openingChange / openingScale;
    return new Control(
        endWeight,
        openingWeight,
        endWeight * model.endMovement() + openingWeight * model.centre.opening(model.movements));
  }

  private boolean accept() {
    Step step = Step.of(model);
    if (!Double.isFinite(step.ctod() + step.cmod())) {
      return false;
    }
    model.commit();
    steps.add(step);
    System.arraycopy(previous, 0, earlier, 0, last.length);
    System.arraycopy(last, 0, previous, 0, last.length);
    System.arraycopy(model.movements, 0, last, 0, last.length);
    return true;
  }
}
