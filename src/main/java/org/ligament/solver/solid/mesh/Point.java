package org.ligament.solver.solid.mesh;

/**
 * A place in the pipe's wall, unrolled. Lengths are in mm.
 *
 * @param arc the distance from the flaw's centre, along the outer surface
 * @param depth the distance below the outer surface
 * @param axial the distance from the crack plane
 * @param ahead the distance ahead of the crack front; negative over the crack's face
 */
public record Point(double arc, double depth, double axial, double ahead) {
  Point towards(Point other, double share) {
    return new Point(
        arc + share * (other.arc - arc),
        depth + share * (other.depth - depth),
        axial + share * (other.axial - axial),
        ahead + share * (other.ahead - ahead));
  }
}
