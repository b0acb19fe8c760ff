package org.ligament.surface;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ligament.common.InputException;
import org.ligament.common.Numbers;

/** Checks the names of a surface and its factors, and puts points into words. */
final class Names {
  private static final int MOST_FACTORS = 100;
  private static final int LONGEST = 100;

  private Names() {}

  static void check(String name, List<String> factors) {
    checkOne(name);
    if (factors.isEmpty() || factors.size() > MOST_FACTORS) {
      throw new InputException("a surface takes from 1 to " + MOST_FACTORS + " factors.");
    }
    Set<String> seen = new HashSet<>();
    for (String factor : factors) {
      checkOne(factor);
      if (!seen.add(factor)) {
        throw new InputException("the factor " + factor + " is listed twice.");
      }
    }
  }

  static void checkOne(String name) {
    if (name.isBlank()
        || name.length() > LONGEST
        || !name.equals(name.strip())
        || name.chars().anyMatch(c -> c == '`' || Character.isISOControl(c))) {
      throw new InputException(
          "\""
              + name
              + "\" cannot be a name. A name has 1 to "
              + LONGEST
              + " characters, with no backtick, line break or outer space.");
    }
  }

  /** A point as {@code a = 4, length = 175}. */
  static String point(List<String> factors, double[] values) {
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      parts.add(factors.get(k) + " = " + Numbers.rounded(values[k], 6));
    }
    return String.join(", ", parts);
  }
}
