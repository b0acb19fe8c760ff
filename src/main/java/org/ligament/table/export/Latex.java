package org.ligament.table.export;

import static org.ligament.table.export.LatexText.escaped;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a sheet as LaTeX that needs no package. LaTeX lets a table run off the page, so a large
 * one is cut into blocks that fit the article class's text.
 */
final class Latex {
  /** In digits of the small size, across 345 points. */
  private static final int PAGE_WIDTH = 74;

  /** Longer text is wrapped, in half the width of the page. */
  private static final int LONGEST_CELL = PAGE_WIDTH / 2;

  private static final int COLUMN_GAP = 3;
  private static final int PAGE_LINES = 44;
  private static final int BLOCK_ROWS = 22;
  private static final int LINES_AROUND_A_BLOCK = 3;
  private static final int NOTE_LINE_LENGTH = 85;

  private final Sheet sheet;

  private Latex(Sheet sheet) {
    this.sheet = sheet;
  }

  static String write(Sheet sheet) {
    return new Latex(sheet).write();
  }

  private String write() {
    List<List<Integer>> groups = columnGroups();
    int rows = sheet.rows().size();
    int lines = groups.size() * (rows + LINES_AROUND_A_BLOCK);
    for (String note : sheet.notes().values()) {
      lines += 1 + note.length() / NOTE_LINE_LENGTH;
    }
    // A float cannot break across pages; running text can, between its blocks.
    boolean floats = lines <= PAGE_LINES;
    StringBuilder text =
        new StringBuilder(
            floats ? "\\begin{table}\n\\caption{" : "\\par\\bigskip\\noindent\\textbf{");
    text.append(escaped(sheet.title())).append(floats ? "}\n" : "}\\par\\nopagebreak\n");
    int step = floats ? PAGE_LINES : BLOCK_ROWS;
    for (List<Integer> columns : groups) {
      for (int from = 0; from < Math.max(1, rows); from += step) {
        text.append(block(columns, sheet.rows().subList(from, Math.min(rows, from + step))));
      }
    }
    text.append("\\begin{flushleft}\\footnotesize\n");
    sheet
        .notes()
        .forEach((heading, note) -> text.append(escaped(heading + ": " + note) + "\\par\n"));
    return text.append("\\end{flushleft}\n").append(floats ? "\\end{table}\n" : "").toString();
  }

  /** As many columns as fit side by side, each group led by the first column. */
  private List<List<Integer>> columnGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> group = new ArrayList<>(List.of(0));
    for (int column = 1; column < sheet.header().size(); column++) {
      if (group.size() > 1
          && group.stream().mapToInt(this::width).sum() + width(column) > PAGE_WIDTH) {
        groups.add(group);
        group = new ArrayList<>(List.of(0));
      }
      group.add(column);
    }
    groups.add(group);
    return groups;
  }

  private int width(int column) {
    int widest = LatexText.length(sheet.header().get(column));
    for (List<Sheet.Cell> row : sheet.rows()) {
      Sheet.Cell cell = row.get(column);
      String shown = cell.isNumber() ? cell.text().replace("e", " x 10") : cell.text();
      widest = Math.max(widest, LatexText.length(shown));
    }
    return Math.min(widest, LONGEST_CELL) + COLUMN_GAP;
  }

  private String block(List<Integer> columns, List<List<Sheet.Cell>> rows) {
    StringBuilder text = new StringBuilder("\\begin{center}\\small\n\\begin{tabular}{");
    columns.forEach(column -> text.append(sheet.isNumeric(column) ? 'r' : 'l'));
    text.append("}\n\\hline\n");
    text.append(row(columns, sheet.header().stream().map(Sheet.Cell::text).toList()));
    text.append("\\hline\n");
    rows.forEach(cells -> text.append(row(columns, cells)));
    return text.append("\\hline\n\\end{tabular}\n\\end{center}\n").toString();
  }

  private static String row(List<Integer> columns, List<Sheet.Cell> cells) {
    return columns.stream()
        .map(cells::get)
        .map(
            cell ->
                cell.isNumber()
                    ? "$" + cell.text().replaceFirst("e(.*)", " \\\\times 10^{$1}") + "$"
                    : wrapped(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String wrapped(String text) {
    return LatexText.length(text) <= LONGEST_CELL
        ? escaped(text)
        : "\\parbox[t]{0.5\\linewidth}{\\raggedright "
            + escaped(text).replace("\\cdot$", "\\cdot$\\allowbreak{}")
            + "\\strut}";
  }
}
