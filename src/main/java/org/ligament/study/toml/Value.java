package org.ligament.study.toml;

import java.util.List;
import java.util.Map;
import org.ligament.common.Problem;

/**
 * A TOML value and where it was given.
 *
 * @param content a String, Long, Double, Boolean, {@link Array}, {@link Table} or date
 * @param source the study file, or the option that replaced the value
 * @param line its line, or 0
 */
record Value(Object content, String source, int line) {
  /** The elements of an array. */
  record Array(List<Value> elements) {}

  /** The entries of a table, in the file's order. */
  record Table(Map<String, Value> entries) {}

  Problem problem(String message) {
    return new Problem(source, line, message);
  }

  /** The value in words, for an error. */
  String described() {
    if (content instanceof String text) {
      return "the text \"" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\"";
    } else if (content instanceof Array) {
      return "a list";
    } else if (content instanceof Table) {
      return "a table";
    }
    return content.toString();
  }
}
