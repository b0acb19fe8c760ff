package org.ligament.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Problem;
import org.ligament.common.Spelling;
import org.ligament.common.Warning;

/**
 * A table read from CSV, TSV, space-separated text or an xlsx workbook. The encoding, separator,
 * header and decimal mark are found from the content; titles, units, comments and blank rows are
 * passed over. Immutable.
 */
public final class Table {
  private static final int MOST_BYTES = 1 << 30;
  private static final String SEPARATORS = "\t;|,";

  private final String source;
  private final Records records;
  private final Layout layout;
  private final int[] rows;
  private final Origin origin;
  private final List<Warning> warnings;

  enum Origin {
    UNICODE,
    CODE_PAGE,
    WORKBOOK
  }

  private Table(String source, Records records, Layout layout, Origin origin) {
    this(
        source,
        records,
        layout,
        origin,
        IntStream.range(layout.firstRow(), records.count())
            .filter(record -> !records.isRemark(record))
            .toArray(),
        List.of());
  }

  private Table(
      String source,
      Records records,
      Layout layout,
      Origin origin,
      int[] rows,
      List<Warning> warnings) {
    this.source = source;
    this.records = records;
    this.layout = layout;
    this.origin = origin;
    this.warnings = warnings;
    this.rows = rows;
    if (layout.header().width() > Cells.MOST_COLUMNS) {
      throw new InputException(
          source, 0, "the table has more than " + Cells.MOST_COLUMNS + " columns.");
    }
  }

  /**
   * Reads a file of up to 1 GB.
   *
   * @throws InputException if it is unreadable or holds no row of numbers
   */
  public static Table read(Path file) {
    return parse(file.toString(), TextFiles.bytes(file, MOST_BYTES));
  }

  /** Reads text; {@code source} names it in messages. */
  public static Table parse(String source, String text) {
    return fromText(source, Records.of(text), Origin.UNICODE);
  }

