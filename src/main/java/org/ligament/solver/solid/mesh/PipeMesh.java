package org.ligament.solver.solid.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ligament.pipe.CrackedPipe;

/**
 * Bricks that fill a quarter of a cracked pipe. The axis is z, the crack lies in z = 0 with its
 * centre on the x axis, and y = 0 is the other plane of symmetry. Nodes and bricks count from 0,
 * and a brick's nodes are in the order that CalculiX and Abaqus share.
 */
public final class PipeMesh {
  /** The model's length from the crack plane, in diameters: half of Sandvik's 6D. */
  public static final double DIAMETERS = 3;

  /** The corners of faces 1 to 6 of a brick. */
  static final int[][] FACES = {
    {0, 1, 2, 3}, {4, 7, 6, 5}, {0, 4, 5, 1}, {1, 5, 6, 2}, {2, 6, 7, 3}, {3, 7, 4, 0}
  };

  private static final double SAME_PLACE = 1e-7;

  /**
   * How finely the wall is divided outside the section.
   *
   * @param throughWall elements through the wall away from the flaw, and in each 45° of its end
   * @param growth the ratio of neighbouring elements' sizes round the pipe
   * @param longestOnFront the greatest element length along the crack front, mm
   * @param widestAngle the greatest angle that an element spans round the pipe, radians
   */
  public record Density(
      int throughWall, double growth, double longestOnFront, double widestAngle) {}

  /**
   * One face of a brick.
   *
   * @param number from 1 to 6
   */
  public record Face(int brick, int number) {}

  /** A node whose displacement is a weighted sum of other nodes'. */
  public record Tie(int node, Map<Integer, Double> weights) {}

  private final CrackedPipe pipe;
  private final List<Tie> keyhole;
  private final List<Point> nodes;
  private final List<int[]> bricks;

  PipeMesh(CrackedPipe pipe, List<Point> nodes, List<int[]> bricks, List<Tie> keyhole) {
    this.keyhole = keyhole;
    this.pipe = pipe;
    this.nodes = nodes;
    this.bricks = bricks;
  }

  /** Twenty-node bricks, focused on a stationary crack front. */
  public static PipeMesh focused(CrackedPipe pipe, FocusedTip tip, Density density) {
    double depth = pipe.flaw().depth();
    Section section =
        tip.section(depth / 2, pipe.thickness() - depth, length(pipe), pipe.diameter());
    return new PipeMesher(pipe, section, density).mesh(true);
  }

  /** Eight-node bricks, with cells along the path that the crack will take. */
  public static PipeMesh tearing(CrackedPipe pipe, TearingPath path, Density density) {
    double depth = pipe.flaw().depth();
    Section section =
        path.section(depth / 2, pipe.thickness() - depth, length(pipe), pipe.diameter() / 10);
    return new PipeMesher(pipe, section, density).mesh(false);
  }

  /** The model's length from the crack plane, mm. */
  public static double length(CrackedPipe pipe) {
    return DIAMETERS * pipe.diameter();
  }

  /** The longest flaw that leaves room for the elements beyond its ends, mm. */
  public static double longestFlaw(CrackedPipe pipe) {
    return Math.PI * pipe.diameter() - 4 * pipe.thickness();
  }

  public int nodeCount() {
    return nodes.size();
  }

  public int brickCount() {
    return bricks.size();
  }

  public Point point(int node) {
    return nodes.get(node);
  }

  /** A node's x, y and z. */
  public double[] position(int node) {
    Point point = nodes.get(node);
    double radius = pipe.diameter() / 2 - point.depth();
    double angle = 2 * point.arc() / pipe.diameter();
    return new double[] {
      radius * Math.cos(angle), onLengthwiseCut(point) ? 0 : radius * Math.sin(angle), point.axial()
    };
  }

  public int[] brick(int brick) {
    return bricks.get(brick).clone();
  }

  /** What keeps the keyhole smooth. Under reduced integration its nodes would zigzag and fold. */
  public List<Tie> keyhole() {
    return keyhole;
  }

  /** The bricks that touch both the keyhole and the crack's face. */
  public int[] flank() {
    double edge =
        nodes.stream()
            .filter(point -> point.axial() == 0 && point.ahead() < 0)
            .mapToDouble(Point::ahead)
            .max()
            .orElseThrow();
    return IntStream.range(0, bricks.size())
        .filter(
            brick ->
                IntStream.of(bricks.get(brick))
                    .mapToObj(this::point)
                    .anyMatch(point -> point.axial() == 0 && point.ahead() == edge))
        .toArray();
  }

  /** The nodes in y = 0. */
  public int[] lengthwiseCut() {
    return select(this::onLengthwiseCut);
  }

  /** The nodes in the crack plane that are not on the crack's face. */
  public int[] ligament() {
    return select(point -> point.axial() == 0 && point.ahead() >= 0);
  }

  /** The nodes of the end that is pulled. */
  public int[] end() {
    return select(point -> point.axial() == length(pipe));
  }

  /** The nodes of the crack's face at the flaw's centre, from its tip to its mouth. */
  public int[] crackProfile() {
    int[] plane = select(point -> point.axial() == 0 && same(point.arc(), 0));
    double tip =
        IntStream.of(plane)
            .mapToDouble(node -> point(node).ahead())
            .filter(ahead -> ahead >= 0)
            .min()
            .orElseThrow();
    return sorted(
        IntStream.of(plane).filter(node -> point(node).ahead() <= tip),
        Comparator.comparingDouble(point -> -point.depth()));
  }

  /** The corner nodes of the outer surface nearest to an axial position, by rising arc. */
  public int[] outerRing(double axial) {
    int[] outer =
        bricks.stream()
            .flatMapToInt(brick -> IntStream.of(brick).limit(8))
            .filter(node -> same(point(node).depth(), 0))
            .distinct()
            .toArray();
    double level =
        IntStream.of(outer)
            .mapToObj(node -> point(node).axial())
            .min(Comparator.comparingDouble(other -> Math.abs(other - axial)))
            .orElseThrow();
    return sorted(
        IntStream.of(outer).filter(node -> point(node).axial() == level),
        Comparator.comparingDouble(Point::arc));
  }

  /** The faces of the inner surface. */
  public List<Face> bore() {
    return faces(point -> same(point.depth(), pipe.thickness()));
  }

  /** The faces whose corners all pass a test. */
  public List<Face> faces(Predicate<Point> test) {
    return IntStream.range(0, bricks.size())
        .boxed()
        .flatMap(
            brick ->
                IntStream.range(0, FACES.length)
                    .filter(
                        face ->
                            IntStream.of(FACES[face])
                                .allMatch(corner -> test.test(point(bricks.get(brick)[corner]))))
                    .mapToObj(face -> new Face(brick, face + 1)))
        .toList();
  }

  /** The nodes that pass a test. */
  public int[] select(Predicate<Point> test) {
    return IntStream.range(0, nodes.size()).filter(node -> test.test(point(node))).toArray();
  }

  private int[] sorted(IntStream chosen, Comparator<Point> order) {
    return chosen
        .boxed()
        .sorted(Comparator.comparing(this::point, order))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean onLengthwiseCut(Point point) {
    return same(point.arc(), 0) || same(point.arc(), Math.PI * pipe.diameter() / 2);
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) < SAME_PLACE;
  }
}
