package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads what CalculiX prints for {@code *NODE PRINT} and {@code *EL PRINT}: a row for each time,
 * with columns such as {@code vz_221}, {@code sxx_12_3} and {@code fz_END_total}.
 */
final class CalculixDat {
  private static final String TIME = " and time ";
  private static final String SET = " for set ";

  private final Printout in;
  private final History history;
  private final Set<String> headings = new HashSet<>();
  private List<String> components = List.of();
  private String total = "";
  private boolean displacements;
  private int labels;
  private int row = -1;
  private int valuesInRow;
  private int valuesBefore;

  private CalculixDat(String source, String text) {
    in = new Printout(source, text);
    history = new History(source);
  }

  static boolean recognises(String text) {
    return text.contains(SET) && text.contains(TIME);
  }

  static History read(String source, String text) {
    return new CalculixDat(source, text).read();
  }

  private History read() {
    boolean awaitingValues = false;
    boolean cut = false;
    while (in.next()) {
      if (in.words().isEmpty()) {
        continue;
      }
      String text = in.text();
      if (in.isCut() && !endsInWholeExponent(text)) {
        cut = true;
      } else if (text.contains(SET) && text.contains(TIME)) {
        readHeading(text);
        awaitingValues = true;
      } else if (!Printout.looksNumeric(in.words().get(0)) && !awaitingValues) {
        components = List.of();
      } else if (!components.isEmpty()) {
        readValues();
        awaitingValues = false;
      }
    }
    if (cut || awaitingValues) {
      history.markUnfinished("the file is cut off");
      if (awaitingValues || valuesInRow != valuesBefore) {
        history.dropLastRow();
      }
    }
    return history;
  }

  private boolean endsInWholeExponent(String text) {
    return text.substring(Math.max(0, text.length() - 4)).matches("[EeDd][-+]\\d\\d");
  }

  private void readHeading(String text) {
    int setAt = text.indexOf(SET);
    int timeAt = text.lastIndexOf(TIME);
    if (timeAt < setAt + SET.length()) {
      throw in.mistake("the heading names no set.");
    }
    double time = in.number(text.substring(timeAt + TIME.length()));
    // Modes of a buckling or frequency step share a time, and show only as a repeated heading.
    if (row < 0 || time != history.get("time", row) || headings.contains(text)) {
      row++;
      history.set("time", row, time);
      headings.clear();
      valuesBefore = valuesInRow;
      valuesInRow = 0;
    }
    headings.add(text);
    String what = text.substring(0, setAt);
    String set = Printout.plain(text.substring(setAt + SET.length(), timeAt));
    total = what.startsWith("total ") ? "_" + set + "_total" : "";
    displacements = what.strip().startsWith("displacements");
    int open = what.lastIndexOf('(');
    components = new ArrayList<>();
    labels = 0;
    String list = open < 0 ? what.replaceFirst("^total ", "") : what.substring(open + 1);
    for (String name : list.split(",", -1)) {
      if (name.strip().startsWith("elem") || name.strip().startsWith("integ")) {
        labels++;
      } else {
        components.add(Printout.plain(name));
      }
    }
    labels = total.isEmpty() ? Math.max(1, labels) : 0;
    if (open < 0 && total.isEmpty()) {
      components = List.of();
    }
  }

  private void readValues() {
    List<String> words = in.words();
    int count = labels + components.size();
    // A value in a local system ends its line with a letter or the system's name.
    boolean marked = words.size() == count + 1 && !Printout.looksNumeric(words.get(count));
    if (words.size() != count && !marked) {
      throw in.mistake("expected " + count + " numbers but found " + words.size() + ".");
    }
    String suffix = labels == 0 ? total : "_" + String.join("_", words.subList(0, labels));
    for (int i = 0; i < components.size(); i++) {
      double value = in.number(words.get(labels + i));
      Optional<String> doubt = displacements ? CalculixSupports.doubt(value) : Optional.empty();
      if (doubt.isPresent()) {
        throw in.mistake(doubt.get());
      }
      history.set(components.get(i) + suffix, row, value);
      valuesInRow++;
    }
  }
}
