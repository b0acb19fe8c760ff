package org.ligament.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a text is laid out as a table. Each separator is tried on the opening records, and the one
 * wins that gives the most numbers in rows as wide as their header.
 *
 * @param firstRow the first record below the header and its units
 * @param score the numeric share of each sampled row that fits the header, summed
 */
record Layout(char separator, Header header, int firstRow, double score) {
  private static final int SAMPLED_ROWS = 40;
  private static final int MOST_RECORDS_SEARCHED = 300;
  private static final int MOST_CELLS_SEARCHED = 100_000;
  private static final double WITHOUT_HEADER = 0.4;
  private static final double SINGLE_COLUMN = 0.45;
  private static final double MISFIT_ROW = 0.2;
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|[-+]?(?:nan|inf|infinity)|n/?a|null|none|novalue|#.*|\\*+|-+");

  private record Row(int record, List<String> cells, int width, int filled, int numbers) {
    static Row of(int record, List<String> cells) {
      int width = 0;
      int filled = 0;
      int numbers = 0;
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        width = cell.isEmpty() ? width : column + 1;
        filled += cell.isEmpty() ? 0 : 1;
        numbers += cell.chars().anyMatch(Character::isDigit) && NumberText.isNumber(cell) ? 1 : 0;
      }
      return new Row(record, cells, width, filled, numbers);
    }

    /** Not a row of units, nor one such as "A, failed, failed". */
    boolean couldBeNames() {
      List<String> words = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      return !Header.areUnits(cells)
          && Set.copyOf(words).size() == words.size()
          && words.stream()
              .noneMatch(cell -> cell.length() > 2 && NO_VALUE.matcher(cell).matches());
    }

