package org.ligament.reliability;

/** Arithmetic on points and directions. Only {@link #addTo} changes an argument. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  /** a + factor · b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b, sum.length);
    return sum;
  }

  static void addTo(double[] sum, double factor, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * b[i];
    }
  }

  static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** The same direction at length 1; a zero vector stays zero. */
  static double[] unit(double[] a) {
    double length = norm(a);
    return times(length > 0 ? 1 / length : 0, a);
  }

  /** The part of a that is square to the unit vector {@code direction}. */
  static double[] across(double[] a, double[] direction) {
    return plus(a, -dot(a, direction), direction);
  }

  static double[] axis(int size, int index, double length) {
    double[] axis = new double[size];
    axis[index] = length;
    return axis;
  }

  /** One point of a block that is held as a column for each coordinate. */
  static double[] row(double[][] columns, int index) {
    double[] row = new double[columns.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = columns[i][index];
    }
    return row;
  }
}
