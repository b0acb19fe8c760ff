package org.ligament.study.probability;

import java.util.List;
import org.ligament.expression.Function;
import org.ligament.surface.Axis;
import org.ligament.surface.Surface;

/** A surface that keeps, outside its window, the value at the nearest point inside. */
record HeldSurface(Surface surface) implements Function {
  @Override
  public List<String> parameters() {
    return surface.parameters();
  }

  @Override
  public double apply(double[] arguments) {
    double[] inside = new double[arguments.length];
    for (int k = 0; k < inside.length; k++) {
      Axis axis = surface.axes().get(k);
      inside[k] = Math.max(axis.low(), Math.min(axis.high(), arguments[k]));
    }
    return surface.value(inside);
  }
}
