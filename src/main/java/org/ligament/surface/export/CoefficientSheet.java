package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ligament.common.Bundled;
import org.ligament.surface.Coefficient;
import org.ligament.surface.Surface;
import org.ligament.table.export.Sheet;
import org.ligament.table.export.Sheet.Cell;

/** Lays out coefficients with a row for each term and a column for each surface. */
final class CoefficientSheet {
  private static final int ERROR_DIGITS = 3;

  private CoefficientSheet() {}

  /** {@code forPrint} writes terms for a reader, and otherwise as the stored format has them. */
  static Sheet of(List<Printed> surfaces, boolean forPrint) {
    List<String> names = surfaces.stream().map(printed -> printed.surface().name()).toList();
    boolean single = surfaces.size() == 1;
    List<String> header = new ArrayList<>(List.of("term"));
    header.addAll(single ? List.of("coefficient") : names);
    List<List<Cell>> rows = new ArrayList<>();
    for (String term : terms(surfaces)) {
      List<Cell> row =
          new ArrayList<>(List.of(Cell.text(forPrint ? bracketed(term, surfaces) : term)));
      surfaces.forEach(printed -> row.add(cell(printed, term)));
      rows.add(row);
    }
    Surface first = surfaces.get(0).surface();
    boolean natural = surfaces.get(0).natural();
    if (single && first.covariance().isPresent()) {
      header.add("standard_error");
      List<Coefficient> table =
          natural ? first.naturalCoefficientTable() : first.coefficientTable();
      for (int k = 0; k < table.size(); k++) {
        rows.get(k).add(Cell.number(table.get(k).standardError(), ERROR_DIGITS));
      }
    }
    String title =
        "Coefficients of "
            + (single ? names.get(0) : names.size() + " response surfaces")
            + " in "
            + (natural ? "natural" : "coded")
            + " units, exported by Ligament "
            + Bundled.version();
    return new Sheet(
        title, header, rows, single ? Description.of(surfaces.get(0)) : sharedNotes(surfaces));
  }

  /** The terms of all the surfaces, in the order of the table's rows. */
  static List<String> terms(List<Printed> surfaces) {
    return surfaces.stream()
        .flatMap(printed -> printed.form().labels().stream())
        .distinct()
        .toList();
  }

  /** The square of a factor called D/t is (D/t)^2, which D/t^2 would not convey. */
  private static String bracketed(String term, List<Printed> surfaces) {
    String shown = term;
    for (Printed printed : surfaces) {
      for (String name : printed.surface().parameters()) {
        if (name.matches(".*[-+/].*") && !name.equals(term)) {
          shown = shown.replaceAll("(?<=^|\\*)" + Pattern.quote(name) + "(?=$|[*^])", "($0)");
        }
      }
    }
    return shown;
  }

  private static Cell cell(Printed printed, String term) {
    int place = printed.form().labels().indexOf(term);
    return place < 0
        ? Cell.EMPTY
        : Cell.number(printed.form().coefficients()[place], Printed.ALL_DIGITS);
  }

  /** Says each thing once, naming the surfaces that it is true of unless that is all of them. */
  private static Map<String, String> sharedNotes(List<Printed> surfaces) {
    Map<String, Map<String, List<String>>> owners = new LinkedHashMap<>();
    for (Printed printed : surfaces) {
      Map<String, String> own = Description.of(printed);
      own.put(Description.EQUATION, Description.generalEquation(printed.surface(), printed.form()));
      own.forEach(
          (heading, note) ->
              owners
                  .computeIfAbsent(heading, key -> new LinkedHashMap<>())
                  .computeIfAbsent(note, key -> new ArrayList<>())
                  .add(printed.surface().name()));
    }
    Map<String, String> notes = new LinkedHashMap<>();
    owners.forEach(
        (heading, variants) ->
            variants.forEach(
                (note, names) ->
                    notes.put(
                        names.size() == surfaces.size()
                            ? heading
                            : heading + " (" + String.join(", ", names) + ")",
                        note)));
    return notes;
  }
}
