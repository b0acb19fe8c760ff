package org.ligament.solver.solid;

import java.util.stream.DoubleStream;
import org.ligament.pipe.CrackedPipe;
import org.ligament.solver.solid.mesh.FocusedTip;
import org.ligament.solver.solid.mesh.PipeMesh;

/** How finely CalculiX's model is divided. */
public enum Refinement {
  /**
   * For trying a study out. It is graded like the standard mesh: faster growth leaves too few
   * elements for the bands in which the ligament shears, which stiffens it.
   */
  COARSE(0.1, 2, 1, 1, 2.1, 0.7),
  STANDARD(0.04, 4, 2, 2, 2.1, 0.55),
  /** For checking that the standard mesh is fine enough. */
  FINE(0.025, 6, 3, 3, 1.8, 0.4);

  /** The keyhole's radius over the shorter of depth and ligament: 0.005 mm for a 4 mm flaw. */
  private static final double KEYHOLE = 0.00125;

  private final double firstRing;
  private final int rings;
  private final int sectors;
  private final int throughWall;
  private final double growth;
  private final double widestAngle;

  Refinement(
      double firstRing,
      int rings,
      int sectors,
      int throughWall,
      double growth,
      double widestAngle) {
    this.firstRing = firstRing;
    this.rings = rings;
    this.sectors = sectors;
    this.throughWall = throughWall;
    this.growth = growth;
    this.widestAngle = widestAngle;
  }

  PipeMesh mesh(CrackedPipe pipe) {
    double depth = pipe.flaw().depth();
    double size = Math.min(depth, pipe.thickness() - depth);
    return PipeMesh.focused(
        pipe,
        new FocusedTip(KEYHOLE * size, firstRing * size, rings, sectors, growth),
        new PipeMesh.Density(throughWall, growth, Double.POSITIVE_INFINITY, widestAngle));
  }

  /** The end's travel after each step, mm. Steps are shortest where the pipe yields. */
  static double[] travels(CrackedPipe pipe) {
    double yield =
        PipeMesh.length(pipe) * pipe.material().proofStress() / pipe.material().youngsModulus();
    double last = PipeDeck.travel(pipe);
    // CalculiX guesses each step from the one before, so a first that stays elastic helps the next.
    double reached = Math.min(yield, last) / 200;
    DoubleStream.Builder travels = DoubleStream.builder().add(reached);
    while (true) {
      double step =
          Math.max(
              0.06 * yield,
              reached < yield ? 0.3 * (yield - reached) : 0.15 * (reached - 0.6 * yield));
      // The CTOD leaps as the section yields, and a long step would cut the corner.
      boolean leaping = Math.abs(reached / yield - 1) < 0.15;
      reached += leaping ? step / 2 : step;
      if (reached + step / 2 >= last) {
        return travels.add(last).build().toArray();
      }
      travels.add(reached);
    }
  }
}
