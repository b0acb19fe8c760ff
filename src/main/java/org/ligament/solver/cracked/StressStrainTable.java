package org.ligament.solver.cracked;

import java.util.List;
import org.ligament.pipe.material.Material;

/** True stress, MPa, against logarithmic plastic strain, from first yield on. */
public record StressStrainTable(List<Double> plasticStrains, List<Double> trueStresses) {
  public StressStrainTable {
    plasticStrains = List.copyOf(plasticStrains);
    trueStresses = List.copyOf(trueStresses);
  }

  /** The steel with this flow curve; an {@code InputException} if it is not one. */
  public Material material(double youngsModulus, double poissonRatio) {
    return Material.tabulated(
        youngsModulus, poissonRatio, array(plasticStrains), array(trueStresses));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
