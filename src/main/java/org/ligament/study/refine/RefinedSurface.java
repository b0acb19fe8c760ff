package org.ligament.study.refine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ligament.expression.Function;
import org.ligament.surface.Axis;
import org.ligament.surface.Observations;
import org.ligament.surface.kriging.Kriging;

/**
 * What takes a surface's place after refinement: kriging through the design's and the added runs.
 */
final class RefinedSurface implements Function {
  private final Kriging kriging;
  private final List<Axis> window;
  private final double offset;

  private RefinedSurface(Kriging kriging, List<Axis> window, double offset) {
    this.kriging = kriging;
    this.window = window;
    this.offset = offset;
  }

  /** Its window is the box around all the runs. */
  static RefinedSurface through(Observations results) {
    List<double[]> points = IntStream.range(0, results.size()).mapToObj(results::point).toList();
    double[] values = IntStream.range(0, results.size()).mapToDouble(results::value).toArray();
    return new RefinedSurface(new Kriging(points, values), results.axes(), 0);
  }

  Kriging kriging() {
    return kriging;
  }

  /** Moved bodily, on the scale of the fit. */
  RefinedSurface movedBy(double by) {
    return new RefinedSurface(kriging, window, by);
  }

  @Override
  public List<String> parameters() {
    return window.stream().map(Axis::name).toList();
  }

  @Override
  public double apply(double[] arguments) {
    return kriging.value(arguments, offset);
  }

  @Override
  public Optional<String> outsideValidity(double[] arguments) {
    return Axis.outside(window, arguments);
  }
}
