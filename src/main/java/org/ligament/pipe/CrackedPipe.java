package org.ligament.pipe;

import java.util.Optional;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.pipe.material.Material;

/**
 * A pipe with one flaw, and its loading: internal pressure with the ends held, then axial strain.
 * Lengths are in mm and stresses in MPa.
 */
public final class CrackedPipe {
  /** The strain at which a run stops unless {@link #withMaxStrain} says otherwise. */
  public static final double DEFAULT_MAX_STRAIN = 0.15;

  private final double diameter;
  private final double thickness;
  private final Flaw flaw;
  private final Material material;
  private final double hoopRatio;
  private final Optional<ResistanceCurve> resistance;
  private final double maxStrain;

  private CrackedPipe(
      double diameter,
      double thickness,
      Flaw flaw,
      Material material,
      double hoopRatio,
      Optional<ResistanceCurve> resistance,
      double maxStrain) {
    require(thickness > flaw.depth(), "the wall must be thicker than the flaw is deep", thickness);
    require(diameter > 2 * thickness, "the diameter must be above twice the wall", diameter);
    require(flaw.length() < Math.PI * diameter, "the flaw must not circle the pipe", flaw.length());
    require(hoopRatio >= 0 && hoopRatio <= 1, "the hoop ratio must be from 0 to 1", hoopRatio);
    require(maxStrain > 0 && maxStrain < 1, "the strain limit must be a fraction", maxStrain);
    this.diameter = diameter;
    this.thickness = thickness;
    this.flaw = flaw;
    this.material = material;
    this.hoopRatio = hoopRatio;
    this.resistance = resistance;
    this.maxStrain = maxStrain;
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds || Double.isInfinite(value)) {
      throw new InputException(rule + ", but it is " + Numbers.exact(value) + ".");
    }
  }

  /** A pipe of this outer diameter, with no pressure and a crack that does not grow. */
  public static CrackedPipe of(double diameter, double thickness, Flaw flaw, Material material) {
    return new CrackedPipe(
        diameter, thickness, flaw, material, 0, Optional.empty(), DEFAULT_MAX_STRAIN);
  }

  /** With the pressure that gives this hoop stress over the 0.2 % proof stress. */
  public CrackedPipe withHoopRatio(double ratio) {
    return new CrackedPipe(diameter, thickness, flaw, material, ratio, resistance, maxStrain);
  }

  /** With a crack that tears in depth. */
  public CrackedPipe withResistance(ResistanceCurve curve) {
    return new CrackedPipe(
        diameter, thickness, flaw, material, hoopRatio, Optional.of(curve), maxStrain);
  }

  /** With the remote engineering strain at which a run stops. */
  public CrackedPipe withMaxStrain(double strain) {
    return new CrackedPipe(diameter, thickness, flaw, material, hoopRatio, resistance, strain);
  }

  /** The outer diameter. */
  public double diameter() {
    return diameter;
  }

  public double thickness() {
    return thickness;
  }

  /** The radius of the middle of the wall. */
  public double meanRadius() {
    return (diameter - thickness) / 2;
  }

  public Flaw flaw() {
    return flaw;
  }

  public Material material() {
    return material;
  }

  public double hoopRatio() {
    return hoopRatio;
  }

  /** The internal pressure, from hoop stress = p (D − t) / 2t. */
  public double pressure() {
    return hoopRatio * material.proofStress() * thickness / meanRadius();
  }

  /** The resistance to tearing; none for a stationary crack. */
  public Optional<ResistanceCurve> resistance() {
    return resistance;
  }

  public double maxStrain() {
    return maxStrain;
  }
}
