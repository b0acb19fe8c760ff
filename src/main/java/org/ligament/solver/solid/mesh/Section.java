package org.ligament.solver.solid.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Quadrilaterals in a plane that cuts the crack front, on one side of the crack plane. The tip is
 * at the origin, u runs ahead of it into the ligament and z runs along the load.
 */
public final class Section {
  private final List<double[]> nodes = new ArrayList<>();
  private final List<int[]> quads = new ArrayList<>();

  private final int keyholeNodes;

  /** The first {@code keyholeNodes} nodes to be added are those of the keyhole. */
  Section(int keyholeNodes) {
    this.keyholeNodes = keyholeNodes;
  }

  int keyholeNodes() {
    return keyholeNodes;
  }

  int add(double u, double z) {
    nodes.add(new double[] {u, z});
    return nodes.size() - 1;
  }

  /** Corners go anticlockwise in (u, z). */
  void addQuad(int... corners) {
    quads.add(corners);
  }

  /** Adds a row of elements above a row of nodes, and returns its upper nodes. */
  int[] addRow(int[] below, double z) {
    int[] above = IntStream.of(below).map(node -> add(u(node), z)).toArray();
    for (int i = 1; i < below.length; i++) {
      addQuad(below[i - 1], below[i], above[i], above[i - 1]);
    }
    return above;
  }

  public int nodeCount() {
    return nodes.size();
  }

  public double u(int node) {
    return nodes.get(node)[0];
  }

  public double z(int node) {
    return nodes.get(node)[1];
  }

  public List<int[]> quads() {
    return quads.stream().map(int[]::clone).toList();
  }

  /** The nodes of the edge behind the tip, by rising z. */
  int[] rearEdge() {
    double least = nodes.stream().mapToDouble(node -> node[0]).min().orElseThrow();
    return edge(u -> u == least);
  }

  /** The nodes of the edge ahead of the tip, by rising z. */
  int[] frontEdge() {
    double most = nodes.stream().mapToDouble(node -> node[0]).max().orElseThrow();
    return edge(u -> u == most);
  }

  private int[] edge(DoublePredicate at) {
    return IntStream.range(0, nodes.size())
        .filter(node -> at.test(u(node)))
        .boxed()
        .sorted(Comparator.comparingDouble(this::z))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
