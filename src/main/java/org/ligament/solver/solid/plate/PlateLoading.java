package org.ligament.solver.solid.plate;

import org.ligament.pipe.estimation.NotchedPlate;
import org.ligament.pipe.estimation.RambergOsgood;
import org.ligament.solver.external.CalculixDeck;
import org.ligament.solver.solid.DeckText;

/** The flow curve and the load steps that suit one plate at one far-field stress. */
final class PlateLoading {
  /** How much the ratio of plastic to elastic strain grows in a step. */
  private static final double STRAIN_GROWTH = 3;

  private static final double SHARP_KNEE = 4.5;
  private static final double FAR_BEYOND_YIELD = 30;
  private static final int MOST_STEPS = 30;

  /** The table spans strains from the ligament's divided by this to the ligament's times this. */
  private static final double STRAIN_SPAN = 1e4;

  private final RambergOsgood steel;
  private final double ligamentStress;

  PlateLoading(NotchedPlate plate, double stress) {
    steel = plate.steel();
    ligamentStress = steel.referenceStress() * stress / plate.referenceStress();
  }

  private double elasticStrain() {
    return ligamentStress / steel.youngsModulus();
  }

  /** Newton's method overshoots far beyond a sharp knee, unless it starts near yield. */
  int steps() {
    double ratio = steel.plasticStrain(ligamentStress) / elasticStrain();
    return steel.exponent() < SHARP_KNEE || ratio < FAR_BEYOND_YIELD
        ? 1
        : (int) Math.min(MOST_STEPS, Math.ceil(Math.log(ratio) / Math.log(STRAIN_GROWTH)));
  }

  String amplitude() {
    DeckText text = new DeckText().line("*AMPLITUDE, NAME=LOAD").numbers(0, 0);
    for (int step = 1; step < steps(); step++) {
      text.numbers(step, Math.pow(STRAIN_GROWTH, (step - steps()) / (steel.exponent() - 1)));
    }
    return text.numbers(steps(), 1).toString();
  }

  /** Equal steps in the logarithm of stress, from where plastic strain no longer matters. */
  String plastic() {
    double plastic = steel.plasticStrain(ligamentStress);
    double highest = steel.stress(STRAIN_SPAN * (plastic + elasticStrain()));
    double negligible = Math.pow(elasticStrain() / plastic / STRAIN_SPAN, 1 / steel.exponent());
    double lowest = ligamentStress * Math.min(1, Math.max(negligible, 1 / STRAIN_SPAN));
    DeckText text = new DeckText().line("*PLASTIC").numbers(lowest, 0);
    int last = CalculixDeck.MOST_PLASTIC_POINTS - 1;
    for (int point = 1; point <= last; point++) {
      double stress = lowest * Math.pow(highest / lowest, point / (double) last);
      // Without this offset the table would not be concave, and CalculiX's return would cycle.
      text.numbers(stress, steel.plasticStrain(stress) - steel.plasticStrain(lowest));
    }
    return text.toString();
  }
}
