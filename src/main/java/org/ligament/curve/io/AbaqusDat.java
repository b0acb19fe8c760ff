package org.ligament.curve.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the tables of an Abaqus/Standard .dat file: a row for each increment, with columns such as
 * {@code U3_221}, {@code RF2_TOP_total} and {@code S11_4_1}, and those of {@link AbaqusContours}.
 */
final class AbaqusDat {
  private static final String COMPLETED = "THE ANALYSIS HAS BEEN COMPLETED";
  private static final String FOOTNOTE = "FOOT-";

  /** One output request: the columns that it has ever filled, and the rows in which it printed. */
  private record Request(Set<String> columns, List<Integer> rows) {}

  private final Printout in;
  private final History history;
  private final AbaqusContours contours;
  private final Map<String, Request> requests = new HashMap<>();
  private String preamble = "";
  private String set = "";
  private List<String> variables = List.of();
  private Request request = new Request(Set.of(), List.of());
  private int labels;
  private int row = -1;
  private int step;
  private String ending = "it ends before \"" + COMPLETED + "\"";

  private AbaqusDat(String source, String text) {
    in = new Printout(source, text);
    history = new History(source);
    contours = new AbaqusContours(in, history);
  }

  static boolean recognises(String text) {
    return text.contains("STEP TIME COMPLETED")
        || text.contains("I N P U T   P R O C E S S I N G")
        || text.contains("END OF USER INPUT PROCESSING")
        || text.contains("***ERROR");
  }

  static History read(String source, String text) {
    return new AbaqusDat(source, text).read();
  }

  private History read() {
    boolean stopped = false;
    while (in.next()) {
      String text = in.text();
      if (text.equals(COMPLETED)) {
        ending = stopped ? ending : "";
        stopped = true;
      } else if (ending.isEmpty() && text.matches("(WITH|AND) [1-9]\\d* ERROR MESSAGES.*")) {
        ending = "it ended " + text.replaceFirst("AND", "WITH");
      } else if (text.startsWith("***ERROR") && !stopped) {
        ending = text;
        stopped = true;
      } else if (!text.isEmpty() && !in.isCut()) {
        readLine(text);
      }
    }
    requests.values().forEach(this::fillOmittedZeros);
    if (!ending.isEmpty()) {
      history.markUnfinished(ending);
    }
    if (!stopped) {
      history.dropLastRow();
    }
    return history;
  }

  private void readLine(String text) {
    List<String> words = in.words();
    if (text.startsWith("S T E P ") && words.size() > 4 && Printout.isWholeNumber(words.get(4))) {
      step = (int) in.number(words.get(4));
      endTable();
    } else if (words.size() == 3 && text.startsWith("INCREMENT ") && text.endsWith(" SUMMARY")) {
      row++;
      history.set("step", row, step);
      history.set("increment", row, in.number(words.get(1)));
      endTable();
    } else if (row >= 0) {
      readIncrement(text);
    }
  }

  private void readIncrement(String text) {
    List<String> words = in.words();
    String last = words.get(words.size() - 1);
    if (text.contains("TOTAL TIME COMPLETED")) {
      history.set("time", row, in.number(last));
    } else if (text.startsWith("CURRENT LOAD PROPORTIONALITY FACTOR")) {
      history.set("lpf", row, in.number(last));
    } else if (text.startsWith("THE FOLLOWING TABLE IS PRINTED")) {
      endTable();
      preamble = text;
    } else if (words.contains(FOOTNOTE)) {
      startTable();
    } else if (variables.isEmpty()) {
      preamble = preamble.isEmpty() || preamble.length() > 400 ? "" : preamble + " " + text;
      contours.readLine(row);
    } else if (Printout.isWholeNumber(words.get(0)) && words.size() > 1) {
      readValues();
    } else if (Printout.looksNumeric(words.get(0)) && words.size() > 1) {
      throw in.mistake("the row does not start with a node or element number.");
    } else if (!text.startsWith("NOTE") && !text.startsWith("PT")) {
      endTable();
      contours.readLine(row);
    }
  }

  private void startTable() {
    List<String> words = in.words();
    labels = words.indexOf(FOOTNOTE);
    variables = words.stream().skip(labels + 1L).map(Printout::plain).toList();
    int setAt = preamble.lastIndexOf(" SET ");
    set = setAt < 0 ? "ALL" : Printout.plain(preamble.substring(setAt + 5).split(" ", 2)[0]);
    request =
        requests.computeIfAbsent(
            preamble + variables, key -> new Request(new LinkedHashSet<>(), new ArrayList<>()));
    request.rows().add(row);
    if (words.get(0).equals("NODE")) {
      variables.forEach(variable -> history.set(total(variable), row, 0));
    } else {
      set = "";
    }
    preamble = "";
  }

  private String total(String variable) {
    return variable + "_" + set + "_total";
  }

  private void readValues() {
    List<String> words = in.words();
    int first = words.size() - variables.size();
    if (first < labels || words.subList(labels, first).stream().anyMatch(Printout::looksNumeric)) {
      throw in.mistake("the row does not have one number for each of " + variables + ".");
    }
    String suffix = "_" + String.join("_", words.subList(0, labels));
    for (int i = 0; i < variables.size(); i++) {
      String variable = variables.get(i);
      double value = in.number(words.get(first + i));
      history.set(variable + suffix, row, value);
      request.columns().add(variable + suffix);
      if (!set.isEmpty()) {
        history.set(total(variable), row, history.get(total(variable), row) + value);
      }
    }
  }

  private void endTable() {
    variables = List.of();
    contours.endTable();
  }

  /** Abaqus leaves out a row whose values are all zero. */
  private void fillOmittedZeros(Request printed) {
    for (String column : printed.columns()) {
      for (int at : printed.rows()) {
        if (Double.isNaN(history.get(column, at))) {
          history.set(column, at, 0);
        }
      }
    }
  }
}
