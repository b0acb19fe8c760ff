package org.ligament.pipe.bending;

/**
 * A circumferential flaw on a bent pipe, whose strain varies as the cosine of the angle from the
 * top (Sandvik 2007, Paper 1, section 4.2.2).
 *
 * @param angle of the flaw's centre from the line of greatest tension, radians, either way round
 * @param length the whole length 2c, up to the circumference, mm
 * @param diameter the outer diameter, mm
 */
public record FlawPosition(double angle, double length, double diameter) {
  private static final double QUARTER_TURN = Math.PI / 2;

  /**
   * The strain at the point of the flaw that is nearest the top, given the strain at the top. It is
   * negative where the whole flaw is in compression.
   */
  public double strainNearestTop(double topStrain) {
    return topStrain * Math.cos(Math.max(0, fromTop() - halfAngle()));
  }

  /** The length that lies in the stretched half of the pipe, mm. */
  public double lengthInTension() {
    double centre = fromTop();
    // A long flaw near the bottom reaches the stretched half with both ends.
    return (overlap(centre) + overlap(centre - 2 * Math.PI)) * diameter / 2;
  }

  private double overlap(double centre) {
    double start = Math.max(centre - halfAngle(), -QUARTER_TURN);
    return Math.max(0, Math.min(centre + halfAngle(), QUARTER_TURN) - start);
  }

  private double halfAngle() {
    return length / diameter;
  }

  private double fromTop() {
    return Math.abs(angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI)));
  }
}
