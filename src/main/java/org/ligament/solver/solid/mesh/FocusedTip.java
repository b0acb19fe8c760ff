package org.ligament.solver.solid.mesh;

/**
 * A section for a stationary crack: rings about a small keyhole, which blunts without locking.
 *
 * @param keyhole the keyhole's radius, mm
 * @param firstRing the outer radius of the first ring, mm
 * @param rings the rings between the keyhole and the nearer edge
 * @param sectors the elements in each 45° of a ring
 * @param growth the ratio of neighbouring elements' sizes beyond the rings
 */
public record FocusedTip(double keyhole, double firstRing, int rings, int sectors, double growth) {
  /** Up to this ratio of the two sides, the rings stretch to reach both edges. */
  private static final double MOST_STRETCH = 1.5;

  /**
   * Meshes the rectangle from {@code -behind} to {@code ahead}, and from 0 to {@code length}.
   *
   * @param longest the greatest element length along z
   */
  public Section section(double behind, double ahead, double length, double longest) {
    Section section = new Section(4 * sectors + 1);
    double near = Math.min(behind, ahead);
    double far = Math.max(behind, ahead);
    int layers =
        far < MOST_STRETCH * near
            ? 0
            : (int) Math.max(1, Math.round(Math.log(far / near) / Math.log(growth)));
    int[] ring =
        layers == 0 ? addRings(section, behind, ahead, near) : addRings(section, near, near, near);
    double height = near;
    for (int layer = 1; layer <= layers; layer++) {
      height = layer == layers ? far : near * Math.pow(far / near, layer / (double) layers);
      ring = addLayer(section, ring, Math.min(behind, height), Math.min(ahead, height), height);
    }
    int[] row = new int[2 * sectors + 1];
    for (int i = 0; i < row.length; i++) {
      row[i] = ring[3 * sectors - i];
    }
    double[] levels = Grading.of(length - height, height * (growth - 1), growth, longest);
    for (int level = 1; level < levels.length; level++) {
      row = section.addRow(row, level == levels.length - 1 ? length : height + levels[level]);
    }
    return section;
  }

  /** Rings that change from a half circle to a box. Returns the last, from the ligament round. */
  private int[] addRings(Section section, double behind, double ahead, double height) {
    int[] inner = new int[0];
    for (int ring = 0; ring <= rings; ring++) {
      double radius =
          ring == 0
              ? keyhole
              : firstRing * Math.pow(height / firstRing, (ring - 1.0) / (rings - 1));
      double boxness = ring == rings ? 1 : radius / height;
      int[] outer = new int[4 * sectors + 1];
      for (int i = 0; i < outer.length; i++) {
        double angle = Math.PI * i / (4 * sectors);
        double[] box = onBox(i, behind, ahead, height);
        double round = radius * (1 - boxness);
        double rise = i == 4 * sectors ? 0 : Math.sin(angle);
        outer[i] =
            section.add(
                round * Math.cos(angle) + boxness * boxness * box[0],
                round * rise + boxness * boxness * box[1]);
      }
      for (int i = 1; i < inner.length; i++) {
        section.addQuad(inner[i - 1], outer[i - 1], outer[i], inner[i]);
      }
      inner = outer;
    }
    return inner;
  }

  /** Widens the box on top and on the side that has not reached its edge. */
  private int[] addLayer(Section section, int[] inner, double behind, double ahead, double height) {
    int first = section.u(inner[0]) < ahead ? 0 : sectors;
    int last = section.u(inner[4 * sectors]) > -behind ? 4 * sectors : 3 * sectors;
    int[] outer = inner.clone();
    for (int i = first; i <= last; i++) {
      double[] box = onBox(i, behind, ahead, height);
      outer[i] = section.add(box[0], box[1]);
      if (i > first) {
        section.addQuad(inner[i - 1], outer[i - 1], outer[i], inner[i]);
      }
    }
    return outer;
  }

  /** Node i of a box: up the side ahead, back along the top and down the side behind. */
  private double[] onBox(int i, double behind, double ahead, double height) {
    if (i <= sectors) {
      return new double[] {ahead, height * i / sectors};
    }
    if (i < 3 * sectors) {
      return new double[] {ahead - (ahead + behind) * (i - sectors) / (2 * sectors), height};
    }
    return new double[] {-behind, height * (4 * sectors - i) / sectors};
  }
}
