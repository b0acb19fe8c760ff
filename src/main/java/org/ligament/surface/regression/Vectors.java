package org.ligament.surface.regression;

/** The loops in which a large fit spends its time, small enough for the JVM to compile at once. */
public final class Vectors {
  private Vectors() {}

  /** Four running sums, since the JVM does not reorder one and each addition waits for the last. */
  static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < left.length; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return (first + second) + (third + fourth);
  }

  static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  static void subtract(double[] from, double multiple, double[] of) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= multiple * of[i];
    }
  }

  public static void multiply(double[] vector, double[] by) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= by[i];
    }
  }

  static void scale(double[] vector, double by) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= by;
    }
  }
}
