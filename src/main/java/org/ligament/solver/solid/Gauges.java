package org.ligament.solver.solid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ligament.curve.Curve;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.solid.mesh.PipeMesh;

/** The nodes at which a solid model is measured, and the curve that their displacements give. */
final class Gauges {
  /** A node's displacement along an axis (0 to 2) at every step. */
  @FunctionalInterface
  interface Displacements {
    double[] of(int node, int axis);
  }

  private static final int RADIAL = 0;
  private static final int AXIAL = 2;

  private final PipeMesh mesh;
  private final int[] profile;
  private final int[] nearRing;
  private final int[] farRing;

  /** The strain gauge spans about a diameter, centred two diameters from the flaw. */
  Gauges(CrackedPipe pipe, PipeMesh mesh) {
    this.mesh = mesh;
    profile = mesh.crackProfile();
    nearRing = mesh.outerRing(1.5 * pipe.diameter());
    farRing = mesh.outerRing(2.5 * pipe.diameter());
  }

  int[] nodes() {
    return Arrays.stream(new int[][] {profile, nearRing, farRing})
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  /** Strain, force and CMOD for the whole pipe, with a CTOD, from the quarter that is modelled. */
  Map<String, double[]> columns(Displacements moved, double[] endForce, double[] ctod) {
    double[] near = meanAxial(nearRing, moved);
    double[] far = meanAxial(farRing, moved);
    double span = mesh.point(farRing[0]).axial() - mesh.point(nearRing[0]).axial();
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(
        Curve.STRAIN,
        IntStream.range(0, near.length)
            .mapToDouble(step -> (far[step] - near[step]) / span)
            .toArray());
    columns.put(Curve.FORCE, doubled(endForce));
    columns.put(Curve.CTOD, ctod);
    columns.put(Curve.CMOD, opening(profile.length - 1, moved));
    return columns;
  }

  /** The full opening at the flaw's centre, so many nodes behind the tip. */
  double[] opening(int nodesBehind, Displacements moved) {
    return doubled(moved.of(profile[nodesBehind], AXIAL));
  }

  /** The full opening where a line at 45° from the blunted tip meets the crack's face. */
  double[] intercept(Displacements moved) {
    double[][] radial =
        IntStream.of(profile).mapToObj(node -> moved.of(node, RADIAL)).toArray(double[][]::new);
    double[][] axial =
        IntStream.of(profile).mapToObj(node -> moved.of(node, AXIAL)).toArray(double[][]::new);
    double[] ctod = new double[radial[0].length];
    for (int step = 0; step < ctod.length; step++) {
      double tip = radial[0][step] - mesh.point(profile[0]).depth();
      double above = 0;
      for (int i = 1; i < profile.length; i++) {
        double behind = radial[i][step] - mesh.point(profile[i]).depth() - tip;
        double next = axial[i][step] - behind;
        // Until the tip has blunted beyond the keyhole, the keyhole's own opening stands.
        double share = next < 0 && i > 1 ? above / (above - next) : 1;
        ctod[step] = 2 * (axial[i - 1][step] + share * (axial[i][step] - axial[i - 1][step]));
        if (next < 0) {
          break;
        }
        above = next;
      }
    }
    return ctod;
  }

  /** The mean round the circumference, by the trapezium rule. */
  private double[] meanAxial(int[] ring, Displacements moved) {
    double whole = mesh.point(ring[ring.length - 1]).arc();
    double[] mean = new double[moved.of(ring[0], AXIAL).length];
    for (int i = 0; i < ring.length; i++) {
      double width =
          mesh.point(ring[Math.min(i + 1, ring.length - 1)]).arc()
              - mesh.point(ring[Math.max(i - 1, 0)]).arc();
      double[] axial = moved.of(ring[i], AXIAL);
      Arrays.setAll(mean, step -> mean[step] + axial[step] * width / (2 * whole));
    }
    return mean;
  }

  private static double[] doubled(double[] values) {
    return Arrays.stream(values).map(value -> 2 * value).toArray();
  }
}
