package org.ligament.cli;

import org.ligament.common.InputException;

/** Reads an option that takes one of two words. */
final class Choices {
  private Choices() {}

  static boolean isSecond(String option, String typed, String first, String second) {
    if (!typed.equalsIgnoreCase(first) && !typed.equalsIgnoreCase(second)) {
      throw new InputException(
          option + " must be " + first + " or " + second + ", not \"" + typed + "\".");
    }
    return typed.equalsIgnoreCase(second);
  }
}
