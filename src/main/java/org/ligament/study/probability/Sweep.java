package org.ligament.study.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ligament.common.Numbers;
import org.ligament.study.toml.Section;

/** A grid of constants, as {@code { pressure = [0, 0.25], welds = [1, 100] }}. */
public final class Sweep {
  private static final int MOST_POINTS = 1000;

  private Sweep() {}

  /** Its points, with the last name changing fastest; nothing if the table has a mistake. */
  public static Optional<List<Map<String, Double>>> read(Section table) {
    List<Map<String, Double>> grid = List.of(Map.of());
    boolean sound = true;
    for (String name : table.keys()) {
      Optional<List<Double>> values = table.numbers(name);
      long points = (long) grid.size() * values.map(List::size).orElse(1);
      boolean fits = points >= 1 && points <= MOST_POINTS;
      if (!fits) {
        table.problem(name, "a sweep takes from 1 to " + MOST_POINTS + " points in all.");
      }
      boolean repeats =
          values.filter(all -> all.stream().distinct().count() < all.size()).isPresent();
      if (repeats) {
        table.problem(name, "a value stands twice.");
      }
      sound &= fits && !repeats && values.isPresent();
      grid = sound ? extended(grid, name, values.orElseThrow()) : grid;
    }
    return sound ? Optional.of(grid) : Optional.empty();
  }

  /** One point in words, such as {@code pressure = 0.25}. */
  public static String label(Map<String, Double> at) {
    return at.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Numbers.rounded(entry.getValue(), 6))
        .collect(Collectors.joining(", "));
  }

  /** The start of a message about one point; empty where nothing is swept. */
  public static String prefix(Map<String, Double> at) {
    return at.isEmpty() ? "" : "at " + label(at) + ", ";
  }

  private static List<Map<String, Double>> extended(
      List<Map<String, Double>> grid, String name, List<Double> values) {
    List<Map<String, Double>> larger = new ArrayList<>();
    for (Map<String, Double> point : grid) {
      for (double value : values) {
        Map<String, Double> extended = new LinkedHashMap<>(point);
        extended.put(name, value);
        larger.add(extended);
      }
    }
    return larger;
  }
}
