package org.ligament.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piece of the report. All its text is plain, and the template escapes it. */
public sealed interface Block {
  /** The name of the template's macro for it. */
  default String kind() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** A subheading. */
  record Heading(String text) implements Block {}

  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** An equation or a file, in a fixed-width font. */
  record Code(String text) implements Block {}

  /**
   * The main result in large type.
   *
   * @param tone {@code good}, {@code warning}, {@code bad} or {@code plain}
   */
  record Headline(String tone, String value, String detail) implements Block {}

  /**
   * A warning or an error.
   *
   * @param tone {@code warning} or {@code bad}
   */
  record Notice(String tone, String label, List<String> messages) implements Block {}

  /** A table; with no header, the first cell of each row is its label. */
  record Grid(List<String> header, List<List<String>> rows) implements Block {
    private static final int MOST_ROWS = 200;

    /** A table whose first row is its header. */
    static Grid headed(List<List<String>> table) {
      return new Grid(table.get(0), table.subList(1, table.size()));
    }

    /** A table less its empty columns. */
    static Grid filled(List<String> header, List<List<String>> rows) {
      int[] used =
          IntStream.range(0, header.size())
              .filter(k -> rows.stream().anyMatch(cells -> !cells.get(k).isEmpty()))
              .toArray();
      return headed(
          Stream.concat(Stream.of(header), rows.stream())
              .map(cells -> Arrays.stream(used).mapToObj(cells::get).toList())
              .toList());
    }

    /** The first rows of a table of any length, less its empty columns, and where the rest are. */
    static List<Block> of(
        List<String> header, int size, IntFunction<List<String>> row, String whole) {
      Grid grid =
          filled(header, IntStream.range(0, Math.min(size, MOST_ROWS)).mapToObj(row).toList());
      return size <= MOST_ROWS
          ? List.of(grid)
          : List.of(
              grid,
              new Paragraph(
                  "These are the first "
                      + MOST_ROWS
                      + " of "
                      + size
                      + " rows; "
                      + whole
                      + " has all."));
    }
  }

  /** Charts side by side. */
  record Figures(List<Figure> figures) implements Block {}
}
