package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Eight-node quadrilaterals over the wall of a pipe with a flaw all round, on one side of the flaw.
 * They lie in rectangular layers about a keyhole at the tip, each cut off at the wall's surfaces.
 */
final class RingMesh {
  /** The keyhole's radius, mm. */
  static final double KEYHOLE = 0.02;

  private static final int SIDE = 3;
  private static final int TOP = 4;
  private static final int SECTORS = 2 * SIDE + TOP;
  private static final double FIRST_LAYER = 0.25;
  private static final double GROWTH = 1.8;

  /** Each node's distance outwards from the tip, and from the flaw's plane. */
  final List<double[]> nodes = new ArrayList<>();

  /** Node numbers from 1, anticlockwise, corners first. */
  final List<int[]> elements = new ArrayList<>();

  /** The keyhole and the flaw's face, from the tip to the mouth. */
  final List<Integer> face = new ArrayList<>();

  private final Map<List<Long>, Integer> numbers = new HashMap<>();
  private final double depth;
  private final double ligament;

  RingMesh(double depth, double ligament, double length) {
    this.depth = depth;
    this.ligament = ligament;
    List<Double> sizes = new ArrayList<>(List.of(KEYHOLE, FIRST_LAYER));
    for (double stop :
        new double[] {Math.min(depth, ligament), Math.max(depth, ligament), length}) {
      double start = sizes.get(sizes.size() - 1);
      int count = (int) Math.ceil(Math.log(stop / start) / Math.log(GROWTH));
      for (int layer = 1; layer <= count; layer++) {
        sizes.add(layer == count ? stop : start * Math.pow(stop / start, (double) layer / count));
      }
    }
    for (int half = 0; half <= 2 * SECTORS; half++) {
      face.add(node(point(KEYHOLE, half / 2.0)));
    }
    for (int layer = 1; layer < sizes.size(); layer++) {
      addLayer(sizes.get(layer - 1), sizes.get(layer));
    }
  }

  private void addLayer(double inner, double outer) {
    int last = inner < depth ? SECTORS : SIDE + TOP;
    for (int sector = inner < ligament ? 0 : SIDE; sector < last; sector++) {
      double[] first = point(inner, sector);
      double[] second = point(inner, sector + 1);
      double[] third = point(outer, sector + 1);
      double[] fourth = point(outer, sector);
      int[] element = {
        node(first),
        node(second),
        node(third),
        node(fourth),
        node(point(inner, sector + 0.5)),
        node(middle(second, third)),
        node(point(outer, sector + 0.5)),
        node(middle(fourth, first))
      };
      elements.add(element);
      if (sector == SECTORS - 1) {
        face.addAll(List.of(element[5], element[2]));
      }
    }
  }

  /** A point on a layer's edge; sectors count from the ligament round to the face. */
  private double[] point(double size, double sector) {
    double inwards = Math.min(size, ligament);
    double outwards = Math.min(size, depth);
    double[] point;
    if (sector <= SIDE) {
      point = new double[] {-inwards, size * sector / SIDE};
    } else if (sector <= SIDE + TOP) {
      point = new double[] {-inwards + (inwards + outwards) * (sector - SIDE) / TOP, size};
    } else {
      point = new double[] {outwards, size * (SECTORS - sector) / SIDE};
    }
    double scale = size == KEYHOLE ? KEYHOLE / Math.hypot(point[0], point[1]) : 1;
    return new double[] {scale * point[0], scale * point[1]};
  }

  private static double[] middle(double[] from, double[] to) {
    return new double[] {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
  }

  private int node(double[] point) {
    return numbers.computeIfAbsent(
        List.of(Math.round(point[0] * 1e7), Math.round(point[1] * 1e7)),
        key -> {
          nodes.add(point);
          return nodes.size();
        });
  }
}
