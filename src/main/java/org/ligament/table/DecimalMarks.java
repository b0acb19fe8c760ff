package org.ligament.table;

import org.ligament.common.InputException;

/**
 * Decides whether a cell's point or comma is its decimal mark. Most cells show it themselves. Those
 * like {@code 1,234} follow their column, then the table, and are otherwise refused.
 */
final class DecimalMarks {
  private final Table table;
  private final boolean onlyPoints;
  private final boolean[] commaSeen;
  private final boolean[] pointSeen;
  private boolean anyComma;
  private boolean anyPoint;

  DecimalMarks(Table table) {
    this.table = table;
    int width = table.layout().header().width();
    commaSeen = new boolean[width];
    pointSeen = new boolean[width];
    onlyPoints = !table.mayHoldCommas();
    Cells cells = table.cursor();
    for (int row = 0; !onlyPoints && row < table.rowCount(); row++) {
      table.moveTo(cells, row);
      for (int column = 0; column < Math.min(width, cells.count()); column++) {
        commaSeen[column] = commaSeen[column] || proves(cells, column, ',', '.');
        pointSeen[column] = pointSeen[column] || proves(cells, column, '.', ',');
        anyComma |= commaSeen[column];
        anyPoint |= pointSeen[column];
      }
    }
  }

  private static boolean proves(Cells cells, int column, char mark, char other) {
    return cells.contains(column, mark)
        && !Double.isNaN(cells.number(column, mark))
        && Double.isNaN(cells.number(column, other));
  }

  /** The cell's number, or NaN. */
  double number(Cells cells, int row, int column) {
    if (onlyPoints || column >= cells.count()) {
      return cells.number(column, '.');
    }
    boolean hasComma = cells.contains(column, ',');
    if (!hasComma && !anyComma) {
      return cells.number(column, '.');
    }
    if (commaSeen[column] && !pointSeen[column] && !cells.contains(column, '.')) {
      return cells.number(column, ',');
    }
    double withPoint = cells.number(column, '.');
    double withComma = cells.number(column, ',');
    if (Double.isNaN(withPoint) || withPoint == withComma) {
      return withComma;
    }
    if (Double.isNaN(withComma)) {
      return withPoint;
    }
    if (pointSeen[column] && !commaSeen[column] && (!hasComma || groupsThousands())) {
      return withPoint;
    }
    if (hasComma && !anyPoint && (anyComma || table.layout().separator() == ';')) {
      return withComma;
    }
    String text = cells.text(column);
    throw new InputException(
        table.source(),
        table.line(row),
        "\""
            + text
            + "\" is ambiguous: its "
            + (hasComma ? "comma" : "point")
            + " could be a decimal mark or a thousands separator. Save the table with one decimal"
            + " mark and no thousands separators.");
  }

  /** Where commas part the cells or stand in no number as decimal marks, they group thousands. */
  private boolean groupsThousands() {
    return !anyComma && table.layout().separator() != ';';
  }
}
