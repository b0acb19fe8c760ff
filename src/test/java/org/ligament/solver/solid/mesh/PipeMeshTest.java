package org.ligament.solver.solid.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ligament.pipe.CrackedPipe;
import org.ligament.pipe.Flaw;
import org.ligament.pipe.FlawShape;
import org.ligament.pipe.material.Material;

/** Holds the meshes to geometry: Jacobians, areas, and faces that match. */
class PipeMeshTest {
  /** The three neighbours of each corner of a brick, in right-handed order. */
  private static final int[][] NEIGHBOURS = {
    {1, 3, 4}, {2, 0, 5}, {3, 1, 6}, {0, 2, 7}, {7, 5, 0}, {4, 6, 1}, {5, 7, 2}, {6, 4, 3}
  };

  private static CrackedPipe pipe(double wall, FlawShape shape, double depth, double length) {
    return CrackedPipe.of(
        400, wall, new Flaw(shape, depth, length), Material.powerLaw(2e5, 0.3, 460, 0.07));
  }

  @Property(tries = 20, seed = "1")
  void aFocusedMeshIsSoundForAnyFlaw(
      @ForAll @DoubleRange(min = 5, max = 60) double wall,
      @ForAll @DoubleRange(min = 0.03, max = 0.9) double depthRatio,
      @ForAll @DoubleRange(min = 0, max = 1) double lengthShare,
      @ForAll FlawShape shape) {
    double depth = depthRatio * wall;
    double length = depth * Math.pow((Math.PI * 400 - 4 * wall) / depth, lengthShare);
    CrackedPipe pipe = pipe(wall, shape, depth, length);
    double size = Math.min(depth, wall - depth);
    PipeMesh mesh =
        PipeMesh.focused(
            pipe,
            new FocusedTip(0.00125 * size, 0.04 * size, 4, 2, 2.1),
            new PipeMesh.Density(2, 2.1, Double.POSITIVE_INFINITY, 0.55));
    assertNoBrickIsInsideOut(mesh);
    assertFreeFacesLieOnTheBoundary(
        pipe, mesh, at -> Math.hypot(at.ahead(), at.axial()) < 0.002 * size);
  }

  @ParameterizedTest
  @CsvSource({"20, CONSTANT_DEPTH, 4, 50", "10, SEMI_ELLIPTICAL, 1, 8"})
  void aTearingMeshIsSoundAndFillsTheWall(
      double wall, FlawShape shape, double depth, double length) {
    CrackedPipe pipe = pipe(wall, shape, depth, length);
    PipeMesh mesh =
        PipeMesh.tearing(pipe, new TearingPath(0.1, 6), new PipeMesh.Density(3, 2, 10, 0.15));
    assertNoBrickIsInsideOut(mesh);
    assertFreeFacesLieOnTheBoundary(pipe, mesh, at -> false);
    assertThat(area(mesh, at -> at.axial() == 1200))
        .isCloseTo(Math.PI * (400 - wall) * wall / 2, withinPercentage(0.5));
    assertThat(area(mesh, at -> Math.abs(at.depth() - wall) < 1e-7))
        .isCloseTo(Math.PI * (200 - wall) * 1200, withinPercentage(0.2));
    double end = shape == FlawShape.CONSTANT_DEPTH ? depth : length / 2;
    double face = depth * (length / 2 - end) + Math.PI * depth * end / 4;
    assertThat(area(mesh, at -> at.axial() == 0 && at.ahead() <= 0))
        .isCloseTo(face, withinPercentage(2));
    double[] path =
        IntStream.of(mesh.select(at -> at.arc() == 0 && at.axial() == 0.1 && at.ahead() >= 0))
            .mapToDouble(node -> mesh.point(node).depth())
            .sorted()
            .toArray();
    for (int cell = 0; cell <= 40; cell++) {
      assertThat(path[cell]).isCloseTo(depth + 0.1 * cell, within(1e-9));
    }
  }

  private static void assertNoBrickIsInsideOut(PipeMesh mesh) {
    double[][] places =
        IntStream.range(0, mesh.nodeCount())
            .mapToObj(node -> place(mesh, node))
            .toArray(double[][]::new);
    double least = Double.POSITIVE_INFINITY;
    for (int brick = 0; brick < mesh.brickCount(); brick++) {
      int[] nodes = mesh.brick(brick);
      for (int corner = 0; corner < 8; corner++) {
        double[][] edges = new double[3][];
        for (int i = 0; i < 3; i++) {
          edges[i] = difference(places[nodes[NEIGHBOURS[corner][i]]], places[nodes[corner]]);
        }
        double[] normal = cross(edges[0], edges[1]);
        least =
            Math.min(
                least, normal[0] * edges[2][0] + normal[1] * edges[2][1] + normal[2] * edges[2][2]);
      }
    }
    assertThat(least).as("the least Jacobian at a corner").isPositive();
  }

  /** Quadratic bricks follow the wall's curve, so they are judged in the unrolled wall. */
  private static double[] place(PipeMesh mesh, int node) {
    Point at = mesh.point(node);
    return mesh.brick(0).length == 8
        ? mesh.position(node)
        : new double[] {at.arc(), at.depth(), at.axial()};
  }

  /** In a conforming mesh every other face is shared by exactly two bricks. */
  private static void assertFreeFacesLieOnTheBoundary(
      CrackedPipe pipe, PipeMesh mesh, Predicate<Point> keyhole) {
    Map<List<Integer>, Integer> uses = new HashMap<>();
    for (int brick = 0; brick < mesh.brickCount(); brick++) {
      int[] nodes = mesh.brick(brick);
      for (int[] face : PipeMesh.FACES) {
        Integer[] corners = {nodes[face[0]], nodes[face[1]], nodes[face[2]], nodes[face[3]]};
        Arrays.sort(corners);
        uses.merge(List.of(corners), 1, Integer::sum);
      }
    }
    List<Predicate<Point>> boundaries =
        List.of(
            keyhole,
            at -> at.axial() == 0,
            at -> at.axial() == 1200,
            at -> Math.abs(at.arc()) < 1e-7,
            at -> Math.abs(at.arc() - Math.PI * 200) < 1e-7,
            at -> Math.abs(at.depth()) < 1e-7,
            at -> Math.abs(at.depth() - pipe.thickness()) < 1e-7);
    assertThat(
            uses.entrySet().stream()
                .filter(face -> face.getValue() != 2)
                .filter(
                    face ->
                        face.getValue() > 2
                            || boundaries.stream()
                                .noneMatch(
                                    on -> face.getKey().stream().map(mesh::point).allMatch(on))))
        .isEmpty();
  }

  private static double area(PipeMesh mesh, Predicate<Point> on) {
    double area = 0;
    for (PipeMesh.Face face : mesh.faces(on)) {
      int[] nodes = mesh.brick(face.brick());
      double[][] at =
          IntStream.of(PipeMesh.FACES[face.number() - 1])
              .mapToObj(corner -> mesh.position(nodes[corner]))
              .toArray(double[][]::new);
      double[] normal = cross(difference(at[2], at[0]), difference(at[3], at[1]));
      area += Math.hypot(Math.hypot(normal[0], normal[1]), normal[2]) / 2;
    }
    return area;
  }

  private static double[] difference(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
