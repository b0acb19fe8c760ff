package org.ligament.common;

/** Small pieces of English for messages. */
@Internal
public final class Words {
  private Words() {}

  /** {@code 1 run}, {@code 81 runs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
