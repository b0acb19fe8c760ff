package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import org.ligament.common.InputException;
import org.ligament.table.NumberText;

/** A solver's text, read line by line, with errors that name the line. */
final class Printout {
  private static final int LONGEST_LINE = 100_000;
  private static final int LONGEST_QUOTE = 40;

  private final String source;
  private final Iterator<String> lines;
  private final boolean endsInsideLine;
  private String line = "";
  private List<String> words = List.of();
  private int number;

  Printout(String source, String text) {
    this.source = source;
    lines = text.lines().iterator();
    endsInsideLine = !text.isEmpty() && !Character.isWhitespace(text.charAt(text.length() - 1));
  }

  /** Moves to the next line, if there is one. */
  boolean next() {
    if (!lines.hasNext()) {
      return false;
    }
    line = lines.next().replace('\u00A0', ' ');
    number++;
    if (line.length() > LONGEST_LINE) {
      throw mistake("the line is too long for solver output.");
    }
    words = new ArrayList<>();
    for (StringTokenizer split = new StringTokenizer(line); split.hasMoreTokens(); ) {
      words.add(split.nextToken());
    }
    return true;
  }

  String line() {
    return line;
  }

  List<String> words() {
    return words;
  }

  /** The line with single spaces between its words. */
  String text() {
    return String.join(" ", words);
  }

  /** Whether the file ends within this line, so that its last number may have lost digits. */
  boolean isCut() {
    return endsInsideLine && !lines.hasNext();
  }

  /** Whether a word is meant as a number, however badly written. */
  static boolean looksNumeric(String word) {
    int at = word.startsWith("-") || word.startsWith("+") || word.startsWith("\u2212") ? 1 : 0;
    at += word.startsWith(".", at) ? 1 : 0;
    return at < word.length() && Character.isDigit(word.charAt(at));
  }

  static boolean isWholeNumber(String word) {
    return word.chars().allMatch(Character::isDigit);
  }

  double number(String word) {
    double value = NumberText.parse(word);
    if (Double.isNaN(value)) {
      String quoted = word.substring(0, Math.min(word.length(), LONGEST_QUOTE));
      throw mistake("\"" + quoted + "\" is not one finite number.");
    }
    return value;
  }

  InputException mistake(String message) {
    return new InputException(source, number, message);
  }

  /** A set's or a variable's name, made fit for an expression. */
  static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
  }
}
