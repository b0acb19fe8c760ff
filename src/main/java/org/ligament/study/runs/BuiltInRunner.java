package org.ligament.study.runs;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ligament.common.AnalysisException;
import org.ligament.common.InputException;
import org.ligament.solver.BuiltInSolver;
import org.ligament.solver.Outcome;

/** Solves in this process. A built-in solver always gives the same outcome, so none is retried. */
record BuiltInRunner(BuiltInSolver solver, RunStore store, Workers workers) implements Runner {
  @Override
  public void solve(
      Map<Task, Ticket> running, List<Task> unsolved, BiConsumer<Task, Outcome> done) {
    workers.forEach(
        Stream.concat(running.keySet().stream(), unsolved.stream()).toList(),
        task -> {
          Outcome outcome = outcome(solver, task.inputs());
          store.clear(task);
          new RunRecord(outcome, "", Map.of()).write(task);
          done.accept(task, outcome);
        });
  }

  /** A fault in the solver costs one run, not the study. */
  static Outcome outcome(BuiltInSolver solver, Map<String, Double> inputs) {
    try {
      return solver.solve(inputs);
    } catch (InputException | AnalysisException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return new Outcome.Failed("the solver met an internal error: " + e);
    }
  }
}