    boolean isWords() {
      return numbers == 0 && !cells.stream().allMatch(cell -> NO_VALUE.matcher(cell).matches());
    }
  }

  /** The best layout, or none where no row holds a number. */
  static Optional<Layout> detect(Records records, String separators) {
    Optional<Layout> best = Optional.empty();
    for (int i = 0; i < separators.length(); i++) {
      if (best.isPresent() && best.get().score >= SAMPLED_ROWS) {
        break;
      }
      Optional<Layout> layout = with(records, separators.charAt(i));
      if (layout.isPresent() && (best.isEmpty() || layout.get().score > best.get().score)) {
        best = layout;
      }
    }
    return best;
  }

  private static Optional<Layout> with(Records records, char separator) {
    List<Row> sample = sample(records, separator);
    List<Row> numeric = sample.stream().filter(row -> row.numbers > 0).toList();
    if (numeric.isEmpty()) {
      return Optional.empty();
    }
    int usualNumbers = commonest(numeric, Row::numbers);
    int usualFilled = commonest(numeric, Row::filled);
    int usualWidth = commonest(numeric, Row::width);
    int firstFull = 0;
    while (2 * sample.get(firstFull).numbers <= usualNumbers
        || 2 * sample.get(firstFull).filled <= usualFilled) {
      if (++firstFull == sample.size()) {
        return Optional.empty();
      }
    }
    List<Row> above = new ArrayList<>();
    for (Row row : sample.subList(0, firstFull)) {
      above.add(separator == Cells.BLANKS ? regrouped(records, row, usualWidth) : row);
    }
    int firstRecord = sample.get(firstFull).record;
    Layout layout =
        underHeader(records, separator, above, usualFilled)
            .or(() -> underComment(records, separator, firstRecord, usualWidth))
            .orElseGet(() -> withoutHeader(separator, sample, usualWidth, firstRecord));
    return Optional.of(layout.scored(numeric));
  }

  private static List<Row> sample(Records records, char separator) {
    List<Row> sample = new ArrayList<>();
    int numeric = 0;
    int cells = 0;
    for (int record = 0; record < records.count(); record++) {
      if (!records.isRemark(record)) {
        Row row = Row.of(record, records.cells(record, separator));
        sample.add(row);
        numeric += row.numbers > 0 ? 1 : 0;
        cells += row.cells.size();
      }
      if (numeric == SAMPLED_ROWS
          || sample.size() == MOST_RECORDS_SEARCHED
          || cells > MOST_CELLS_SEARCHED) {
        break;
      }
    }
    return sample;
  }

  /** The header is the last row of words that is wide enough and could be names. */
  private static Optional<Layout> underHeader(
      Records records, char separator, List<Row> above, int usualFilled) {
    List<Row> wide =
        above.stream().filter(row -> row.isWords() && 2 * row.filled > usualFilled).toList();
    if (wide.isEmpty()) {
      return Optional.empty();
    }
    int chosen = wide.size() - 1;
    while (chosen > 0
        && wide.get(chosen - 1).filled >= wide.get(chosen).filled
        && !wide.get(chosen).couldBeNames()) {
      chosen--;
    }
    Row names = wide.get(chosen);
    int next = (int) above.stream().filter(row -> row.record <= names.record).count();
    boolean hasUnits = next < above.size() && Header.areUnits(above.get(next).cells);
    List<String> units =
        hasUnits
            ? above.get(next).cells
            : unitsInRemark(records, names.record + 1, separator, names.width);
    Header header =
        new Header(
            names.cells,
            separator == Cells.BLANKS && units.size() != names.width ? List.of() : units,
            chosen > 0 && wide.get(chosen - 1).width == names.width
                ? wide.get(chosen - 1).cells
                : List.of());
    return Optional.of(
        new Layout(separator, header, (hasUnits ? above.get(next) : names).record + 1, 0));
  }

  /** NumPy and gnuplot write the header as a comment. */
  private static Optional<Layout> underComment(
      Records records, char separator, int firstRecord, int usualWidth) {
    for (int record = firstRecord - 1; record >= Math.max(0, firstRecord - 3); record--) {
      Records bare = withoutMarker(records, record);
      if (records.isRemark(record) && bare.count() == 1) {
        Row row = Row.of(0, bare.cells(0, separator));
        row = separator == Cells.BLANKS ? regrouped(bare, row, usualWidth) : row;
        boolean unitsOnly = record > 0 && Header.areUnits(row.cells);
        if (row.isWords() && row.width == usualWidth && !unitsOnly) {
          Header header =
              new Header(
                  row.cells, unitsInRemark(records, record + 1, separator, usualWidth), List.of());
          return Optional.of(new Layout(separator, header, record + 1, 0));
        }
      }
    }
    return Optional.empty();
  }

  /** A row of units may be a comment, or look like one because its first unit is %. */
  private static List<String> unitsInRemark(
      Records records, int record, char separator, int width) {
    if (record == records.count() || !records.isRemark(record)) {
      return List.of();
    }
    List<String> cells = records.cells(record, separator);
    boolean percentFirst = cells.size() == width && cells.get(0).equals("%");
    if (percentFirst && (separator == ',' || separator == ';' || Header.areUnits(cells))) {
      return cells;
    }
    Records bare = withoutMarker(records, record);
    List<String> units = bare.count() == 1 ? bare.cells(0, separator) : List.of();
    return units.size() == width && Header.areUnits(units) ? units : List.of();
  }

  private static Records withoutMarker(Records records, int record) {
    String line = Cells.decode(records.bytes(), records.start(record), records.end(record));
    return Records.of(line.replaceFirst("^ *+(?:%++|[#!/*]++)", ""));
  }

  private static Layout withoutHeader(char separator, List<Row> sample, int width, int firstFull) {
    int first =
        sample.stream()
            .filter(row -> row.numbers > 0 && row.cells.size() >= width)
            .mapToInt(Row::record)
            .findFirst()
            .orElse(firstFull);
    Header blank = new Header(Collections.nCopies(width, ""), List.of(), List.of());
    return new Layout(separator, blank, first, 0);
  }

  /** Between blanks, a name may be several words, or be followed by its unit in brackets. */
  private static Row regrouped(Records records, Row row, int width) {
    if (row.width > width) {
      String line =
          Cells.decode(records.bytes(), records.start(row.record), records.end(row.record)).strip();
      for (String gap : List.of("\\s{2,}+|\\t", "(?<!\\s)\\s++(?![(\\[])")) {
        List<String> cells = List.of(line.split(gap, -1));
        if (cells.size() == width) {
          return Row.of(row.record, cells);
        }
      }
    }
    return row;
  }

  private Layout scored(List<Row> numeric) {
    double sum = 0;
    for (Row row : numeric) {
      if (row.record >= firstRow) {
        boolean fits = row.width <= header.width() && row.cells.size() >= header.namedWidth();
        sum += (fits ? 1.0 : MISFIT_ROW) * row.numbers / row.filled;
      }
    }
    sum *= (header.isBlank() ? WITHOUT_HEADER : 1) * (header.width() == 1 ? SINGLE_COLUMN : 1);
    return new Layout(separator, header, firstRow, sum);
  }

  /** The commonest value, and the largest of equally common ones. */
  private static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
    TreeMap<Integer, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(measure::applyAsInt, TreeMap::new, Collectors.counting()));
    return Collections.max(
            counts.descendingMap().entrySet(), Comparator.comparingLong(entry -> entry.getValue()))
        .getKey();
  }
}
