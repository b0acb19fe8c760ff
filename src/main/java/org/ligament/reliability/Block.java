package org.ligament.reliability;

/** A reusable workspace of points, held as one column for each variable so that loops run fast. */
final class Block {
  static final int CAPACITY = 512;

  final double[][] u;
  final double[][] x;
  final double[] g;
  private final Space space;
  private final double[] row;

  Block(Space space, int capacity) {
    this.space = space;
    u = new double[space.size()][capacity];
    x = new double[space.size()][capacity];
    g = new double[capacity];
    row = new double[space.size()];
  }

  /** Fills u with independent standard normal values. */
  void draw(RandomStream random, int count) {
    for (double[] column : u) {
      random.fillNormal(column, count);
    }
  }

  /** Fills x and g from u. */
  void evaluate(int count) {
    space.variables().fromStandardNormal(u, x, count, row);
    space.evaluate(x, count, g);
  }

  /** One point of u, in an array that the next call overwrites. */
  double[] point(int index) {
    for (int i = 0; i < row.length; i++) {
      row[i] = u[i][index];
    }
    return row;
  }
}
