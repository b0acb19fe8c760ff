package org.ligament.curve.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ligament.common.InputException;
import org.ligament.common.Internal;
import org.ligament.common.Spelling;
import org.ligament.common.Warning;
import org.ligament.table.Table;
import org.ligament.table.TextFiles;

/**
 * A solver's file as named columns of numbers, in the file's own units. {@link CurveReader} makes a
 * curve of them. Every fault in the file is an {@link InputException} that names its line.
 */
public final class SolverOutput {
  private static final int MOST_BYTES = 256 << 20;

  /** Enough of a file's start to tell its format, for all but an Abaqus .dat file's long echo. */
  private static final int TELLING_CHARACTERS = 1 << 16;

  private static final int MOST_COMPARED = 5000;

  private final String source;
  private final Columns columns;
  private final List<String> names;
  private final Map<String, List<Integer>> byName = new HashMap<>();

  private SolverOutput(String source, Columns columns) {
    this.source = source;
    this.columns = columns;
    names = columns.names();
    for (int column = 0; column < names.size(); column++) {
      byName.computeIfAbsent(loose(names.get(column)), key -> new ArrayList<>(1)).add(column);
      String unit = columns.unit(column);
      if (!unit.isEmpty()) {
        for (String suffix : List.of("(" + unit + ")", "[" + unit + "]")) {
          byName
              .computeIfAbsent(loose(names.get(column) + suffix), key -> new ArrayList<>(1))
              .add(column);
        }
      }
    }
  }

  /** Reads a file of up to 256 MB, whose format is told from its content. */
  public static SolverOutput read(Path file) {
    return read(file, Optional.empty());
  }

  public static SolverOutput read(Path file, OutputFormat format) {
    return read(file, Optional.of(format));
  }

  static SolverOutput read(Path file, Optional<OutputFormat> format) {
    String source = file.toString();
    byte[] content = TextFiles.bytes(file, MOST_BYTES);
    boolean workbook =
        content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] == 3;
    if (workbook) {
      return new SolverOutput(source, new TableColumns(Table.parse(source, content), false));
    }
    String text = TextFiles.decode(source, content);
    return parse(source, text, format.orElseGet(() -> formatOf(source, text)));
  }

  /** Reads text; {@code source} names it in messages. */
  public static SolverOutput parse(String source, String text, OutputFormat format) {
    Columns columns =
        switch (format) {
          case CSV -> new TableColumns(Table.parse(source, text), !text.endsWith("\n"));
          case ABAQUS_RPT -> AbaqusReport.read(source, text);
          case ABAQUS_DAT -> AbaqusDat.read(source, text);
          case ABAQUS_STA -> AbaqusStatus.read(source, text);
          case CALCULIX_DAT -> CalculixDat.read(source, text);
        };
    if (columns instanceof History history && history.size() == 0) {
      throw new InputException(
          source,
          0,
          "read as "
              + format.label()
              + ", it holds no results"
              + history.unfinished().map(why -> ": " + why).orElse("")
              + ".");
    }
    return new SolverOutput(source, columns);
  }

  private static OutputFormat formatOf(String source, String text) {
    String start = text.substring(0, Math.min(text.length(), TELLING_CHARACTERS));
    if (AbaqusStatus.recognises(start)) {
      return OutputFormat.ABAQUS_STA;
    }
    if (AbaqusDat.recognises(text)) {
      return OutputFormat.ABAQUS_DAT;
    }
    if (CalculixDat.recognises(start)) {
      return OutputFormat.CALCULIX_DAT;
    }
    return AbaqusReport.recognises(source, start) ? OutputFormat.ABAQUS_RPT : OutputFormat.CSV;
  }

  /** The columns' names, in the file's order. */
  public List<String> names() {
    return names;
  }

  /** The values of one column, from the rows that have one. */
  public double[] column(String name) {
    int column = require(name);
    return columns instanceof History history
        ? Arrays.stream(history.column(names.get(column))).filter(Double::isFinite).toArray()
        : columns.rows(column).values().get(0);
  }

  /** The values of a column that must have one in every row. */
  @Internal
  public double[] wholeColumn(String name) {
    Columns.Rows rows = columns.rows(require(name));
    for (Warning warning : rows.warnings()) {
      if (warning.code().equals("rows-left-out")) {
        throw new InputException(warning.message());
      }
    }
    return rows.values().get(0);
  }

  /**
   * Why the analysis did not finish, where the file shows that. What was printed in full before
   * then can still be read.
   */
  public Optional<String> unfinished() {
    return columns.unfinished();
  }

  String source() {
    return source;
  }

  Columns columns() {
    return columns;
  }

  /** The column of this name. Failing an exact match, case and spaces are ignored. */
  OptionalInt find(String name) {
    List<Integer> similar = byName.getOrDefault(loose(name), List.of());
    List<Integer> exact =
        similar.stream().filter(column -> names.get(column).equals(name)).toList();
    List<Integer> found = exact.isEmpty() ? similar : exact;
    if (found.size() > 1) {
      throw new InputException(
          source,
          0,
          "several columns are named \"" + name + "\"; give the number of the one meant.");
    }
    return found.stream().mapToInt(Integer::intValue).findFirst();
  }

  int require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    source,
                    0,
                    "it has no column \""
                        + name
                        + "\"."
                        + Spelling.hint(
                            name, names.subList(0, Math.min(names.size(), MOST_COMPARED)))));
  }

  /** Abaqus wraps a long name anywhere, even inside a word, so spaces cannot count. */
  private static String loose(String name) {
    return name.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
