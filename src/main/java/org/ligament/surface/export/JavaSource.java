package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Java: static methods of one class. */
final class JavaSource implements Language {
  private static final String RESERVED =
      """
      abstract assert boolean break byte case catch char class const continue default do double
      else enum extends false final finally float for goto if implements import instanceof int
      interface long native new null package permits private protected public record return sealed
      short static strictfp super switch synchronized this throw throws transient true try var void
      volatile while yield Math
      """;

  private final String className;
  private final boolean isPublic;

  /** A public class must have its file's name, so one that may go anywhere is not public. */
  JavaSource(String fileStem, String surface) {
    isPublic = identifiers().claim(fileStem).equals(fileStem);
    String word = identifiers().claim(surface);
    className =
        isPublic
            ? fileStem
            : identifiers()
                .claim(word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
  }

  @Override
  public Identifiers identifiers() {
    return new Identifiers(Language.words(RESERVED), false);
  }

  @Override
  public String commentMark() {
    return "//";
  }

  @Override
  public String call(String function, String... arguments) {
    return Language.super.call("Math." + function, arguments);
  }

  @Override
  public List<String> function(String name, List<String> arguments, List<Step> steps) {
    return CSource.braced("public static double " + name, arguments, steps);
  }

  @Override
  public List<String> predicate(String name, List<String> arguments, List<String> comparisons) {
    return CSource.bracedTest("public static boolean " + name, arguments, comparisons);
  }

  @Override
  public List<String> file(List<String> functions) {
    List<String> lines = new ArrayList<>();
    lines.add((isPublic ? "public " : "") + "final class " + className + " {");
    lines.addAll(List.of("  private " + className + "() {}", ""));
    functions.forEach(line -> lines.add(line.isEmpty() ? line : line.indent(2).stripTrailing()));
    lines.add("}");
    return lines;
  }
}
