package org.ligament.surface.export;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Turns names into identifiers that a language accepts, each different from those before. */
final class Identifiers {
  /** Leaves room for a suffix within Fortran's 63 characters. */
  private static final int LONGEST = 48;

  private final Set<String> taken;
  private final boolean ignoresCase;

  Identifiers(List<String> reserved, boolean ignoresCase) {
    this.taken = new HashSet<>(reserved);
    this.ignoresCase = ignoresCase;
  }

  /** A scope inside this one, whose own names do not come back here. */
  Identifiers inner() {
    return new Identifiers(List.copyOf(taken), ignoresCase);
  }

  /** {@code D/t} gives {@code D_t}; {@code yield}, where it is a keyword, {@code yield_}. */
  String claim(String name) {
    String plain =
        ascii(name, Identifiers::letterName)
            .replaceAll("[^A-Za-z0-9_]+", "_")
            .replaceAll("^_+|_+$", "");
    plain = plain.matches("[A-Za-z].*") ? plain : "x" + plain;
    plain = plain.substring(0, Math.min(plain.length(), LONGEST));
    String identifier = plain;
    for (int tries = 1;
        !taken.add(ignoresCase ? identifier.toLowerCase(Locale.ROOT) : identifier);
        tries++) {
      identifier = plain + "_" + (tries > 1 ? String.valueOf(tries) : "");
    }
    return identifier;
  }

  /** Text that can end no comment and start no escape, in any of the languages or encodings. */
  static String commentText(String text) {
    return ascii(
            text.replace("²", "^2").replace("³", "^3"),
            point ->
                letterName(point).isEmpty() ? "U+" + Integer.toHexString(point) : letterName(point))
        .replace("\\", "U+5c")
        .replaceAll("\\p{Cntrl}", " ")
        .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
  }

  private static String ascii(String text, IntFunction<String> other) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(point -> point < 0x80 ? Character.toString(point) : other.apply(point))
        .collect(Collectors.joining());
  }

  /** {@code sigma} for σ, {@code o} for ø; empty for a letter of another script. */
  private static String letterName(int point) {
    String name = String.valueOf(Character.getName(point));
    return name.matches("(?:GREEK|LATIN) .*LETTER .*")
        ? name.replaceFirst(".*LETTER (\\w+).*", "$1").toLowerCase(Locale.ROOT)
        : "";
  }
}
