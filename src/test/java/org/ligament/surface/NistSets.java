package org.ligament.surface;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ligament.table.Table;

/** Fits NIST's Statistical Reference Datasets and counts the digits that agree with theirs. */
public final class NistSets {
  public static final List<String> NAMES =
      List.of(
          "Norris",
          "Pontius",
          "NoInt1",
          "NoInt2",
          "Filip",
          "Longley",
          "Wampler1",
          "Wampler2",
          "Wampler3",
          "Wampler4",
          "Wampler5");

  /** NIST certifies no more. */
  private static final int CERTIFIED_DIGITS = 15;

  /** The fewest correct digits in each kind of figure. */
  public record Digits(double coefficients, double standardErrors, double residualSd, double r2) {}

  private NistSets() {}

  public static Digits digits(Path folder, String name) {
    List<List<String>> certified = rowsOf(folder.resolve("certified.csv"), name);
    List<String> summary = rowsOf(folder.resolve("residual_sd.csv"), name).get(0);
    boolean longley = name.equals("Longley");
    String terms =
        certified.stream()
            .map(row -> row.get(1).substring(1))
            .map(k -> k.equals("0") ? "1" : (longley ? "x" : "x^") + k)
            .collect(Collectors.joining(","));
    String[] factors =
        longley ? new String[] {"x1", "x2", "x3", "x4", "x5", "x6"} : new String[] {"x"};
    Fit fit =
        Fit.of(
            Observations.read(folder.resolve(name + ".csv"), "y", factors),
            FitOptions.terms(terms));
    List<Coefficient> table = fit.surface().naturalCoefficientTable();
    double coefficients = CERTIFIED_DIGITS;
    double errors = CERTIFIED_DIGITS;
    for (int k = 0; k < certified.size(); k++) {
      coefficients = Math.min(coefficients, digits(table.get(k).value(), certified.get(k).get(2)));
      errors = Math.min(errors, digits(table.get(k).standardError(), certified.get(k).get(3)));
    }
    return new Digits(
        coefficients,
        errors,
        digits(fit.quality().residualSd(), summary.get(3)),
        digits(fit.quality().r2(), summary.get(4)));
  }

  /** The log relative error; the log absolute error where the certified value is zero. */
  private static double digits(double value, String certified) {
    double exact = Double.parseDouble(certified);
    return Math.min(
        CERTIFIED_DIGITS,
        -Math.log10(Math.abs(value - exact) / (exact == 0 ? 1 : Math.abs(exact))));
  }

  private static List<List<String>> rowsOf(Path file, String name) {
    Table table = Table.read(file);
    return IntStream.range(0, table.rowCount())
        .mapToObj(table::cells)
        .filter(row -> row.get(0).equals(name))
        .toList();
  }
}
