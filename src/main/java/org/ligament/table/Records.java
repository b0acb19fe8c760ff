package org.ligament.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where each non-blank record of a UTF-8 text lies. A record is a line, unless quotes span more.
 */
final class Records {
  private static final int LONGEST_QUOTED_CELL = 10_000;
  private static final int LONGEST_MARKER = 40;

  private static final int OPENING_BYTES = 1 << 18;

  /** Not the {@code #N/A} of a spreadsheet, nor the row of stars of a Fortran overflow. */
  private static final Pattern COMMENT =
      Pattern.compile("(?s)(?:#(?!N/A|[A-Z/0]+[!?]|##+[,;\\t])|%|!|//|\\*\\*(?!\\*)|```).*");

  private static final Pattern RULE = Pattern.compile("(?=.*(?:---|===))[-=+|: \\t]+");

  private final byte[] text;
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int[] lines = new int[64];
  private int count;
  private boolean hasQuotes;

  Records(byte[] text) {
    this.text = text;
    int at = TextFiles.startsWith(text, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    int line = 1;
    while (at < text.length) {
      int start = at;
      int firstLine = line;
      for (at = nextMark(at); at < text.length && text[at] == '"'; at = nextMark(at + 1)) {
        hasQuotes = true;
        if (at == start || isSeparator(text[at - 1])) {
          for (int close = closingQuote(at); at < close; at++) {
            line += text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n') ? 1 : 0;
          }
        }
      }
      add(start, at, firstLine);
      at += at + 1 < text.length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
      line++;
    }
  }

  /** The next line end or quote, or the end of the text. */
  private int nextMark(int from) {
    for (int at = from; at < text.length; at++) {
      byte character = text[at];
      if (character <= '"' && (character == '\n' || character == '\r' || character == '"')) {
        return at;
      }
    }
    return text.length;
  }

  boolean hasQuotes() {
    return hasQuotes;
  }

  /** Those of these characters that stand in the opening of the text. */
  String present(String characters) {
    int end = Math.min(text.length, OPENING_BYTES);
    String opening = Cells.decode(text, 0, end);
    StringBuilder found = new StringBuilder();
    characters
        .chars()
        .filter(character -> opening.indexOf(character) >= 0)
        .forEach(found::appendCodePoint);
    return found.toString();
  }

  static Records of(String text) {
    return new Records(text.getBytes(StandardCharsets.UTF_8));
  }

  byte[] bytes() {
    return text;
  }

  int count() {
    return count;
  }

  int start(int record) {
    return starts[record];
  }

  int end(int record) {
    return ends[record];
  }

  int line(int record) {
    return lines[record];
  }

  /** Whether the record is a comment, a code fence or a ruled line. */
  boolean isRemark(int record) {
    int first = starts[record];
    while (first < ends[record] - 1 && text[first] == ' ') {
      first++;
    }
    boolean negative =
        text[first] == '-' && first + 1 < ends[record] && Character.isDigit(text[first + 1]);
    if (negative || "#%!/*`-=+|".indexOf(text[first]) < 0) {
      return false;
    }
    String opening = Cells.decode(text, first, Math.min(ends[record], first + LONGEST_MARKER));
    return COMMENT.matcher(opening).matches() || RULE.matcher(opening).matches();
  }

  List<String> cells(int record, char separator) {
    return new Cells(this, separator).of(record).texts();
  }

  /** The end of the cell that a quote opens, or that same quote where it opens none. */
  private int closingQuote(int open) {
    int limit = Math.min(text.length, open + LONGEST_QUOTED_CELL);
    for (int at = open + 1; at < limit; at++) {
      if (text[at] == '"') {
        byte next = at + 1 < text.length ? text[at + 1] : (byte) '\n';
        if (next != '"') {
          return next == '\n' || next == '\r' || next == ' ' || isSeparator(next) ? at : open;
        }
        at++;
      }
    }
    return open;
  }

  private static boolean isSeparator(byte character) {
    return character == ',' || character == ';' || character == '\t';
  }

  /** Skips rows of nothing but spaces, separators and empty quotes, and DOS's end-of-file mark. */
  private void add(int start, int end, int line) {
    int at = start;
    while (at < end && (isSeparator(text[at]) || " \"\f\u001A".indexOf(text[at]) >= 0)) {
      at++;
    }
    if (at == end) {
      return;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      lines = Arrays.copyOf(lines, 2 * count);
    }
    starts[count] = start;
    ends[count] = end;
    lines[count++] = line;
  }
}
