package org.ligament.common;

import java.util.List;

/** Small pieces of English for messages. */
@Internal
public final class Words {
  private Words() {}

  /** {@code 1 run}, {@code 81 runs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of many, and how many more there are. */
  public static String some(List<String> items, int most, String separator) {
    String first = String.join(separator, items.subList(0, Math.min(most, items.size())));
    return items.size() > most
        ? first + separator + "and " + (items.size() - most) + " more"
        : first;
  }
}
