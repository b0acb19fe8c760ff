package org.ligament.surface.export;

import java.util.Collections;
import java.util.List;
import org.ligament.common.Numbers;
import org.ligament.surface.form.Notation;

/** The syntax of one language in which surfaces are exported as functions. */
sealed interface Language extends Notation
    permits PythonSource, CSource, FortranSource, JavaSource {
  /** An assignment of an expression to a local variable. */
  record Step(String variable, String expression) {}

  /** Fresh identifiers, with the language's own words taken. */
  Identifiers identifiers();

  /** What starts a comment line. */
  String commentMark();

  /** A function of real arguments that does these steps and returns the last one's variable. */
  List<String> function(String name, List<String> arguments, List<Step> steps);

  /** A function that is true where all these comparisons are. */
  List<String> predicate(String name, List<String> arguments, List<String> comparisons);

  /** The whole file around these functions. */
  List<String> file(List<String> functions);

  /** Always with a point or an exponent, so that no division is one of integers. */
  @Override
  default String number(double value) {
    String text = Numbers.exact(value);
    return text.matches("-?\\d+") ? text + ".0" : text;
  }

  @Override
  default String power(String base, int exponent) {
    return String.join("*", Collections.nCopies(exponent, base));
  }

  static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
