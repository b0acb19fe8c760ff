package org.ligament.pipe.reeling;

/** J of a surface flaw on first loading. Everything cyclic follows from it by Masing's rule. */
@FunctionalInterface
public interface DrivingForce {
  /** J at one strain, N/mm, or NaN where it is not known. */
  @FunctionalInterface
  interface AtStrain {
    /** For a flaw of this depth and whole length, mm. */
    double j(double depth, double length);
  }

  /** At a remote strain above 0. Work that depends on the strain alone is done here, once. */
  AtStrain at(double strain);
}
