package org.ligament.surface.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;
import org.ligament.common.Problem;
import org.ligament.common.Words;
import org.ligament.surface.Observations;
import org.ligament.surface.PointKey;

/** New results joined to earlier ones. Exact repeats are ignored, and conflicts are not guessed. */
public final class Merge {
  private static final int MOST_NAMED = 10;

  /** Which of two different values at one point to keep. */
  public enum Keep {
    OLD,
    NEW,
    BOTH
  }

  private final Observations old;
  private final Observations more;
  private final Set<Integer> accepted = new TreeSet<>();
  private final Set<PointKey> replaced = new HashSet<>();
  private final List<Problem> conflicts = new ArrayList<>();
  private int repeats;

  /** Merges, or throws {@link InputException} with the conflicts if not told what to keep. */
  public Merge(Observations old, Observations more, Optional<Keep> keep) {
    this.old = old;
    this.more = more;
    Map<PointKey, List<Integer>> stored = byPoint(old);
    byPoint(more)
        .forEach(
            (point, rows) ->
                settle(point, stored.getOrDefault(point, List.of()), rows, keep.orElse(Keep.OLD)));
    if (keep.isEmpty() && !conflicts.isEmpty()) {
      List<Problem> told =
          new ArrayList<>(conflicts.subList(0, Math.min(MOST_NAMED, conflicts.size())));
      told.add(
          new Problem(
              "",
              0,
              "results conflict at "
                  + Words.count(conflicts.size(), "point")
                  + ", so nothing was changed. Choose --keep old, --keep new or --keep both."));
      throw new InputException(told);
    }
  }

  private void settle(PointKey point, List<Integer> storedRows, List<Integer> newRows, Keep keep) {
    Set<PointKey> known = new HashSet<>();
    storedRows.forEach(row -> known.add(new PointKey(old.value(row))));
    Set<PointKey> seen = new HashSet<>();
    List<Integer> distinct =
        newRows.stream().filter(row -> seen.add(new PointKey(more.value(row)))).toList();
    List<Integer> fresh =
        distinct.stream().filter(row -> !known.contains(new PointKey(more.value(row)))).toList();
    repeats += newRows.size() - fresh.size();
    if (fresh.isEmpty() || (storedRows.isEmpty() && fresh.size() == 1)) {
      accepted.addAll(fresh);
      return;
    }
    int latest = fresh.get(fresh.size() - 1);
    String rival =
        storedRows.isEmpty()
            ? more.label(fresh.get(0)) + " has " + Numbers.exact(more.value(fresh.get(0)))
            : "the stored result is " + Numbers.exact(old.value(storedRows.get(0)));
    conflicts.add(
        new Problem(
            "",
            0,
            more.label(latest)
                + " has "
                + more.response()
                + " = "
                + Numbers.exact(more.value(latest))
                + " at "
                + more.describePoint(latest)
                + ", but "
                + rival
                + "."));
    if (keep == Keep.BOTH) {
      accepted.addAll(fresh);
    } else if (keep == Keep.NEW) {
      // The table's last word holds. Were a superseded row taken for new, each refit with a table
      // that has both would undo the one before.
      int last = newRows.get(newRows.size() - 1);
      if (!known.contains(new PointKey(more.value(last)))) {
        accepted.add(last);
        replaced.add(point);
      }
    } else if (storedRows.isEmpty()) {
      accepted.add(fresh.get(0));
    }
  }

  private static Map<PointKey, List<Integer>> byPoint(Observations results) {
    Map<PointKey, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < results.size(); row++) {
      if (results.weight(row) > 0) {
        rows.computeIfAbsent(new PointKey(results.point(row)), point -> new ArrayList<>()).add(row);
      }
    }
    return rows;
  }

  /** The earlier results that stay, then the new ones that were taken. */
  public Observations all() {
    Observations joined = without(old, replaced).plus(added());
    return accepted.isEmpty() ? joined.withSource(old.source()) : joined;
  }

  static Observations without(Observations results, Set<PointKey> points) {
    return results.rows(
        IntStream.range(0, results.size())
            .filter(row -> !points.contains(new PointKey(results.point(row))))
            .toArray());
  }

  /** The new results that were taken; perhaps none. */
  public Observations added() {
    return more.rows(accepted.stream().mapToInt(Integer::intValue).toArray());
  }

  Set<PointKey> replacedPoints() {
    return replaced;
  }

  public int repeats() {
    return repeats;
  }

  /** The points at which values differed. */
  public int conflicts() {
    return conflicts.size();
  }
}
