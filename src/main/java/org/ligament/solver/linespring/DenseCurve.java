package org.ligament.solver.linespring;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;

/**
 * Turns solved steps into a curve, with rows on a cubic between them. Criteria interpolate along
 * straight lines; on the steps alone, their results would ripple as the steps slid past a limit.
 */
final class DenseCurve {
  private static final int ROWS_PER_STEP = 4;

  private final List<Step> steps;
  private final double[] lengths;
  private final int peak;

  private DenseCurve(List<Step> steps, double thickness) {
    this.steps = steps;
    lengths = new double[steps.size() - 1];
    Arrays.setAll(lengths, step -> steps.get(step).distanceTo(steps.get(step + 1), thickness));
    peak = steps.indexOf(Analysis.peak(steps));
  }

  /** The curve, cut off at the pipe's strain limit. */
  static Curve of(CrackedPipe pipe, List<Step> steps) {
    DenseCurve dense = new DenseCurve(steps, pipe.thickness());
    double[] strain = dense.column(Step::strain);
    double[] ctod = dense.column(Step::ctod);
    double[] growth = new double[ctod.length];
    pipe.resistance()
        .ifPresent(
            resistance -> {
              double ligament = pipe.thickness() - pipe.flaw().depth();
              Arrays.setAll(growth, row -> Math.min(resistance.growthAt(ctod[row]), ligament));
              Arrays.parallelPrefix(growth, Math::max);
            });
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(Curve.STRAIN, strain);
    columns.put(Curve.FORCE, dense.column(Step::force));
    columns.put(Curve.CTOD, ctod);
    columns.put(Curve.CMOD, dense.column(Step::cmod));
    columns.put(Curve.GROWTH, growth);
    columns.put(Curve.J, dense.column(Step::j));
    for (int row = 1; row < strain.length; row++) {
      if (strain[row] >= pipe.maxStrain()) {
        cut(columns, row, pipe.maxStrain());
        break;
      }
    }
    return new Curve(columns);
  }

  private static void cut(Map<String, double[]> columns, int last, double limit) {
    double[] strain = columns.getOrDefault(Curve.STRAIN, new double[0]);
    double share = (limit - strain[last - 1]) / (strain[last] - strain[last - 1]);
    columns.replaceAll(
        (name, values) -> {
          double[] kept = Arrays.copyOf(values, last + 1);
          double between = kept[last - 1] + share * (kept[last] - kept[last - 1]);
          kept[last] = name.equals(Curve.STRAIN) ? limit : between;
          return kept;
        });
  }

  private double[] column(ToDoubleFunction<Step> quantity) {
    double[] values = steps.stream().mapToDouble(quantity).toArray();
    double[] rows = new double[lengths.length * ROWS_PER_STEP + 1];
    for (int step = 0; step < lengths.length; step++) {
      double rise = values[step + 1] - values[step];
      double early = lengths[step] * slope(values, step) - rise;
      double late = lengths[step] * slope(values, step + 1) - rise;
      for (int row = 0; row < ROWS_PER_STEP; row++) {
        double s = (double) row / ROWS_PER_STEP;
        rows[step * ROWS_PER_STEP + row] =
            values[step] + s * (rise + (1 - s) * ((1 - s) * early - s * late));
      }
    }
    rows[rows.length - 1] = values[lengths.length];
    return rows;
  }

  /**
   * The slope of a parabola through three steps. It is limited so that the cubic makes no turn of
   * its own, except beside the peak of force, which lies between steps.
   */
  private double slope(double[] values, int step) {
    if (lengths.length == 1) {
      return (values[1] - values[0]) / lengths[0];
    }
    if (step == 0 || step == lengths.length) {
      int end = Math.min(step, lengths.length - 1);
      double chord = (values[end + 1] - values[end]) / lengths[end];
      double slope = 2 * chord - slope(values, step == 0 ? 1 : end);
      return slope * chord > 0 ? slope : 0;
    }
    int from = step - 1;
    int to = step;
    double before = (values[from + 1] - values[from]) / lengths[from];
    double after = (values[to + 1] - values[to]) / lengths[to];
    double slope = (before * lengths[to] + after * lengths[from]) / (lengths[from] + lengths[to]);
    if (Math.abs(step - peak) <= 1) {
      return slope;
    }
    double limit = before * after > 0 ? 3 * Math.min(Math.abs(before), Math.abs(after)) : 0;
    return Math.copySign(Math.min(Math.abs(slope), limit), slope);
  }
}
