package org.ligament.solver.linespring;

import org.ligament.pipe.material.Material;

/**
 * A flow curve as short straight pieces, 32 to each doubling of strain. A piece is found from the
 * bits of the strain, so that the inner loops need neither a search nor a power.
 *
 * <p>On a yield plateau of constant true stress the force would fall, where a real pipe holds it
 * and yields in travelling bands. So well before necking, the curve is made to rise at least fast
 * enough to keep the force rising.
 */
final class Hardening {
  private static final double OFFSET = 0x1p-20;
  private static final int DROPPED_BITS = 52 - 5;
  private static final long FIRST_PIECE = Double.doubleToRawLongBits(OFFSET) >> DROPPED_BITS;

  /** Up to a plastic strain of 16. */
  private static final int PIECES = 24 * 32;

  /** A slope over the stress below which a curve is flat; at 1 the force is constant. */
  private static final double FLAT_SLOPE = 1.05;

  /** The slope over the stress that a plateau is given. */
  private static final double PLATEAU_SLOPE = 1.5;

  private final double[] intercepts = new double[PIECES];
  private final double[] slopes = new double[PIECES];
  private final double lift;

  Hardening(Material material) {
    double plateauEnd = material.neckingStrain() / 2;
    double greatestLift = 0;
    double start = 0;
    double stress = material.flowStress(0);
    for (int piece = 0; piece < PIECES; piece++) {
      double end = Double.longBitsToDouble((FIRST_PIECE + piece + 1) << DROPPED_BITS) - OFFSET;
      double given = material.flowStress(end);
      boolean onPlateau = end < plateauEnd && material.hardeningSlope(start) < FLAT_SLOPE * given;
      double least = onPlateau ? PLATEAU_SLOPE * stress : 0;
      double next = Math.max(given, stress + least * (end - start));
      greatestLift = Math.max(greatestLift, next / given - 1);
      slopes[piece] = (next - stress) / (end - start);
      intercepts[piece] = stress - slopes[piece] * start;
      start = end;
      stress = next;
    }
    lift = greatestLift;
  }

  /** The greatest share by which a plateau was raised. */
  double lift() {
    return lift;
  }

  private static int piece(double plasticStrain) {
    long piece = (Double.doubleToRawLongBits(plasticStrain + OFFSET) >> DROPPED_BITS) - FIRST_PIECE;
    return (int) Math.max(0, Math.min(piece, PIECES - 1));
  }

  double stress(double plasticStrain) {
    int piece = piece(plasticStrain);
    return intercepts[piece] + slopes[piece] * plasticStrain;
  }

  double slope(double plasticStrain) {
    return slopes[piece(plasticStrain)];
  }
}
