package org.ligament.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ligament.common.Bundled;
import org.ligament.common.Numbers;
import org.ligament.expression.Function;
import org.ligament.solver.models.Models;
import org.ligament.surface.ModelUncertainty;
import org.ligament.table.NumericRows;
import org.ligament.table.Table;

/** Bias and CoV of each collapse equation on Igland's finite-element results. */
public final class CollapseEquations {
  /** One equation on one table. */
  public record Row(String load, String equation, int cases, ModelUncertainty uncertainty) {}

  private static final Map<String, Function> FUNCTIONS = Models.functions();
  private static final List<String> EQUATIONS =
      List.of("fitted_collapse", "collapse", "superb", "bs8010");

  private CollapseEquations() {}

  public static void main(String[] args) {
    System.out.println("| load | output | cases | bias | CoV |\n| --- | --- | --- | --- | --- |");
    for (Row row : rows()) {
      System.out.println(
          String.join(
              " | ",
              "| " + row.load,
              "`" + row.equation + "`",
              String.valueOf(row.cases),
              Numbers.fixed(row.uncertainty.bias(), 3),
              Numbers.fixed(row.uncertainty.cov(), 3) + " |"));
    }
  }

  public static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    List<Case> pressure = cases("pressure");
    List<Case> bending = cases("bending");
    List<Case> combined = cases("combined");
    for (String output : List.of("collapse_pressure", "haagsma_pressure")) {
      rows.add(row("pressure", output, pressure, c -> c.pressure() / c.predict(output, 0, 0)));
    }
    for (String equation : EQUATIONS) {
      String output = equation + "_moment";
      rows.add(row("bending", output, bending, c -> c.moment() / c.predict(output, 0, 0)));
    }
    for (String equation : EQUATIONS) {
      String output = equation + "_strain";
      rows.add(row("bending", output, bending, c -> c.strain() / c.predict(output, 0, 0)));
    }
    for (String equation : EQUATIONS) {
      String output = equation + "_moment";
      rows.add(row("combined", output, combined, c -> 1 / c.loadFactor(output)));
    }
    for (String equation : EQUATIONS) {
      String output = equation + "_strain";
      List<Case> bent =
          combined.stream().filter(c -> c.strain() > 0 && c.underItsLoads(output, 1) > 0).toList();
      rows.add(row("combined", output, bent, c -> c.strain() / c.underItsLoads(output, 1)));
    }
    return rows;
  }

  private static Row row(String load, String output, List<Case> cases, ToDoubleFunction<Case> x) {
    double[] ratios = cases.stream().mapToDouble(x).toArray();
    double[] ones = cases.stream().mapToDouble(unused -> 1).toArray();
    return new Row(load, output, ratios.length, ModelUncertainty.of(ratios, ones));
  }

  private static List<Case> cases(String load) {
    String file = "doe/collapse-" + load + ".csv";
    Table table = Table.parse(file, Bundled.text(file));
    NumericRows numbers = table.numbers(table.names());
    List<Case> cases = new ArrayList<>();
    for (int row = 0; row < numbers.size(); row++) {
      Map<String, Double> cells = new HashMap<>(Map.of("ovality", 0.005, "anisotropy", 1.0));
      for (int column = 0; column < table.names().size(); column++) {
        cells.put(table.names().get(column), numbers.value(row, column));
      }
      cases.add(new Case(cells));
    }
    return cases;
  }

  /** A row of a table, as a tube with a wall of 1 mm. The ratios do not depend on size or E. */
  private record Case(Map<String, Double> cells) {
    private static final double MODULUS = 205_000;

    double diameter() {
      return cells.get("d_over_t");
    }

    /** The stress at 0.5 % strain on Tvergaard's curve (Eq. A.5). */
    double yieldStress() {
      double n = cells.get("hardening");
      double limit = cells.get("limit_strain");
      return MODULUS * limit * Math.pow(n * 0.005 / limit + 1 - n, 1 / n);
    }

    double pressure() {
      return cells.get("pressure_ratio") * 2 * yieldStress() / diameter();
    }

    double moment() {
      return cells.get("moment_ratio") * diameter() * diameter() * yieldStress();
    }

    double strain() {
      return cells.get("curvature_ratio") / (2 * diameter());
    }

    double predict(String output, double pressure, double tension) {
      Function function = FUNCTIONS.get(output);
      Map<String, Double> inputs = new HashMap<>(function.defaults());
      inputs.putAll(cells);
      inputs.putAll(Map.of("diameter", diameter() + 1, "thickness", 1.0));
      inputs.putAll(Map.of("yield_stress", yieldStress(), "youngs_modulus", MODULUS));
      inputs.putAll(Map.of("external_pressure", pressure, "tension", tension));
      return function.apply(function.parameters().stream().mapToDouble(inputs::get).toArray());
    }

    /** The table gives pressure as a share of collapse, so each equation takes its own. */
    double underItsLoads(String output, double factor) {
      String collapse = output.contains("collapse") ? "collapse_pressure" : "haagsma_pressure";
      double pressure = cells.get("pressure_over_collapse") * predict(collapse, 0, 0);
      double tension = cells.get("tension_ratio") * Math.PI * diameter() * yieldStress();
      return predict(output, factor * pressure, factor * tension);
    }

    /** The factor on all three loads that puts them on the equation's envelope. */
    double loadFactor(String output) {
      double low = 0;
      double high = 4;
      while (high - low > 1e-9) {
        double factor = (low + high) / 2;
        if (underItsLoads(output, factor) > factor * moment()) {
          low = factor;
        } else {
          high = factor;
        }
      }
      return low;
    }
  }
}
