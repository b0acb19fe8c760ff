package org.ligament.study.runs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ligament.common.Warning;
import org.ligament.curve.Curve;
import org.ligament.solver.Outcome;
import org.ligament.study.experiment.Experiment;
import org.ligament.study.experiment.Reading;

/** One point and what came of it. Its curve stays on disk until it is asked for. */
public final class Run {
  private final int number;
  private final double[] point;
  private final Task task;
  private final Map<String, Double> constants;
  private final Map<String, Reading> readings;
  private final Optional<String> failure;
  private final String ending;
  private final List<Warning> warnings;
  private final boolean reused;

  Run(int number, double[] point, Experiment experiment, Task task, Found.Settled result) {
    this.number = number;
    this.point = point.clone();
    this.task = task;
    this.constants = experiment.scope().constants();
    this.readings = Collections.unmodifiableMap(experiment.read(result.outcome(), task.inputs()));
    if (result.outcome() instanceof Outcome.Solved solved) {
      this.failure = Optional.empty();
      this.ending = solved.ending();
      this.warnings = solved.warnings();
    } else {
      this.failure = Optional.of(((Outcome.Failed) result.outcome()).cause());
      this.ending = "";
      this.warnings = List.of();
    }
    this.reused = result.reused() && failure.isEmpty();
  }

  /** Its row in the tables, from 1; or 0 for a run that a limit state asked for. */
  public int number() {
    return number;
  }

  /** Its number, or its folder if it has none. */
  public String label() {
    return number > 0 ? Integer.toString(number) : place();
  }

  /** The factors' values, in their order. */
  public double[] point() {
    return point.clone();
  }

  public Map<String, Double> inputs() {
    return Collections.unmodifiableMap(task.inputs());
  }

  /** Every response, in the study's order. */
  public Map<String, Reading> readings() {
    return readings;
  }

  /** A response, if the run gave it. */
  public OptionalDouble value(String response) {
    return readings.get(response) instanceof Reading.Value reading
        ? OptionalDouble.of(reading.value())
        : OptionalDouble.empty();
  }

  /** The cause, if the run failed. */
  public Optional<String> failure() {
    return failure;
  }

  /** What ended the run, in the solver's own word, or nothing. */
  public String ending() {
    return ending;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Whether an earlier command solved it. */
  public boolean isReused() {
    return reused;
  }

  /** Its folder within the output folder, such as {@code runs/7}. */
  public String place() {
    return task.place();
  }

  /** Reads its curve from the store. */
  public Optional<Curve> curve() {
    return RunRecord.read(task.folder(), task.key())
        .filter(unused -> failure.isEmpty())
        .flatMap(
            stored ->
                stored.outcome() instanceof Outcome.Solved solved
                    ? solved.curve()
                    : Optional.empty());
  }

  /** {@code ok}; or {@code failed:} or {@code incomplete:}, and why. */
  public String status() {
    if (failure.isPresent()) {
      return "failed: " + failure.get();
    }
    Map<String, String> gaps = gaps();
    return gaps.isEmpty()
        ? "ok"
        : gaps.entrySet().stream()
            .map(gap -> "no " + gap.getKey() + ": " + gap.getValue())
            .collect(Collectors.joining("; ", "incomplete: ", ""));
  }

  /** The responses that a solved run did not give, each with the reason. */
  Map<String, String> gaps() {
    Map<String, String> gaps = new LinkedHashMap<>();
    readings.forEach(
        (name, reading) -> {
          if (failure.isEmpty() && reading instanceof Reading.Missing missing) {
            gaps.put(name, missing.reason());
          }
        });
    return gaps;
  }

  Task task() {
    return task;
  }

  Map<String, Double> constants() {
    return constants;
  }
}
