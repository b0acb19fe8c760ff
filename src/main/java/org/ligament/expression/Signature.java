package org.ligament.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ligament.common.Spelling;

/**
 * A function's parameters, against which a call is checked.
 *
 * @param parameters each as {@link Function#signature()} writes it
 */
record Signature(List<String> parameters) {
  /** Stands between a parameter's name and its default. */
  static final String DEFAULTS_TO = " = ";

  /** What is wrong with the arguments of this call, as a sentence. */
  Optional<String> mistakeIn(Node.Call call) {
    List<String> names = parameters.stream().map(p -> p.split(DEFAULTS_TO, 2)[0]).toList();
    int count = call.arguments().size();
    Set<String> given = new HashSet<>(names.subList(0, Math.min(call.unnamed(), names.size())));
    for (String label : call.labels()) {
      if (!names.contains(label)) {
        return Optional.of(
            call.name() + " has no argument \"" + label + "\"." + Spelling.hint(label, names));
      }
      if (!given.add(label)) {
        return Optional.of(call.name() + " is given " + label + " twice.");
      }
    }
    List<String> lacking = new ArrayList<>(parameters);
    lacking.removeIf(parameter -> parameter.contains(DEFAULTS_TO) || given.contains(parameter));
    if (count <= names.size() && lacking.isEmpty()) {
      return Optional.empty();
    }
    String all = names.size() + " arguments (" + String.join(", ", parameters) + ")";
    return Optional.of(
        call.labels().isEmpty()
            ? call.name() + " takes " + all + ", not " + count + "."
            : call.name() + " also needs " + String.join(", ", lacking) + ".");
  }
}
