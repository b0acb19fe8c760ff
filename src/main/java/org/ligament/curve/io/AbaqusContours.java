package org.ligament.curve.io;

import java.util.List;

/**
 * Reads the J-integral tables of an Abaqus .dat file. Column {@code J_2_5} is the fifth contour of
 * the second node set, counting sets in the order printed: along the front, and crack after crack.
 * Abaqus's own labels for the sets, such as -23-, are in no useful order.
 */
final class AbaqusContours {
  private final Printout in;
  private final History history;
  private boolean inTable;
  private int contours;
  private int set;
  private int contour;
  private int lastRow = -1;
  private boolean inHeading;

  AbaqusContours(Printout in, History history) {
    this.in = in;
    this.history = history;
  }

  void readLine(int row) {
    String text = in.text();
    List<String> words = in.words();
    if (text.startsWith("J - I N T E G R A L E S T")) {
      endTable();
      inTable = true;
      inHeading = true;
      contours = 0;
      contour = 0;
      set = row == lastRow ? set : 0;
      lastRow = row;
    } else if (!inTable || text.startsWith("CRACK CRACKFRONT") || text.startsWith("NAME NODE")) {
      return;
    } else if (text.startsWith("LABELS REFERENCED") || text.contains("E S T I M A T E S")) {
      endTable();
    } else if (words.stream().allMatch(Printout::isWholeNumber)) {
      readContourNumbers(words);
    } else {
      readValues(row, words);
    }
  }

  private void readContourNumbers(List<String> words) {
    if (inHeading) {
      contours += words.size();
    }
  }

  /** A set's first line starts with its name, perhaps after the crack's; five values fit a line. */
  private void readValues(int row, List<String> words) {
    int first = 0;
    while (first < words.size() && !isValue(words.get(first))) {
      first++;
    }
    if (first > 2) {
      endTable();
      return;
    }
    inHeading = false;
    if (first > 0 && first < words.size()) {
      requireWholeSet();
      set++;
      contour = 0;
    }
    for (String word : words.subList(first, words.size())) {
      contour++;
      history.set("J_" + set + "_" + contour, row, in.number(word));
    }
  }

  private static boolean isValue(String word) {
    return Printout.looksNumeric(word) && (word.contains(".") || word.contains(","));
  }

  void endTable() {
    if (inTable) {
      requireWholeSet();
    }
    inTable = false;
  }

  private void requireWholeSet() {
    if (contour != 0 && contour != contours) {
      throw in.mistake("the set before has " + contour + " contours, not " + contours + ".");
    }
  }
}
