package org.ligament.study.runs;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ligament.solver.Outcome;

/** Solves runs in one place and stores them. Thread-safe. */
interface Runner {
  /**
   * Returns when every task has been handed to {@code done}, from whichever thread.
   *
   * @param running tasks that an earlier command launched with this executor
   */
  void solve(Map<Task, Ticket> running, List<Task> unsolved, BiConsumer<Task, Outcome> done);
}
