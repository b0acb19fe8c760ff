package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.ligament.surface.Axis;
import org.ligament.surface.Surface;
import org.ligament.surface.form.Notation;
import org.ligament.table.export.SheetWorkbook;

/**
 * A worksheet that evaluates a surface at the values typed into it, from the coefficients in the
 * table's cells. Its formulas hold only numbers and cell addresses, never the user's text.
 */
final class Calculator implements Notation {
  private static final int FIRST_FACTOR_ROW = 4;
  private static final String INPUT_COLOUR = "FFF2CC";

  private final Printed printed;
  private final List<String> tableTerms;
  private final int tableColumn;

  private Calculator(Printed printed, List<String> tableTerms, int tableColumn) {
    this.printed = printed;
    this.tableTerms = tableTerms;
    this.tableColumn = tableColumn;
  }

  static void addTo(Workbook workbook, List<Printed> surfaces) {
    List<String> terms = CoefficientSheet.terms(surfaces);
    for (int k = 0; k < surfaces.size(); k++) {
      String name = surfaces.size() == 1 ? "Calculator" : "Calculator " + (k + 1);
      new Calculator(surfaces.get(k), terms, k + 1).fill(workbook.newWorksheet(name));
    }
  }

  private void fill(Worksheet sheet) {
    Surface surface = printed.surface();
    SheetWorkbook.heading(
        sheet,
        FIRST_FACTOR_ROW - 1,
        List.of("factor", "value (type here)", "unit", "lowest", "highest", "coded value"));
    List<String> coded = new ArrayList<>();
    List<String> inside = new ArrayList<>();
    int row = FIRST_FACTOR_ROW;
    for (Axis axis : surface.axes()) {
      sheet.value(row, 0, axis.name());
      sheet.value(row, 1, axis.low() / 2 + axis.high() / 2);
      sheet.style(row, 1).fillColor(INPUT_COLOUR).set();
      sheet.value(row, 2, axis.unit());
      sheet.value(row, 3, axis.low());
      sheet.value(row, 4, axis.high());
      sheet.formula(
          row, 5, printed.form().codings().get(coded.size()).write(this, address(row, 1)));
      coded.add(address(row, 5));
      // The library writes formulas into its XML unescaped, so "<" cannot be used.
      inside.add(
          address(row, 1)
              + ">="
              + address(row, 3)
              + ","
              + address(row, 4)
              + ">="
              + address(row, 1));
      row++;
    }
    SheetWorkbook.heading(sheet, ++row, List.of("working", "value"));
    List<String> sums = new ArrayList<>();
    for (List<String> summands : printed.form().sums(this, coded)) {
      int first = row + 1;
      for (int k = 0; k < summands.size(); k++) {
        sheet.value(
            ++row,
            0,
            (sums.isEmpty() ? "" : surface.parameters().get(sums.size() - 1) + ", ")
                + "term "
                + (k + 1));
        sheet.formula(row, 1, summands.get(k));
      }
      sums.add("SUM(" + address(first, 1) + ":" + address(row, 1) + ")");
    }
    String product = String.join("*", sums);
    sheet.value(0, 0, surface.name());
    sheet.formula(0, 1, printed.form().exponential() ? call("exp", product) : product);
    sheet.value(0, 2, surface.unit());
    sheet.range(0, 0, 0, 2).style().bold().set();
    sheet.value(1, 0, "in the window?");
    sheet.formula(1, 1, windowCheck(inside));
  }

  /** A spreadsheet takes an empty cell for zero, which may lie in the window. */
  private static String windowCheck(List<String> inside) {
    String inputs =
        address(FIRST_FACTOR_ROW, 1) + ":" + address(FIRST_FACTOR_ROW + inside.size() - 1, 1);
    return ("IF(COUNT(" + inputs + ")=" + inside.size() + ",")
        + ("IF(AND(" + String.join(",", inside) + "),\"yes\",\"NO: extrapolated\"),")
        + "\"NO: a value is missing\")";
  }

  private static String address(int row, int column) {
    String letters = "";
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters = (char) ('A' + rest % 26) + letters;
    }
    return letters + (row + 1);
  }

  @Override
  public String coefficient(int index, double value) {
    return SheetWorkbook.TABLE
        + "!"
        + address(1 + tableTerms.indexOf(printed.form().labels().get(index)), tableColumn);
  }

  @Override
  public String number(double value) {
    return Notation.PLAIN.number(value).toUpperCase(Locale.ROOT);
  }

  @Override
  public String call(String function, String... arguments) {
    return (function.equals("log") ? "LN" : function.toUpperCase(Locale.ROOT))
        + "("
        + String.join(",", arguments)
        + ")";
  }
}
