package org.ligament.surface.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** C99. */
final class CSource implements Language {
  private static final String RESERVED =
      """
      asm auto bool break case char const constexpr continue default do double else enum extern
      false float for goto if inline int long main nullptr register restrict return short signed
      sizeof static struct switch true typedef typeof union unsigned void volatile while alignas
      alignof static_assert thread_local linux unix i386 abs exit errno NULL NAN INFINITY HUGE
      HUGE_VAL MAXFLOAT M_E M_PI M_PI_2 M_PI_4 M_1_PI M_2_PI M_LN2 M_LN10 M_LOG2E M_LOG10E M_SQRT2
      M_SQRT1_2 FP_NAN FP_ZERO FP_NORMAL double_t float_t signgam signbit fpclassify isfinite
      isnormal isless isgreater
      """;

  /** Each also has forms that end in f and in l. */
  private static final String DECLARED_BY_MATH_H =
      """
      acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exp exp2
      expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn
      ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan nearbyint
      nextafter nexttoward pow remainder remquo rint round scalb scalbln scalbn significand sin
      sinh sqrt tan tanh tgamma trunc y0 y1 yn
      """;

  @Override
  public Identifiers identifiers() {
    Stream<String> declared =
        Language.words(DECLARED_BY_MATH_H).stream()
            .flatMap(name -> Stream.of(name, name + "f", name + "l"));
    return new Identifiers(
        Stream.concat(Language.words(RESERVED).stream(), declared).toList(), false);
  }

  @Override
  public String commentMark() {
    return "//";
  }

  @Override
  public String call(String function, String... arguments) {
    return Language.super.call(arguments.length == 2 ? "f" + function : function, arguments);
  }

  @Override
  public List<String> function(String name, List<String> arguments, List<Step> steps) {
    return braced("double " + name, arguments, steps);
  }

  @Override
  public List<String> predicate(String name, List<String> arguments, List<String> comparisons) {
    return bracedTest("int " + name, arguments, comparisons);
  }

  @Override
  public List<String> file(List<String> functions) {
    List<String> lines = new ArrayList<>(List.of("#include <math.h>", ""));
    lines.addAll(functions);
    return lines;
  }

  /** A function in the syntax that Java shares. */
  static List<String> braced(String head, List<String> arguments, List<Step> steps) {
    List<String> lines = new ArrayList<>(List.of(signature(head, arguments)));
    Set<String> declared = new HashSet<>();
    for (Step step : steps) {
      lines.add(
          "  "
              + (declared.add(step.variable()) ? "double " : "")
              + step.variable()
              + " = "
              + step.expression()
              + ";");
    }
    lines.addAll(List.of("  return " + steps.get(steps.size() - 1).variable() + ";", "}"));
    return lines;
  }

  static List<String> bracedTest(String head, List<String> arguments, List<String> comparisons) {
    return List.of(
        signature(head, arguments),
        "  return " + String.join("\n      && ", comparisons) + ";",
        "}");
  }

  private static String signature(String head, List<String> arguments) {
    return arguments.stream()
        .map(argument -> "double " + argument)
        .collect(Collectors.joining(", ", head + "(", ") {"));
  }
}
