package org.ligament.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ligament.common.Internal;

/** What a study must know of any solver before it runs one. Implementations are thread-safe. */
public interface Solver {
  /** The inputs that it knows. */
  List<Parameter> parameters();

  /** Whether a study may pass inputs beyond {@link #parameters()}, as to a template. */
  @Internal
  default boolean takesAnyInput() {
    return false;
  }

  /** The place in the user's files that asks for an input, such as a template's line. */
  @Internal
  default Optional<String> whereNeeded(String input) {
    return Optional.empty();
  }

  /** Every fault at one point, found without solving. The required inputs are all present. */
  List<InputFault> check(Map<String, Double> inputs);

  /** The names of the failure criteria that suit its curves; none if it gives no curve. */
  Set<String> criteria();

  /** The names of the single values that it can give, each with its unit or an empty string. */
  Map<String, String> outputs();

  /** The optional inputs without which it cannot give one of its {@link #outputs()}. */
  @Internal
  default List<String> inputsNeededFor(String output) {
    return List.of();
  }

  /** What its model leaves out and how it errs, for whoever signs a report that rests on it. */
  @Internal
  default Optional<String> limits() {
    return Optional.empty();
  }

  /**
   * Everything but the inputs that decides a result: method, revision, settings, templates. Stored
   * runs are reused only while this stays the same.
   */
  String fingerprint();
}
