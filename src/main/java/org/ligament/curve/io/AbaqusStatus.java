package org.ligament.curve.io;

import java.util.List;
import org.ligament.common.Numbers;

/** Reads an Abaqus .sta file: a row for each converged increment, and whether the job finished. */
final class AbaqusStatus {
  private static final String SUCCESS = "THE ANALYSIS HAS COMPLETED SUCCESSFULLY";
  private static final String FAILURE = "THE ANALYSIS HAS NOT BEEN COMPLETED";

  private AbaqusStatus() {}

  static boolean recognises(String text) {
    return text.contains("SUMMARY OF JOB INFORMATION")
        || text.contains("SOLUTION PROGRESS")
        || text.contains(SUCCESS);
  }

  static History read(String source, String text) {
    Printout in = new Printout(source, text);
    History history = new History(source);
    String ending = "it ends before \"" + SUCCESS + "\"";
    String error = "";
    while (in.next()) {
      String line = in.text();
      if (line.equals(SUCCESS)) {
        ending = "";
      } else if (line.equals(FAILURE)) {
        ending = "Abaqus did not complete the analysis";
      } else if (line.startsWith("***ERROR") && error.isEmpty()) {
        error = " (" + line + ")";
      } else if (!in.isCut()) {
        readIncrement(in, history);
      }
    }
    if (!ending.isEmpty()) {
      String reached =
          history.size() == 0
              ? "no increment converged"
              : "the last converged time is "
                  + Numbers.rounded(history.get("time", history.size() - 1), 6);
      history.markUnfinished(ending + error + "; " + reached);
    }
    return history;
  }

  private static void readIncrement(Printout in, History history) {
    List<String> words = in.words();
    int row = history.size();
    // Standard marks an attempt that was cut back with U, which fails this test.
    if (words.size() >= 9 && words.stream().limit(6).allMatch(Printout::isWholeNumber)) {
      history.set("step", row, in.number(words.get(0)));
      history.set("increment", row, in.number(words.get(1)));
      history.set("time", row, in.number(words.get(6)));
      history.set("step_time", row, in.number(words.get(7)));
    } else if (words.size() >= 7
        && Printout.isWholeNumber(words.get(0))
        && words.get(3).matches("\\d+:\\d\\d:\\d\\d")) {
      history.set("increment", row, in.number(words.get(0)));
      history.set("time", row, in.number(words.get(2)));
      history.set("step_time", row, in.number(words.get(1)));
      history.set("kinetic_energy", row, in.number(words.get(6)));
    }
  }
}
