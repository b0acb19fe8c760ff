package org.ligament.study.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ligament.common.Numbers;
import org.ligament.expression.Expression;
import org.ligament.solver.InputFault;
import org.ligament.study.toml.Section;

/** Finds, before any solving, the points of a design that the solver cannot take. */
final class InputAudit {
  private InputAudit() {}

  /**
   * Reports each faulty input once, at its line, with the first point that shows the fault.
   *
   * @param owed every input that the study should give, including those with a mistake
   */
  static void check(Experiment experiment, Section table, Set<String> owed) {
    Map<String, String> first = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    Set<String> broken = new HashSet<>(owed);
    broken.removeAll(experiment.inputs().keySet());
    for (double[] point : experiment.design().points()) {
      Map<String, Double> values = experiment.inputsAt(point);
      // An input with a mistake of its own stands in as NaN, so that the others are still checked.
      broken.forEach(name -> values.put(name, Double.NaN));
      for (InputFault fault :
          broken.isEmpty() ? experiment.faults(values) : others(experiment, values, broken)) {
        first.computeIfAbsent(
            fault.input(), name -> fault.message() + where(experiment, name, point));
        counts.merge(fault.input(), 1, Integer::sum);
      }
    }
    int runs = experiment.design().size();
    first.forEach(
        (input, message) -> {
          int count = counts.getOrDefault(input, runs);
          table.problem(
              input,
              message + (count < runs ? " It affects " + count + " of " + runs + " runs." : ""));
        });
  }

  private static List<InputFault> others(
      Experiment experiment, Map<String, Double> values, Set<String> broken) {
    return experiment.solver().check(values).stream()
        .filter(fault -> !broken.contains(fault.input()) && !fault.message().contains("NaN"))
        .toList();
  }

  private static String where(Experiment experiment, String input, double[] point) {
    Expression expression = experiment.inputs().get(input);
    List<String> values = new ArrayList<>();
    experiment
        .named(point)
        .forEach(
            (factor, value) -> {
              if (expression != null && expression.names().contains(factor)) {
                values.add(factor + " = " + Numbers.rounded(value, 6));
              }
            });
    return values.isEmpty() ? "" : " This is at " + String.join(", ", values) + ".";
  }
}
