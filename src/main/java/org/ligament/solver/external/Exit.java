package org.ligament.solver.external;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.ligament.common.Numbers;
import org.ligament.solver.Outcome;

/** How a run's commands ended. */
public sealed interface Exit {
  Exit SUCCESS = new Status(0);

  /** The run's outcome, which is read from its files only if the solver ended well. */
  Outcome judge(ExternalSolver solver, Map<String, Double> inputs, Path folder);

  /** The commands ended by themselves, the last of them with this status. */
  record Status(int code) implements Exit {
    private static final int SIGNALS_FROM = 128;
    private static final Map<Integer, String> SIGNALS =
        Map.of(6, "aborted", 9, "killed, perhaps for lack of memory", 11, "segmentation fault");

    @Override
    public Outcome judge(ExternalSolver solver, Map<String, Double> inputs, Path folder) {
      if (code == 0 || solver.judgesExit(code)) {
        return RunFolder.collect(solver, inputs, folder);
      }
      String signal = SIGNALS.get(code - SIGNALS_FROM);
      return RunFolder.failed(
          solver,
          folder,
          "the solver exited with status " + code + (signal == null ? "" : " (" + signal + ")"));
    }
  }

  /** The commands could not start or were ended from outside, so their files mean nothing. */
  record Aborted(String cause) implements Exit {
    public static Aborted timedOut(Duration timeout) {
      return new Aborted(
          "timed out after " + Numbers.rounded(timeout.toMillis() / 1e3, 6) + " s (timeout)");
    }

    @Override
    public Outcome judge(ExternalSolver solver, Map<String, Double> inputs, Path folder) {
      return new Outcome.Failed(cause);
    }
  }
}
