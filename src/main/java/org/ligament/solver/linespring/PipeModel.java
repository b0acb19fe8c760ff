package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ligament.pipe.CrackedPipe;

/** The shell elements and line-springs of one pipe, assembled. */
final class PipeModel {
  private static final int NEAR_LAYERS = 4;
  private static final int FAR_LAYERS = 2;

  /** The least depth, in thicknesses, of a spring near the flaw's end. */
  private static final double SHALLOWEST = 1e-4;

  /** From the flaw to the strain gauge, as a share of the length: two diameters. */
  private static final double GAUGE = 2.0 / 3;

  final Mesh mesh;

  /** The control points' movements u, v and w. */
  final double[] movements;

  /** Internal less external forces; at a support, its reaction. */
  final double[] residual;

  /** The shell's tangent, without supports or line-springs. */
  final BlockSkyline shellTangent;

  /** The middle of the flaw. */
  final SpringPoint centre;

  private final CrackedPipe pipe;
  private final ShellElement[] elements;
  private final SpringPoint[] springs;
  private final ShellStiffness stiffness;
  private final int[] loadedEnd;
  private double pressure;

  PipeModel(CrackedPipe pipe, Mesh mesh, LigamentLaw law) {
    this.pipe = pipe;
    this.mesh = mesh;
    movements = new double[3 * mesh.size()];
    residual = new double[movements.length];
    loadedEnd = mesh.loadedEnd();
    Hardening hardening = new Hardening(pipe.material());
    elements = shell(new PlaneStress(pipe.material(), hardening));
    shellTangent = new BlockSkyline(profile(), mesh.firstFlawPoint());
    stiffness = new ShellStiffness(shellTangent, mesh.radius());
    LineSpring spring = new LineSpring(pipe, hardening, law);
    centre = springAt(spring, 0, 0, 0);
    springs = new SpringPoint[2 * mesh.flawSpans()];
    Arrays.setAll(
        springs, i -> springAt(spring, i / 2, Patch.GAUSS[i % 2], mesh.hoop().size(i / 2) / 2));
  }

  /** Bending matters only in the half of the rows nearer the flaw, which get more layers. */
  private ShellElement[] shell(PlaneStress steel) {
    Wall near = new Wall(steel, pipe.thickness(), NEAR_LAYERS);
    Wall far = new Wall(steel, pipe.thickness(), FAR_LAYERS);
    List<ShellElement> shell = new ArrayList<>();
    for (int row = 0; row < mesh.axial().spans(); row++) {
      for (int column = 0; column < mesh.columns(); column++) {
        Wall wall = 2 * row < mesh.axial().spans() ? near : far;
        shell.add(new ShellElement(new Patch(mesh, row, column), wall, mesh.radius()));
      }
    }
    return shell.toArray(ShellElement[]::new);
  }

  /** For each control point, the lowest-numbered one that shares an element with it. */
  private int[] profile() {
    int[] first = new int[mesh.size()];
    Arrays.setAll(first, point -> Math.min(point, mesh.firstFlawPoint()));
    for (ShellElement element : elements) {
      int[] points = element.patch().points;
      int lowest = Arrays.stream(points).min().orElseThrow();
      for (int point : points) {
        first[point] = Math.min(first[point], lowest);
      }
    }
    return first;
  }

  private SpringPoint springAt(LineSpring spring, int span, double share, double length) {
    Spline hoop = mesh.hoop();
    double along = (hoop.start(span) + share * hoop.size(span)) / hoop.start(mesh.flawSpans());
    double depth = pipe.flaw().depthAt(mesh.isRing() ? 0 : along * pipe.flaw().length() / 2);
    return new SpringPoint(
        spring,
        new Patch(mesh, 0, span),
        share,
        mesh.radius(),
        pipe.thickness(),
        Math.max(depth, SHALLOWEST * pipe.thickness()),
        length);
  }

  void setPressure(double pressure) {
    this.pressure = pressure;
  }

  /** Finds the stresses and the residual at the present movements, and the shell's tangent. */
  void assemble(boolean withTangent) {
    Arrays.fill(residual, 0);
    if (withTangent) {
      shellTangent.clear();
    }
    for (ShellElement element : elements) {
      element.assemble(movements, pressure, residual, withTangent ? stiffness : null);
    }
    for (SpringPoint spring : springs) {
      spring.update(movements);
      spring.addForces(residual);
    }
  }

  /** Adds the line-springs' tangent to a matrix over the movements of the flaw's points. */
  void addSpringTangent(double[][] matrix) {
    for (SpringPoint spring : springs) {
      spring.addStiffness(matrix, 3 * mesh.firstFlawPoint());
    }
  }

  /** Makes the last assembled state the start of the next step. */
  void commit() {
    for (ShellElement element : elements) {
      element.commit();
    }
    for (SpringPoint spring : springs) {
      spring.commit();
    }
    centre.commit();
  }

  double endMovement() {
    return movements[loadedEnd[0]];
  }

  /** The size of the end's reaction once the pipe yields. */
  double referenceForce() {
    return pipe.material().proofStress() * pipe.thickness() * mesh.width();
  }

  /** The reaction on the modelled part of the loaded end. */
  double endReaction() {
    double sum = 0;
    for (int equation : loadedEnd) {
      sum += residual[equation];
    }
    return sum;
  }

  /**
   * The axial force in the whole wall. A shell has no radial stress, so its stresses are the true
   * ones plus p / 2 in every direction; that does not affect yield, and is taken off here.
   */
  double wallForce() {
    double circumference = 2 * Math.PI * mesh.radius();
    return circumference * (endReaction() / mesh.width() - pressure * pipe.thickness() / 2);
  }

  /** The strain by which the shell is longer than the pipe, because of that same p / 2. */
  double pressureStrain() {
    return (0.5 - pipe.material().poissonRatio()) * pressure / pipe.material().youngsModulus();
  }

  /** The engineering strain at the gauge, as the mean round the pipe. */
  double gaugeStrain() {
    double position = GAUGE * mesh.length();
    int span = mesh.axial().spanAt(position);
    double[] slopes = mesh.axial().at(span, position)[1];
    Spline hoop = mesh.hoop();
    double sum = 0;
    for (int column = 0; column < mesh.columns(); column++) {
      // The integral of a column's spline is a third of its three spans.
      double arc = 0;
      for (int near = column - 1; near <= column + 1; near++) {
        arc += hoop.size(Math.max(0, Math.min(near, mesh.columns() - 1))) / 3;
      }
      for (int row = 0; row < 3; row++) {
        sum += arc * slopes[row] * movements[3 * mesh.point(span + row, column) + Mesh.U];
      }
    }
    return sum / mesh.width() - pressureStrain();
  }
}
