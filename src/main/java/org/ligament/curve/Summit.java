package org.ligament.curve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Places the peak of a clean curve between its rows, so that it moves continuously as the inputs
 * change and the highest row passes from one step to the next.
 *
 * <p>Columns are parabolas in the length of the path through relative strain and opening, which
 * keeps rising through a snap-back. Curvatures are limited by their neighbours', so that a sudden
 * drop leaves the peak on its row and nothing overshoots.
 */
final class Summit {
  private static final double MOST_CURVATURE_RATIO = 3;

  private final Curve curve;
  private final String column;
  private final int top;
  private final double[] path;

  /** The highest row, {@code top}, must have a row on each side. */
  Summit(Curve curve, String column, int top) {
    this.curve = curve;
    this.column = column;
    this.top = top;
    path = new double[curve.size()];
    double[][] measures =
        Stream.concat(
                Stream.of(Curve.STRAIN).filter(curve::has), LoadingPath.opening(curve).stream())
            .map(curve::column)
            .toArray(double[][]::new);
    for (int row = 1; row < path.length; row++) {
      double step = measures.length == 0 ? 1 : 0;
      for (double[] measure : measures) {
        double size = Math.abs(measure[top]);
        step = size == 0 ? step : Math.hypot(step, (measure[row] - measure[row - 1]) / size);
      }
      path[row] = path[row - 1] + step;
    }
  }

  Finding.Reached point() {
    double[] values = curve.column(column);
    double bend = curvature(values, top);
    if (!(bend < 0)) {
      return Crossing.pointAt(curve, top);
    }
    boolean before = slope(values, top - 1) + bend * length(top - 1) / 2 < 0;
    int start = before ? top - 1 : top;
    double beside = curvature(values, before ? top - 1 : top + 1);
    double limited = Double.isNaN(beside) ? bend : Math.max(bend, MOST_CURVATURE_RATIO * beside);
    if (!(limited < 0)) {
      return Crossing.pointAt(curve, top);
    }
    double share = Math.max(0, Math.min(1, 0.5 - slope(values, start) / (limited * length(start))));
    Map<String, Double> point = new LinkedHashMap<>();
    for (String name : curve.names()) {
      point.put(name, between(curve.column(name), start, share));
    }
    point.merge(column, values[top], Math::max);
    return new Finding.Reached(point, false);
  }

  private double between(double[] values, int start, double share) {
    double left = curvature(values, start);
    double right = curvature(values, start + 1);
    left = Double.isNaN(left) ? right : left;
    right = Double.isNaN(right) ? left : right;
    double most = MOST_CURVATURE_RATIO * Math.min(Math.abs(left), Math.abs(right));
    double bend = left * right > 0 ? Math.max(-most, Math.min(most, (left + right) / 2)) : 0;
    return values[start]
        + share * (values[start + 1] - values[start])
        - bend / 2 * share * (1 - share) * length(start) * length(start);
  }

  private double length(int start) {
    return path[start + 1] - path[start];
  }

  private double slope(double[] values, int start) {
    return (values[start + 1] - values[start]) / length(start);
  }

  /** NaN at the curve's ends and beside a repeated row. */
  private double curvature(double[] values, int row) {
    if (row == 0 || row == path.length - 1 || length(row - 1) == 0 || length(row) == 0) {
      return Double.NaN;
    }
    return 2 * (slope(values, row) - slope(values, row - 1)) / (path[row + 1] - path[row - 1]);
  }
}
