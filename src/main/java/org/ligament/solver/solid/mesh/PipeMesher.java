package org.ligament.solver.solid.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ligament.pipe.CrackedPipe;

/**
 * Builds the quarter pipe from three blocks that share their faces node for node: a section swept
 * round the crack front, the core inside it, and the rest of the circumference.
 */
final class PipeMesher {
  /** The corners between which midside nodes 9 to 20 of a brick lie. */
  private static final int[][] EDGES = {
    {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
  };

  /**
   * With so few elements round the keyhole a parabola would lock it, so its edges stay straight.
   */
  private static final int FEWEST_SECTORS = 4;

  private final CrackedPipe pipe;
  private final PipeMesh.Density density;
  private final Section section;
  private final Front front;
  private final List<Point> nodes = new ArrayList<>();
  private final List<int[]> bricks = new ArrayList<>();
  private final Map<List<Integer>, Integer> midsides = new LinkedHashMap<>();

  PipeMesher(CrackedPipe pipe, Section section, PipeMesh.Density density) {
    this.pipe = pipe;
    this.section = section;
    this.density = density;
    front = new Front(pipe, density);
  }

  PipeMesh mesh(boolean quadratic) {
    sweep();
    fillCore();
    fillRest();
    if (quadratic) {
      bricks.replaceAll(this::withMidsides);
    }
    return new PipeMesh(pipe, nodes, bricks, keyholeTies());
  }

  /** Round the keyhole, nodes follow a parabola through its ends and its crown. */
  private List<PipeMesh.Tie> keyholeTies() {
    int last = section.keyholeNodes() - 1;
    List<PipeMesh.Tie> ties = new ArrayList<>();
    for (int station = 0; station <= front.last(); station++) {
      for (int node = 1; node < last; node++) {
        if (node != last / 2 && last > FEWEST_SECTORS) {
          ties.add(tie(swept(station, node), List.of(swept(station, node))));
        }
      }
    }
    midsides.forEach(
        (ends, middle) -> {
          if (ends.stream().allMatch(this::isOnKeyhole)) {
            ties.add(tie(middle, ends));
          }
        });
    return ties;
  }

  /** The tie of a node that lies midway between these swept nodes. */
  private PipeMesh.Tie tie(int node, List<Integer> between) {
    int count = section.nodeCount();
    int last = section.keyholeNodes() - 1;
    if (last == FEWEST_SECTORS) {
      return new PipeMesh.Tie(
          node, new TreeMap<>(Map.of(between.get(0), 0.5, between.get(1), 0.5)));
    }
    double round = between.stream().mapToInt(end -> end % count).average().orElseThrow() / last;
    double[] shape = {
      (1 - round) * (1 - 2 * round), 4 * round * (1 - round), round * (2 * round - 1)
    };
    Map<Integer, Double> weights = new TreeMap<>();
    for (int end : between) {
      for (int i = 0; i < shape.length; i++) {
        if (shape[i] != 0) {
          weights.merge(swept(end / count, i * last / 2), shape[i] / between.size(), Double::sum);
        }
      }
    }
    return new PipeMesh.Tie(node, weights);
  }

  private boolean isOnKeyhole(int node) {
    return node < swept(front.last() + 1, 0) && node % section.nodeCount() < section.keyholeNodes();
  }

  private int swept(int station, int node) {
    return station * section.nodeCount() + node;
  }

  private int add(Point point) {
    nodes.add(point);
    return nodes.size() - 1;
  }

  private void sweep() {
    for (int station = 0; station <= front.last(); station++) {
      for (int node = 0; node < section.nodeCount(); node++) {
        add(front.at(station, section.u(node), section.z(node)));
      }
    }
    List<int[]> quads = section.quads();
    for (int station = 0; station < front.last(); station++) {
      for (int[] quad : quads) {
        int[] brick = new int[8];
        for (int corner = 0; corner < 4; corner++) {
          brick[corner] = swept(station, quad[corner]);
          brick[corner + 4] = swept(station + 1, quad[corner]);
        }
        bricks.add(brick);
      }
    }
  }

  private void fillCore() {
    int[] edge = section.rearEdge();
    int columns = front.corner();
    int rows = density.throughWall();
    int[][][] grid = new int[edge.length][columns + 1][rows + 1];
    for (int level = 0; level < edge.length; level++) {
      Point corner = nodes.get(swept(columns, edge[level]));
      for (int row = 0; row <= rows; row++) {
        grid[level][columns][row] = swept(front.last() - row, edge[level]);
        double stretch = nodes.get(grid[level][columns][row]).arc() - corner.arc();
        for (int column = 0; column < columns; column++) {
          Point below = nodes.get(swept(column, edge[level]));
          double arc = below.arc() + stretch * below.arc() / corner.arc();
          grid[level][column][row] =
              row == rows
                  ? swept(column, edge[level])
                  : add(new Point(arc, below.depth() * row / rows, below.axial(), below.ahead()));
        }
      }
    }
    fill(grid);
  }

  private void fillRest() {
    int[] edge = section.frontEdge();
    int rows = density.throughWall();
    double radius = pipe.diameter() / 2;
    double[] arcs =
        Grading.of(
            Math.PI * radius - front.boxEnd(),
            (density.growth() - 1) * pipe.thickness(),
            density.growth(),
            density.widestAngle() * radius);
    int[][][] grid = new int[edge.length][arcs.length][rows + 1];
    for (int level = 0; level < edge.length; level++) {
      for (int row = 0; row <= rows; row++) {
        grid[level][0][row] = swept(front.last() - row, edge[level]);
        Point side = nodes.get(grid[level][0][row]);
        for (int column = 1; column < arcs.length; column++) {
          grid[level][column][row] =
              add(new Point(side.arc() + arcs[column], side.depth(), side.axial(), side.ahead()));
        }
      }
    }
    fill(grid);
  }

  /** Bricks on nodes indexed by axial position, arc and depth. */
  private void fill(int[][][] grid) {
    for (int level = 1; level < grid.length; level++) {
      int[][] near = grid[level - 1];
      int[][] far = grid[level];
      for (int i = 1; i < near.length; i++) {
        for (int k = 1; k < near[i].length; k++) {
          bricks.add(
              new int[] {
                near[i - 1][k - 1], near[i][k - 1], near[i][k], near[i - 1][k],
                far[i - 1][k - 1], far[i][k - 1], far[i][k], far[i - 1][k]
              });
        }
      }
    }
  }

  private int[] withMidsides(int[] corners) {
    int[] brick = Arrays.copyOf(corners, corners.length + EDGES.length);
    for (int edge = 0; edge < EDGES.length; edge++) {
      int low = Math.min(corners[EDGES[edge][0]], corners[EDGES[edge][1]]);
      int high = Math.max(corners[EDGES[edge][0]], corners[EDGES[edge][1]]);
      brick[corners.length + edge] =
          midsides.computeIfAbsent(List.of(low, high), key -> add(between(low, high)));
    }
    return brick;
  }

  /** Edges along the front follow its curve; all others are straight in the unrolled wall. */
  private Point between(int low, int high) {
    int count = section.nodeCount();
    if (high - low == count && high < swept(front.last() + 1, 0)) {
      int station = low / count;
      return front.at(station + 0.5, section.u(low % count), section.z(low % count));
    }
    return nodes.get(low).towards(nodes.get(high), 0.5);
  }
}
