package org.ligament.common;

/**
 * Arithmetic on arrays of doubles. The methods that return nothing change their first argument. A
 * large fit spends its time in these loops, which are small enough for the JVM to compile at once.
 */
@Internal
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Of the first {@code count} entries. */
  public static double dot(double[] a, double[] b, int count) {
    // Four running sums, since the JVM does not reorder one and each addition waits for the last.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < count; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  /** a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b, sum.length);
    return sum;
  }

  public static void addTo(double[] sum, double factor, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * b[i];
    }
  }

  public static void subtract(double[] from, double factor, double[] b) {
    addTo(from, -factor, b, from.length);
  }

  /** Entry by entry. */
  public static void multiply(double[] a, double[] by) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= by[i];
    }
  }

  public static void scale(double[] a, double factor) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= factor;
    }
  }

  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** The same direction at length 1; a zero vector stays zero. */
  public static double[] unit(double[] a) {
    double length = norm(a);
    return times(length > 0 ? 1 / length : 0, a);
  }

  /** The part of a that is square to the unit vector {@code direction}. */
  public static double[] across(double[] a, double[] direction) {
    return plus(a, -dot(a, direction), direction);
  }

  public static double[] axis(int size, int index, double length) {
    double[] axis = new double[size];
    axis[index] = length;
    return axis;
  }

  /** One point of a block that is held as a column for each coordinate. */
  public static double[] row(double[][] columns, int index) {
    double[] row = new double[columns.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = columns[i][index];
    }
    return row;
  }
}
