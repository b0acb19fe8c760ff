package org.ligament.solver.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.ligament.common.Warning;
import org.ligament.solver.InputFault;
import org.ligament.solver.Outcome;

/** A point at which a model is run, starting from the file {@code <kind>.properties}. */
record Example(String kind, Map<String, Double> inputs) {
  static Example of(String kind) {
    Properties file = new Properties();
    try (InputStream stream = Example.class.getResourceAsStream(kind + ".properties")) {
      file.load(stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Double> inputs = new TreeMap<>();
    file.forEach((name, value) -> inputs.put((String) name, Double.valueOf((String) value)));
    return new Example(kind, inputs);
  }

  Example with(String name, double value) {
    Map<String, Double> changed = new TreeMap<>(inputs);
    changed.put(name, value);
    return new Example(kind, changed);
  }

  Example without(String name) {
    Map<String, Double> changed = new TreeMap<>(inputs);
    changed.remove(name);
    return new Example(kind, changed);
  }

  Outcome.Solved solved() {
    Outcome outcome = Models.solver(kind).solve(inputs);
    if (outcome instanceof Outcome.Solved solved) {
      return solved;
    }
    throw new AssertionError(outcome);
  }

  double get(String output) {
    return solved().values().get(output);
  }

  List<String> warnings() {
    return solved().warnings().stream().map(Warning::message).toList();
  }

  List<String> faults() {
    return Models.solver(kind).check(inputs).stream().map(InputFault::message).toList();
  }
}
