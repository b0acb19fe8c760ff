package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads an XY report of Abaqus/CAE. Several tables are joined on X; curves that share a name, as in
 * a report that was appended to, become {@code name_1}, {@code name_2} and so on.
 */
final class AbaqusReport {
  private static final Pattern HEADING = Pattern.compile("(?m)^ {4,40}+X(?: |$)");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final String MISSING = "NoValue";
  private static final int USUAL_WIDTH = 19;
  private static final int MOST_HEADING_LINES = 8;

  /** One table as printed. */
  private static final class Block {
    private final List<String> heading;
    private final int centreOfX;
    private final List<double[]> rows = new ArrayList<>();
    private int width = USUAL_WIDTH;

    Block(List<String> heading, int centreOfX) {
      this.heading = heading;
      this.centreOfX = centreOfX;
    }
  }

  /** An X value, and how many rows before it in its table have the same. */
  private record Place(double x, int repeat) {}

  private AbaqusReport() {}

  /**
   * A table of our own or a spreadsheet's may have a column X too, but no gap below its heading.
   */
  static boolean recognises(String source, String text) {
    return HEADING.matcher(text).results().findFirst().stream()
        .anyMatch(
            found ->
                source.toLowerCase(Locale.ROOT).endsWith(".rpt")
                    || text.substring(found.start()).lines().limit(2).anyMatch(String::isBlank));
  }

  static History read(String source, String text) {
    Printout in = new Printout(source, text);
    History history = new History(source);
    List<Block> blocks = new ArrayList<>();
    List<String> above = new ArrayList<>();
    while (in.next()) {
      List<String> words = in.words();
      if (words.isEmpty()) {
        above = new ArrayList<>();
      } else if (words.get(0).equals("X")) {
        above.add(in.line());
        blocks.add(new Block(above, in.line().indexOf('X')));
      } else if (!blocks.isEmpty()
          && Printout.looksNumeric(words.get(0))
          && !inHeading(in, blocks)) {
        above = new ArrayList<>();
        if (in.isCut()) {
          history.markUnfinished("the file is cut off");
        } else {
          readRow(in, blocks.get(blocks.size() - 1));
        }
      } else if (above.size() < MOST_HEADING_LINES) {
        above.add(in.line());
      }
    }
    join(blocks.stream().filter(block -> !block.rows.isEmpty()).toList(), history);
    return history;
  }

  /** The rest of a wrapped name may be a number, but it stands well to the right of column X. */
  private static boolean inHeading(Printout in, List<Block> blocks) {
    int indent = in.line().length() - in.line().stripLeading().length();
    return indent > blocks.get(blocks.size() - 1).centreOfX + USUAL_WIDTH / 2;
  }

  private static void readRow(Printout in, Block block) {
    List<String> words = in.words();
    if (!block.rows.isEmpty() && words.size() != block.rows.get(0).length) {
      throw in.mistake(
          "the row has " + words.size() + " values, not " + block.rows.get(0).length + ".");
    }
    block.rows.add(
        words.stream()
            .mapToDouble(word -> word.equals(MISSING) ? Double.NaN : in.number(word))
            .toArray());
    // Abaqus aligns decimal points, so their spacing is the columns' width.
    int first = in.line().indexOf('.');
    int second = in.line().indexOf('.', first + 1);
    if (second > 0
        && words.size() > 1
        && words.get(0).contains(".")
        && words.get(1).contains(".")) {
      block.width = second - first;
    }
  }

  /** Each word of the heading belongs to the column whose centre is nearest. */
  private static List<String> names(Block block) {
    int count = block.rows.get(0).length;
    String[] spaced = block.heading.get(0).strip().split("\\s{2,}", -1);
    if (block.heading.size() == 1 && spaced.length == count) {
      return List.of(spaced);
    }
    String[] names = new String[count];
    Arrays.fill(names, "");
    for (String line : block.heading) {
      for (MatchResult word : WORD.matcher(line).results().toList()) {
        double offset = (word.start() + word.end() - 1) / 2.0 - block.centreOfX;
        int column = (int) Math.max(0, Math.min(count - 1, Math.round(offset / block.width)));
        names[column] = (names[column] + " " + word.group()).strip();
      }
    }
    return IntStream.range(0, count)
        .mapToObj(column -> names[column].isEmpty() ? "column" + (column + 1) : names[column])
        .toList();
  }

  private static List<Place> places(Block block) {
    Map<Double, Integer> seen = new HashMap<>();
    return block.rows.stream()
        .map(row -> new Place(row[0] + 0.0, seen.merge(row[0] + 0.0, 1, Integer::sum)))
        .toList();
  }

  private static void join(List<Block> blocks, History history) {
    List<List<Place>> places = blocks.stream().map(AbaqusReport::places).toList();
    Comparator<Place> rising = Comparator.comparingDouble(Place::x).thenComparingInt(Place::repeat);
    List<Place> all = new ArrayList<>(places.stream().flatMap(List::stream).distinct().toList());
    // X may be a displacement that turns back, and then the order printed is the only right one.
    if (places.stream().allMatch(own -> own.equals(own.stream().sorted(rising).toList()))) {
      all.sort(rising);
    }
    Map<Place, Integer> rowOf = new HashMap<>();
    for (Place place : all) {
      history.set("X", rowOf.size(), place.x());
      rowOf.put(place, rowOf.size());
    }
    List<List<String>> names = blocks.stream().map(AbaqusReport::names).toList();
    Map<String, Long> uses =
        names.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    Map<String, Integer> used = new HashMap<>();
    for (int table = 0; table < blocks.size(); table++) {
      List<double[]> rows = blocks.get(table).rows;
      for (int column = 1; column < rows.get(0).length; column++) {
        String name = names.get(table).get(column);
        name += uses.getOrDefault(name, 0L) > 1 ? "_" + used.merge(name, 1, Integer::sum) : "";
        for (int row = 0; row < rows.size(); row++) {
          history.set(
              name, rowOf.getOrDefault(places.get(table).get(row), 0), rows.get(row)[column]);
        }
      }
    }
  }
}
