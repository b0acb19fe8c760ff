package org.ligament.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names and units of a table's columns, and the ways in which a name may be spelt. */
final class Header {
  private static final int LONGEST_UNIT = 30;
  private static final String SYMBOL =
      "(?:[GMkcmµμun]?(?:m|N|Pa|g|s|J|Hz|W|Nm|rad)|[Mk]pa|bar|k?si|psi|in|ft|lbf?|kips?|K|°[CF]?"
          + "|deg(?:rees?)?|h|sec|min|years?|cycles|%|‰|1|units?|ratio|none|dimensionless)"
          + "(?:\\^?-?[\\d.]++|[²³])?";
  private static final Pattern UNIT =
      Pattern.compile("|[-–—]+|\\[.*]|\\(.*\\)|" + SYMBOL + "(?:[-/*·. ]" + SYMBOL + ")*");
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile("(.*\\S)(\\s*)(?:\\[([^\\[\\]]*)]|[(（]([^()]*)[)）])");
  private static final List<String> OTHER_CODE_PAGES =
      List.of(
          "UTF-8",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "IBM850",
          "x-MacRoman",
          "windows-31j",
          "GBK",
          "Big5",
          "x-windows-949");

  private final List<String> written;
  private final List<String> rowAbove;
  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();

  /** {@code rowAbove} holds the names where the header turns out to be a row of unknown units. */
  Header(List<String> written, List<String> unitRow, List<String> rowAbove) {
    this.written = written;
    this.rowAbove = rowAbove;
    for (int column = 0; column < written.size(); column++) {
      String name = written.get(column).replaceAll("\\s+", " ");
      String unit = column < unitRow.size() ? unitRow.get(column) : "";
      Matcher parts = NAME_AND_UNIT.matcher(name);
      if (name.length() < 10 * LONGEST_UNIT && parts.matches()) {
        boolean square = parts.group(3) != null;
        String inside = parts.group(square ? 3 : 4).strip();
        // "log(x)" is a name, and "depth(mm)" is a name with its unit.
        if (square || !parts.group(2).isEmpty() || isUnit(inside)) {
          name = parts.group(1);
          unit = inside;
        }
      }
      names.add(name);
      units.add(unit.replaceAll("^[(\\[](.*)[)\\]]$", "$1").replaceAll("^[-–—]+$", ""));
    }
  }

  static boolean areUnits(List<String> cells) {
    return cells.stream().allMatch(Header::isUnit)
        && !cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("1"));
  }

  private static boolean isUnit(String cell) {
    return cell.length() <= LONGEST_UNIT && UNIT.matcher(cell).matches();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  String written(int column) {
    return written.get(column);
  }

  String unit(int column) {
    return units.get(column);
  }

  int width() {
    return names.size();
  }

  /** The number of columns up to the last that has a name. */
  int namedWidth() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isBlank() {
    return namedWidth() == 0;
  }

  /** The columns that match at the strictest level at which any does. */
  List<Integer> matching(String name) {
    for (boolean exact : new boolean[] {true, false}) {
      for (List<String> row : List.of(written, names, rowAbove)) {
        String wanted = exact ? name : loose(name);
        List<Integer> found =
            IntStream.range(0, Math.min(row.size(), width()))
                .filter(column -> wanted.equals(exact ? row.get(column) : loose(row.get(column))))
                .boxed()
                .toList();
        if (!found.isEmpty() && !wanted.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  /** As {@link #matching}, where the file was in an unmarked code page and read as Western. */
  List<Integer> matchingInAnyCodePage(String name) {
    List<Integer> found = matching(name);
    for (String page : OTHER_CODE_PAGES) {
      if (found.isEmpty()
          && Charset.isSupported(page)
          && Charset.forName(page).newEncoder().canEncode(name)) {
        found = matching(new String(name.getBytes(Charset.forName(page)), TextFiles.WESTERN));
      }
    }
    return found;
  }

  private static String loose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_\uFEFF-]", "");
  }
}
