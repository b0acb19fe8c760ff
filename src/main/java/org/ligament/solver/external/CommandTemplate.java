package org.ligament.solver.external;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A user's command.
 *
 * @param arguments the program and its arguments, each of which may have placeholders
 * @param fingerprint what decides its results, the content of its scripts included
 * @param scripts those of its scripts that are not copied to a run's folder
 */
public record CommandTemplate(
    List<Template> arguments,
    Map<String, String> environment,
    String fingerprint,
    List<OutsideFile> scripts) {
  /** Without a limit of its own, each of several OpenMP solvers would take every processor. */
  private static final String THREADS = "OMP_NUM_THREADS";

  Command fill(Map<String, Double> inputs, int cpus) {
    Map<String, String> variables = new HashMap<>(environment);
    if (cpus > 1 || System.getenv(THREADS) == null) {
      variables.putIfAbsent(THREADS, Integer.toString(cpus));
    }
    return new Command(
        arguments.stream().map(argument -> argument.fill(inputs)).toList(), variables);
  }
}
