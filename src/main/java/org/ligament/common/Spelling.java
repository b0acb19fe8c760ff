package org.ligament.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that the user probably meant. */
@Internal
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /**
   * A sentence to append to an error, with its leading space: the nearest valid name, and the valid
   * names where none is close.
   */
  public static String hint(String typed, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "";
    }
    Optional<String> close = close(typed, valid);
    if (close.isPresent()) {
      return " Did you mean \"" + close.get() + "\"?";
    }
    if (valid.size() > MOST_LISTED) {
      return " The nearest valid name is \"" + nearest(typed, valid).orElseThrow() + "\".";
    }
    return " Valid here: " + String.join(", ", valid) + ".";
  }

  /** The nearest valid name, if it is near enough to be what was meant. */
  public static Optional<String> close(String typed, Collection<String> valid) {
    return nearest(typed, valid)
        .filter(name -> score(typed, name) <= Math.max(2, name.length() / 3));
  }

  private static Optional<String> nearest(String typed, Collection<String> valid) {
    return valid.stream().min(Comparator.comparingInt(name -> score(typed, name)));
  }

  /** Edit distance, but a whole word of the other name counts as close. */
  private static int score(String typed, String valid) {
    String left = normalised(typed);
    String right = normalised(valid);
    int edits = distance(left, right);
    boolean contained =
        Math.min(left.length(), right.length()) >= 4
            && (right.contains(left) || left.contains(right));
    return contained ? Math.min(edits, 2) : edits;
  }

  private static String normalised(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
        .toLowerCase(Locale.ROOT)
        .replace('-', '_');
  }

  /** Optimal string alignment: insertions, deletions, substitutions and adjacent swaps. */
  private static int distance(String left, String right) {
    int[][] cost = new int[left.length() + 1][right.length() + 1];
    for (int i = 0; i <= left.length(); i++) {
      for (int j = 0; j <= right.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitute = cost[i - 1][j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && left.charAt(i - 1) == right.charAt(j - 2)
            && left.charAt(i - 2) == right.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[left.length()][right.length()];
  }
}