  /** Reads a file's content, which the table keeps and which must not change afterwards. */
  @Internal
  public static Table parse(String source, byte[] content) {
    if (TextFiles.startsWith(content, 'P', 'K', 3, 4)) {
      return fromWorkbook(source, Workbooks.sheets(source, content));
    }
    if (TextFiles.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          source,
          0,
          "this is an old xls or a password-protected workbook: save it as xlsx or CSV.");
    }
    Charset charset = TextFiles.charset(source, content);
    return fromText(
        source,
        charset.equals(StandardCharsets.UTF_8)
            ? new Records(content)
            : Records.of(new String(content, charset)),
        charset.equals(TextFiles.WESTERN) ? Origin.CODE_PAGE : Origin.UNICODE);
  }

  private static Table fromText(String source, Records records, Origin origin) {
    if (records.count() == 0) {
      throw new InputException(source, 0, "the file is empty.");
    }
    Layout layout =
        Layout.detect(records, records.present(SEPARATORS) + Cells.BLANKS)
            .orElseThrow(() -> noNumbers(source));
    return new Table(source, records, layout, origin);
  }

  /** Takes the first sheet that holds a table, and says so where another could be meant. */
  private static Table fromWorkbook(String source, Map<String, String> sheets) {
    List<String> names = new ArrayList<>();
    List<Table> tables = new ArrayList<>();
    sheets.forEach(
        (name, text) -> {
          Records records = Records.of(text);
          Optional<Layout> layout = Layout.detect(records, "\t");
          if (layout.isPresent()) {
            Table table = new Table(source, records, layout.get(), Origin.WORKBOOK);
            int place =
                table.hasHeader()
                    ? (int) tables.stream().filter(Table::hasHeader).count()
                    : tables.size();
            names.add(place, name);
            tables.add(place, table);
          }
        });
    if (tables.isEmpty()) {
      throw noNumbers(source);
    }
    Table first = tables.get(0);
    if (tables.size() == 1 || !tables.get(1).hasHeader()) {
      return first;
    }
    Warning choice =
        new Warning(
            "several-sheets",
            source
                + " has tables on the sheets "
                + String.join(", ", names)
                + ". Only \""
                + names.get(0)
                + "\" was read; move another to the front to read that one.");
    return new Table(
        source, first.records, first.layout, Origin.WORKBOOK, first.rows, List.of(choice));
  }

  private static InputException noNumbers(String source) {
    return new InputException(source, 0, "the table has no rows of numbers.");
  }

  /** The file's name, as messages give it. */
  public String source() {
    return source;
  }

  /** The column names without their units. A column without a name has an empty one. */
  public List<String> names() {
    return layout.header().names();
  }

  public boolean hasHeader() {
    return !layout.header().isBlank();
  }

  /** The unit from {@code depth [mm]} or from a row of units; empty if there is none. */
  public String unit(int column) {
    return layout.header().unit(column);
  }

  /** The rows below the header, whether or not they hold numbers. */
  public int rowCount() {
    return rows.length;
  }

  /** The line of the file, or row of the sheet, counted from 1. */
  public int line(int row) {
    return records.line(rows[row]);
  }

  /** The trimmed cells of a row, one for each column. */
  public List<String> cells(int row) {
    Cells cells = moveTo(cursor(), row);
    return IntStream.range(0, layout.header().width()).mapToObj(cells::text).toList();
  }

  /**
   * The column of this name. Failing an exact match, case, spaces, hyphens and underscores are
   * ignored.
   *
   * @throws InputException if several columns match
   */
  public OptionalInt find(String name) {
    Header header = layout.header();
    List<Integer> found =
        origin == Origin.CODE_PAGE ? header.matchingInAnyCodePage(name) : header.matching(name);
    if (found.size() > 1) {
      throw new InputException(
          source,
          0,
          "\""
              + name
              + "\" could be column "
              + (found.get(0) + 1)
              + " (\""
              + header.written(found.get(0))
              + "\") or column "
              + (found.get(1) + 1)
              + " (\""
              + header.written(found.get(1))
              + "\"). Rename one of them.");
    }
    return found.stream().mapToInt(Integer::intValue).findFirst();
  }

  /**
   * The rows that have a number in each of these columns. The others are named in the result.
   *
   * @throws InputException if a column is missing, a number is ambiguous or no row is left
   */
  public NumericRows numbers(List<String> columnNames) {
    if (!hasHeader()) {
      throw new InputException(
          source,
          line(0),
          "no header was found above these numbers. Add a row with a name for each column: "
              + String.join(", ", columnNames)
              + ".");
    }
    List<Problem> problems = new ArrayList<>();
    int[] columns = new int[columnNames.size()];
    for (int k = 0; k < columns.length; k++) {
      String name = columnNames.get(k);
      columns[k] = find(name).orElse(-1);
      if (columns[k] < 0) {
        problems.add(new Problem(source, 0, noSuchColumn(name)));
      }
      for (int j = 0; j < k; j++) {
        if (columns[k] >= 0 && columns[j] == columns[k] && !columnNames.get(j).equals(name)) {
          String both = "\"" + columnNames.get(j) + "\" and \"" + name + "\"";
          problems.add(new Problem(source, 0, both + " match the same column."));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return numbersAt(columns);
  }

  /** As {@link #numbers}, for columns by position, counted from 0. */
  public NumericRows numbersAt(int... columns) {
    return new NumberReader(this, columns).read();
  }

  /** Only these rows, with what the user must be told of how they were chosen. */
  @Internal
  public Table only(int[] chosen, List<Warning> told) {
    return new Table(
        source,
        records,
        layout,
        origin,
        Arrays.stream(chosen).map(row -> rows[row]).toArray(),
        told);
  }

  private String noSuchColumn(String name) {
    List<String> named = names().stream().filter(other -> !other.isEmpty()).toList();
    return "there is no column \""
        + name
        + "\"."
        + Spelling.hint(name, named)
        + (origin == Origin.CODE_PAGE ? " The file is not Unicode: try saving it as UTF-8." : "");
  }

  Layout layout() {
    return layout;
  }

  Origin origin() {
    return origin;
  }

  List<Warning> warnings() {
    return warnings;
  }

  Cells cursor() {
    return new Cells(records, layout.separator());
  }

  Cells moveTo(Cells cursor, int row) {
    return cursor.of(rows[row]);
  }

  /** Whether a comma might stand in a cell. */
  boolean mayHoldCommas() {
    if (layout.separator() == ',') {
      return records.hasQuotes();
    }
    byte[] text = records.bytes();
    for (int at = records.start(rows[0]); at < text.length; at++) {
      if (text[at] == ',') {
        return true;
      }
    }
    return false;
  }
}
