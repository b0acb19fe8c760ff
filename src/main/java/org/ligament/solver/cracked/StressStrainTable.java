package org.ligament.solver.cracked;

import java.util.List;
import org.ligament.common.InputException;
import org.ligament.pipe.material.Material;

/** True stress, MPa, against logarithmic plastic strain, from first yield on. */
public record StressStrainTable(List<Double> plasticStrains, List<Double> trueStresses) {
  public StressStrainTable {
    plasticStrains = List.copyOf(plasticStrains);
    trueStresses = List.copyOf(trueStresses);
    if (trueStresses.stream().anyMatch(stress -> stress < 20 || stress > 5000)) {
      throw new InputException(
          "the stresses of a stress-strain table must be in MPa, from 20 to 5000, and come second.");
    }
    // The rules for a flow curve are the steel's; its elastic constants play no part in them.
    Material.tabulated(1, 0, array(plasticStrains), array(trueStresses));
    if (plasticStrains.get(plasticStrains.size() - 1) > 3) {
      throw new InputException(
          "the strains of a stress-strain table must be fractions, up to 3: 5 % is 0.05.");
    }
  }

  /** The steel with this flow curve. */
  public Material material(double youngsModulus, double poissonRatio) {
    return Material.tabulated(
        youngsModulus, poissonRatio, array(plasticStrains), array(trueStresses));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
