package org.ligament.solver.linespring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ligament.curve.Criterion;
import org.ligament.curve.Curve;
import org.ligament.curve.Finding;
import org.ligament.solver.Outcome;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** A stationary crack's CTOD at one strain, from a solid model and from line-springs, in mm. */
public record SolidComparison(String name, double strain, double solid, double lineSpring) {
  private static final double[] STRAINS = {0.005, 0.01, 0.02};

  /** The solid models' tips are too distorted to trust beyond this CTOD. */
  private static final double LAST_CTOD = 1.2;

  /** Every comparison that a stored curve allows. */
  public static List<SolidComparison> of(String name) {
    NumericRows rows =
        Table.parse(name, PipeCase.solidCurve(name)).numbers(List.of(Curve.STRAIN, Curve.CTOD));
    Curve solid = new Curve(Map.of(Curve.STRAIN, rows.column(0), Curve.CTOD, rows.column(1)));
    Outcome ours = new LineSpringSolver().solve(PipeCase.named(name).stationary(0.021));
    List<SolidComparison> comparisons = new ArrayList<>();
    for (double strain : STRAINS) {
      Criterion criterion = Criterion.strain(strain);
      if (criterion.find(solid) instanceof Finding.Reached at && at.value(Curve.CTOD) < LAST_CTOD) {
        double ctod = PipeCase.read(ours, criterion, Curve.CTOD).orElse(Double.POSITIVE_INFINITY);
        comparisons.add(new SolidComparison(name, strain, at.value(Curve.CTOD), ctod));
      }
    }
    return comparisons;
  }

  public double error() {
    return lineSpring / solid - 1;
  }

  /** The median size of the errors. */
  public static double median(List<SolidComparison> all) {
    double[] sizes = all.stream().mapToDouble(one -> Math.abs(one.error())).sorted().toArray();
    return (sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2;
  }

  public static double worst(List<SolidComparison> all) {
    return all.stream().mapToDouble(one -> Math.abs(one.error())).max().orElseThrow();
  }
}
