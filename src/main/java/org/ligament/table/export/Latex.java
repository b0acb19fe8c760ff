package org.ligament.table.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a sheet as LaTeX that needs no package. */
final class Latex {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" ", -1));
  private static final Map<Character, String> SPECIAL =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          // After a row's end, a bracket would be read as an option of that command.
          Map.entry('[', "{[}"),
          Map.entry('*', "$\\cdot$"),
          Map.entry('²', "$^2$"),
          Map.entry('³', "$^3$"));

  private Latex() {}

  static String write(Sheet sheet) {
    String alignment =
        IntStream.range(0, sheet.header().size())
            .mapToObj(column -> sheet.isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    StringBuilder text = new StringBuilder("\\begin{table}\n\\centering\n");
    text.append("\\caption{" + escaped(sheet.title()) + "}\n");
    text.append("\\begin{tabular}{" + alignment + "}\n\\hline\n");
    text.append(row(sheet.header().stream().map(Sheet.Cell::text).toList())).append("\\hline\n");
    sheet.rows().forEach(cells -> text.append(row(cells)));
    text.append("\\hline\n\\end{tabular}\n\\begin{flushleft}\\footnotesize\n");
    sheet
        .notes()
        .forEach((heading, note) -> text.append(escaped(heading + ": " + note) + "\\par\n"));
    return text.append("\\end{flushleft}\n\\end{table}\n").toString();
  }

  private static String row(List<Sheet.Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell.isNumber()
                    ? "$" + cell.text().replaceFirst("e(.*)", " \\\\times 10^{$1}") + "$"
                    : escaped(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      int greek = GREEK.indexOf(character);
      if (greek >= 0) {
        safe.append("$\\").append(GREEK_NAMES.get(greek)).append('$');
      } else if ("#$%&_{}".indexOf(character) >= 0) {
        safe.append('\\').append(character);
      } else {
        safe.append(
            SPECIAL.getOrDefault(
                character, Character.isISOControl(character) ? " " : String.valueOf(character)));
      }
    }
    return safe.toString().replaceAll("\\\\textasciicircum\\{}(\\d+)", "\\$^{$1}\\$");
  }
}
